import { type Context, NO_TIME, type WireRecord } from "@mlog/format";
import {
  contextFields,
  escapeControls,
  type Formatter,
  holeText,
  isDate,
  jsonValue,
  type Primitive,
} from "@mlog/format/render";
import type { KnownSite } from "../model/catalog.js";
import type { Writer } from "../model/entries.js";
import { ByteBuffer, isSmallInteger } from "./byte-buffer.js";
import {
  type Clock,
  type JsonTemplate,
  jsonTemplate,
  type Setting,
  Source,
} from "./json-template.js";
import type { LineWriter } from "./line-writer.js";

/** A bound on memory, since writers and the keys of contexts can be any number. */
const MAX_TEMPLATES = 20000;
const QUOTE = new ByteBuffer('"');

interface Templates extends Setting {
  bySite: Map<KnownSite, JsonTemplate | undefined>;
}

/** What a block's records with one context, or with none, need. */
interface Scope {
  templates: Templates;
  /** Missing if the context holds an object. */
  values: Primitive[] | undefined;
}

/** The lines of `json` and `pino`. */
export class JsonLines implements LineWriter {
  private readonly templates = new Map<string, Templates>();
  private templateCount = 0;
  /** The scopes of the latest block. */
  private readonly scopes = new Map<Context | undefined, Scope>();
  private origin!: Pick<Setting, "writer" | "release">;
  private originKey = "";
  private time = Number.NaN;
  private readonly timeBytes = new ByteBuffer();

  constructor(
    private readonly buffer: ByteBuffer,
    private readonly format: Formatter,
  ) {}

  startBlock(writer: Writer, release: string | undefined): void {
    this.origin = { writer, release };
    this.originKey = JSON.stringify(this.origin);
    this.scopes.clear();
    if (this.templateCount < MAX_TEMPLATES) return;
    this.templates.clear();
    this.templateCount = 0;
  }

  add({ id, time, values, context }: WireRecord, known: KnownSite): boolean {
    const { buffer } = this;
    const clock = time === NO_TIME ? "none" : isDate(time) ? "date" : "uptime";
    let scope = this.scopes.get(context);
    if (scope?.templates.clock !== clock) scope = this.openScope(context, clock);
    const template = scope.templates.bySite.get(known) ?? this.prepare(id, known, scope.templates);
    if (!template || !scope.values) return false;
    buffer.add(template.start);
    for (const { source, index, hole, after } of template.slots) {
      const value = (source === Source.Context ? scope.values : values)[index] as Primitive;
      if (source === Source.Time) this.addTime(time);
      else if (source !== Source.Message) {
        if (!this.addValue(value)) return false;
      } else if (hole === "bare" && isSmallInteger(value)) buffer.addInteger(value | 0, 1);
      else if (!this.addInString(holeText(hole, value))) return false;
      buffer.add(after);
    }
    return true;
  }

  private addTime(time: number): void {
    const { timeBytes } = this;
    if (!Object.is(time, this.time)) {
      this.time = time;
      timeBytes.size = 0;
      // Making a string of a number beyond 2^31 takes as long as the rest of the line.
      if (time >= 1e9 && time < 1e15 && Number.isInteger(time)) {
        const high = Math.floor(time / 1e6);
        timeBytes.addInteger(high | 0, 1);
        timeBytes.addInteger((time - high * 1e6) | 0, 6);
      } else timeBytes.addPlain(String(time));
    }
    this.buffer.add(timeBytes);
  }

  private addValue(value: Primitive): boolean {
    const { buffer } = this;
    if (typeof value === "string") {
      buffer.add(QUOTE);
      if (!this.addInString(value)) return false;
      buffer.add(QUOTE);
    } else if (isSmallInteger(value) && !Object.is(value, -0)) buffer.addInteger(value | 0, 1);
    else buffer.addEscaped(jsonValue(value));
    return true;
  }

  /** Half of a surrogate pair is left to the format, since the other half may stand beside it. */
  private addInString(text: string): boolean {
    if (this.buffer.addPlain(text)) return true;
    const json = JSON.stringify(text);
    this.buffer.addText(escapeControls(json.slice(1, -1)));
    return !json.includes("\\ud");
  }

  private openScope(context: Context | undefined, clock: Clock): Scope {
    const fields = context && contextFields(context);
    const contextKeys = fields?.map(([key]) => key);
    const key = `${this.originKey} ${clock} ${contextKeys ? JSON.stringify(contextKeys) : ""}`;
    const templates = this.templates.get(key) ?? {
      ...this.origin,
      clock,
      contextKeys,
      bySite: new Map(),
    };
    this.templates.set(key, templates);
    const values = fields?.map(([, value]) => value) ?? [];
    const isFlat = values.every((value) => value === null || !/object|bigint/.test(typeof value));
    const scope = { templates, values: isFlat ? (values as Primitive[]) : undefined };
    this.scopes.set(context, scope);
    return scope;
  }

  private prepare(id: number, known: KnownSite, templates: Templates): JsonTemplate | undefined {
    if (templates.bySite.has(known)) return undefined;
    const template = jsonTemplate(this.format, id, known, templates);
    templates.bySite.set(known, template);
    this.templateCount++;
    return template;
  }
}
