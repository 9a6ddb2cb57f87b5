// The default output of a long log, straight from blocks to bytes. Building and joining a string for
// each record is most of the general way's cost. Any block that is unusual is left to that way.

import {
  type Context,
  createReader,
  type Hint,
  LEVELS,
  NO_TIME,
  namedKeys,
  readRecord,
  type WireRecord,
} from "@mlog/runtime/format";
import { contextFields } from "../decode/records.js";
import type { Block } from "../model/block.js";
import type { Catalog } from "../model/catalog.js";
import { type ContextFields, contextPairs } from "../model/fields.js";
import type { Columns, Style } from "../render/style.js";
import { lineHead, writerColumn } from "../render/text.js";
import { escapeControls } from "../text/escape.js";
import {
  isDate,
  MINUTE,
  microsecondsOf,
  minuteFormat,
  type TimeFormatter,
  timeFormat,
} from "../text/time.js";
import { fieldText } from "../values/inspect.js";
import { applyHint } from "../values/printf.js";
import { ByteBuffer } from "./byte-buffer.js";

/** A site's line after the time, with a value between each two parts. */
interface LineTemplate {
  level: number;
  parts: ByteBuffer[];
  /** Undefined for a bare `%s`. */
  hints: (Hint | "named" | undefined)[];
  /** Those of its named fields. */
  keys: readonly string[];
}

const POINT = new ByteBuffer(".");
const LINE_END = new ByteBuffer("\n");
const SPACE = new ByteBuffer(" ");

export function suitsBulkText({ format, time, color, showSource }: Style): boolean {
  const isAbsolute = time !== "relative" && time !== "delta";
  return format === "text" && isAbsolute && (color === "level" || color === "off") && !showSource;
}

/** Gives exactly the lines of `textFormat`, for a style that suits it. */
export class BulkText {
  readonly buffer = new ByteBuffer();
  private readonly lines = new Map<number, LineTemplate>();
  /** The width of the tag's column in `lines`. */
  private tagWidth = 0;
  /** Those of the latest block. */
  private readonly contexts = new Map<Context, ContextFields | undefined>();
  private readonly timeText: TimeFormatter;
  private readonly minuteText: (time: number) => string;
  /** Where the latest minute started, and its text. */
  private minute = Number.NaN;
  private readonly minuteBytes = new ByteBuffer();

  constructor(
    private readonly catalog: Catalog,
    private readonly style: Style,
    private readonly columns: Columns,
  ) {
    this.timeText = timeFormat(style.time, style.utc);
    this.minuteText = minuteFormat(style.time, style.utc);
  }

  /** Adds all of the block's records to the buffer, or else none. */
  add(block: Block): boolean {
    const { size } = this.buffer;
    try {
      if (this.addRecords(block)) return true;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
    this.buffer.size = size;
    return false;
  }

  private addRecords({ bytes, count, writer }: Block): boolean {
    const { style, columns } = this;
    columns.writers.note(writer);
    const label = writerColumn(style, columns, writer);
    if (this.tagWidth !== columns.tagWidth) this.lines.clear();
    this.tagWidth = columns.tagWidth;
    this.contexts.clear();
    const reader = createReader(bytes);
    const microseconds = reader.unit > 1;
    for (let i = 0; i < count; i++) {
      const record = readRecord(reader);
      if (style.time !== "none" && record.time !== NO_TIME) this.addTime(record.time, microseconds);
      if (label) this.buffer.addEscaped(label);
      if (!this.addMessage(record)) return false;
    }
    return reader.at === bytes.length;
  }

  private addTime(time: number, microseconds: boolean): void {
    const { buffer } = this;
    if (isDate(time)) {
      if (!(time >= this.minute && time < this.minute + MINUTE)) {
        this.minute = Math.floor(time / MINUTE) * MINUTE;
        this.minuteBytes.size = 0;
        this.minuteBytes.addEscaped(this.minuteText(time));
      }
      const ms = (time - this.minute) | 0;
      buffer.add(this.minuteBytes);
      buffer.addInteger((ms / 1000) | 0, 2);
      buffer.add(POINT);
      buffer.addInteger(ms % 1000, 3);
      if (microseconds) buffer.addInteger(microsecondsOf(time), 3);
    } else buffer.addEscaped(this.timeText(time, microseconds));
    buffer.add(SPACE);
  }

  private addMessage({ id, level, values, context }: WireRecord): boolean {
    const { buffer } = this;
    const line = this.lines.get(id) ?? this.prepare(id);
    if (line?.level !== level || line.hints.length !== values.length) return false;
    buffer.add(line.parts[0]);
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      const hint = line.hints[i];
      if (typeof value === "object" && value !== null) return false;
      if (typeof hint === "object") buffer.addEscaped(applyHint(hint, value));
      else if (typeof value === "number" && (value & 0x7fffffff) === value)
        buffer.addInteger(value | 0, 1);
      else buffer.addEscaped(hint ? fieldText(value) : String(value));
      buffer.add(line.parts[i + 1]);
    }
    if (context) this.addContext(context, line);
    return true;
  }

  /** Puts it before the line's end, which the template has so that other records need not add one. */
  private addContext(context: Context, { keys }: LineTemplate): void {
    const { buffer, contexts } = this;
    if (!contexts.has(context)) contexts.set(context, contextFields(context));
    const fields = contexts.get(context);
    if (!fields) return;
    buffer.size -= LINE_END.size;
    for (const pair of contextPairs(fields, keys)) {
      buffer.add(SPACE);
      buffer.addEscaped(pair);
    }
    buffer.add(LINE_END);
  }

  private prepare(id: number): LineTemplate | undefined {
    const known = this.catalog.get(id);
    if (!known) return undefined;
    const keys = namedKeys(known.site) ?? [];
    if (keys === "spread") return undefined;
    const parts = known.text.parts.map(escapeControls);
    const hints: LineTemplate["hints"] = known.text.hints.map((hint) =>
      isBare(hint) ? undefined : hint,
    );
    for (const key of keys) {
      parts[parts.length - 1] += ` ${escapeControls(fieldText(key))}=`;
      parts.push("");
      hints.push("named");
    }
    parts[0] = lineHead(this.style, this.columns, known.site) + parts[0];
    parts[parts.length - 1] += "\n";
    const line = {
      level: LEVELS.indexOf(known.site.level),
      parts: parts.map((part) => new ByteBuffer(part)),
      hints,
      keys,
    };
    this.lines.set(id, line);
    return line;
  }
}

function isBare({ conversion, width, precision }: Hint): boolean {
  return conversion === "s" && width === 0 && precision === undefined;
}
