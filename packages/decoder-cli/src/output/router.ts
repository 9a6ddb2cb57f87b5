import { LEVELS, type Level } from "@mlog/format";
import {
  type Columns,
  DEFAULT_STYLE,
  plural,
  type Renderer,
  type Style,
} from "@mlog/format/render";
import type { LogRecord } from "../model/entries.js";
import { expandLevels } from "../query/levels.js";
import { nameTest } from "../query/names.js";
import type { Selected } from "../query/selection.js";
import { createRenderer, isStructured } from "../render/formats.js";
import { passedLine, remarkText } from "../render/remarks.js";
import type { StreamName } from "./console.js";
import { addressOf, type Destination, destinationsOf, type Rule } from "./rules.js";
import type { OpenTarget, Say, Target } from "./target.js";

/** What differs between the command and the sink, and between Node and a browser. */
export interface Surroundings {
  print(stream: StreamName, line: string): void;
  /** Returns the function that prints records as this renderer gives them. */
  printer(stream: StreamName, render: Renderer): Deliver;
  wantsColor(stream: StreamName): boolean;
  say: Say;
  /** Missing where there are no files or sockets. */
  openTarget?: OpenTarget;
}

type Deliver = (record: LogRecord) => void;

interface Route {
  hasTag(tag: string): boolean;
  levels: readonly Level[];
  address: string;
  deliver: Deliver;
}

/** Sends a record to the destinations of all rules that match it, and to each of them once. */
export class Router {
  /** Takes one record. */
  readonly deliver: Deliver;
  private readonly routes: Route[];
  private readonly byTag = new Map<string, Record<Level, Deliver[]>>();
  private readonly targets = new Map<string, Target>();
  /** Whether people read stdout, so that other lines than records may go there. */
  private readonly isProse: boolean;

  constructor(
    rules: readonly Rule[],
    private readonly columns: Columns,
    private readonly around: Surroundings,
  ) {
    this.routes = rules.flatMap((rule) =>
      destinationsOf(rule).map((destination) => ({
        hasTag: nameTest([rule.tag ?? []].flat()),
        levels: expandLevels(rule.level),
        address: addressOf(destination),
        deliver: this.open(destination, styleOf(rule)),
      })),
    );
    // If every record goes the same one way, that spares looking it up.
    const takesAll = this.routes.length === 1 && !rules[0].tag && !rules[0].level;
    this.deliver = takesAll ? this.routes[0].deliver : (record) => this.route(record);
    const shown = rules.filter((rule) => destinationsOf(rule).includes("stdout"));
    this.isProse = shown.length > 0 && !shown.some((rule) => isStructured(styleOf(rule).format));
  }

  write(items: readonly Selected[]): void {
    const { around } = this;
    for (const item of items) {
      if (item.type === "record") this.deliver(item);
      else if (item.type === "remark") around.say(remarkText(item, this.columns.writers));
      else if (item.type === "text")
        around.print(this.isProse ? "stdout" : "stderr", passedLine(item));
      else if (this.isProse) around.print("stdout", "--");
    }
  }

  /** Sends on what was written. A promise asks the caller to wait before it writes more. */
  flush(): Promise<unknown> | undefined {
    return this.forEachTarget((target) => target.flush());
  }

  drain(): Promise<unknown> | undefined {
    return this.forEachTarget((target) => target.drain());
  }

  hurry(): void {
    for (const target of this.targets.values()) target.hurry?.();
  }

  async close(): Promise<void> {
    await this.forEachTarget((target) => target.close());
    this.sayUndelivered();
  }

  get undelivered(): number {
    return [...this.targets.values()].reduce((sum, target) => sum + target.undelivered, 0);
  }

  get waiting(): number {
    return [...this.targets.values()].reduce((sum, target) => sum + target.waiting, 0);
  }

  get isComplete(): boolean {
    return [...this.targets.values()].every((each) => !each.undelivered && !each.isUncertain);
  }

  /** Call this at the end of the run, since it also counts the records that are still waiting. */
  sayUndelivered(): void {
    for (const { name, undelivered, waiting } of this.targets.values()) {
      const count = undelivered + waiting;
      const hint = waiting ? "; await shutdown() before the program ends" : "";
      if (count) this.around.say(`${name}: could not deliver ${plural(count, "record")}${hint}`);
    }
  }

  private forEachTarget(
    action: (target: Target) => Promise<void> | undefined,
  ): Promise<unknown> | undefined {
    const pending = [...this.targets.values()].map(action).filter(Boolean);
    return pending.length ? Promise.all(pending) : undefined;
  }

  private open(destination: Destination, style: Style): Deliver {
    const { around, columns, targets } = this;
    const colorless: Style = { ...style, color: "off" };
    if (typeof destination === "string") {
      const shown = around.wantsColor(destination) ? style : colorless;
      return around.printer(destination, createRenderer(shown, columns));
    }
    const address = addressOf(destination);
    const target = targets.get(address) ?? around.openTarget?.(destination, around.say);
    if (!target) throw new Error(`${address} needs Node; here, rules can name stdout and stderr`);
    targets.set(address, target);
    return target.route(colorless, columns);
  }

  private route(record: LogRecord): void {
    for (const deliver of this.waysOf(record)) deliver(record);
  }

  private waysOf({ tag, level }: LogRecord): Deliver[] {
    let ways = this.byTag.get(tag);
    if (!ways) {
      const routes = this.routes.filter((route) => route.hasTag(tag));
      const pairs = LEVELS.map((each) => [each, firstOfEach(routes, each)]);
      ways = Object.fromEntries(pairs) as Record<Level, Deliver[]>;
      this.byTag.set(tag, ways);
    }
    return ways[level];
  }
}

/** The rule's look, with the defaults filled in. */
export function styleOf(rule: Rule): Style {
  const pairs = Object.entries(DEFAULT_STYLE).map(([key, value]) => [
    key,
    rule[key as keyof Style] ?? value,
  ]);
  return Object.fromEntries(pairs);
}

function firstOfEach(routes: Route[], level: Level): Deliver[] {
  const matching = routes.filter(({ levels }) => levels.includes(level));
  return matching
    .filter((route) => route === matching.find(({ address }) => address === route.address))
    .map(({ deliver }) => deliver);
}
