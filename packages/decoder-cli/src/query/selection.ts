import type { Entry, LogRecord, PlainText } from "../model/entries.js";

/** Stands where lines were left out between one match and the next one's context. */
export interface Break {
  type: "break";
}

export type Selected = Entry | Break;

type Selectable = LogRecord | PlainText;

/** Keeps a fixed number of the items that were added last. */
class Latest<T> {
  private items: T[] = [];
  private oldest = 0;

  constructor(readonly size: number) {}

  /** Returns the item that had to make room. */
  add(item: T): T | undefined {
    if (this.size === 0) return item;
    if (this.items.length < this.size) {
      this.items.push(item);
      return undefined;
    }
    const dropped = this.items[this.oldest];
    this.items[this.oldest] = item;
    this.oldest = (this.oldest + 1) % this.size;
    return dropped;
  }

  take(): T[] {
    const { items, oldest } = this;
    this.items = [];
    this.oldest = 0;
    return items.slice(oldest).concat(items.slice(0, oldest));
  }
}

/** A match after its context, with the remarks that came since the match before it. */
type MatchGroup = Selected[];

/** How many remarks may wait for their place among the lines, before they go out early. */
const MAX_WAITING = 1000;

/** Picks the matching lines, their context, and perhaps only the last few. Remarks always pass. */
export class Selection {
  private readonly context: Latest<Selectable>;
  private tail: Latest<MatchGroup> | undefined;
  /** Each with the number of lines between the last match and itself. */
  private remarks: [skipped: number, remark: Entry][] = [];
  private skipped = 0;
  private started = false;

  constructor(
    private readonly matches: (line: Selectable) => boolean,
    readonly before = 0,
    tail?: number,
  ) {
    this.context = new Latest(before);
    this.tail = tail === undefined ? undefined : new Latest(tail);
  }

  /** How many of the latest matches can still matter. One always does, as proof that something matched. */
  get wanted(): number {
    return this.tail ? Math.max(this.tail.size, 1) : Infinity;
  }

  push(entries: readonly Entry[]): Selected[] {
    const selected: Selected[] = [];
    for (const entry of entries) {
      if (entry.type === "remark") this.remarks.push([this.skipped, entry]);
      else if (this.matches(entry)) this.keep(this.groupOf(entry), selected);
      else {
        this.context.add(entry);
        this.skipped++;
      }
    }
    // Without a tail, a remark must not wait for a match that may never come.
    if (!this.tail || this.remarks.length > MAX_WAITING) this.passRemarks(selected);
    return selected;
  }

  /** Gives the tail. From then on, every match passes at once. */
  release(): Selected[] {
    const selected = this.tail?.take().flat() ?? [];
    this.tail = undefined;
    this.passRemarks(selected);
    const first = selected.findIndex(({ type }) => type !== "remark");
    if (selected[first]?.type === "break") selected.splice(first, 1);
    return selected;
  }

  private groupOf(match: Selectable): MatchGroup {
    const lines = [...this.context.take(), match];
    const hidden = this.skipped + 1 - lines.length;
    const group: MatchGroup = this.before && hidden && this.started ? [{ type: "break" }] : [];
    let next = 0;
    for (const [i, line] of lines.entries()) {
      while (this.remarks[next]?.[0] <= hidden + i) group.push(this.remarks[next++][1]);
      group.push(line);
    }
    if (next) this.remarks = [];
    this.skipped = 0;
    this.started = true;
    return group;
  }

  private keep(group: MatchGroup, selected: Selected[]): void {
    const passing = this.tail ? this.tail.add(group) : group;
    for (const item of passing ?? []) if (!this.tail || item.type === "remark") selected.push(item);
  }

  private passRemarks(selected: Selected[]): void {
    for (const [, remark] of this.remarks.splice(0)) selected.push(remark);
  }
}
