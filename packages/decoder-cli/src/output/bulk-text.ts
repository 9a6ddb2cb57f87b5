import { type Context, NO_TIME, type WireRecord } from "@mlog/format";
import {
  type Columns,
  type ContextFields,
  contextFields,
  contextPairs,
  escapeControls,
  holeText,
  isDate,
  lineHead,
  type MessageLayout,
  MINUTE,
  messageLayout,
  microsecondsOf,
  minuteFormat,
  type Primitive,
  type Style,
  type TimeFormatter,
  timeFormat,
  writerColumn,
} from "@mlog/format/render";
import type { KnownSite } from "../model/catalog.js";
import type { Writer } from "../model/entries.js";
import { ByteBuffer, isSmallInteger } from "./byte-buffer.js";
import type { LineWriter } from "./line-writer.js";

/** A site's line after the time. */
interface LineTemplate extends Omit<MessageLayout, "parts"> {
  parts: ByteBuffer[];
  /** The width of the tag's column in it. */
  tagWidth: number;
}

const POINT = new ByteBuffer(".");
const LINE_END = new ByteBuffer("\n");
const SPACE = new ByteBuffer(" ");

export function suitsTextLines({ format, time, color, showSource }: Style): boolean {
  const isAbsolute = time !== "relative" && time !== "delta";
  return format === "text" && isAbsolute && (color === "level" || color === "off") && !showSource;
}

/** The lines of `textFormat`, for a style that suits it. */
export class TextLines implements LineWriter {
  private readonly lines = new WeakMap<KnownSite, LineTemplate>();
  /** The contexts of the latest block. */
  private readonly contexts = new Map<Context, ContextFields | undefined>();
  private label = "";
  private microseconds = false;
  private readonly timeText: TimeFormatter;
  private readonly minuteText: (time: number) => string;
  /** Where the latest minute started, and its text. */
  private minute = Number.NaN;
  private readonly minuteBytes = new ByteBuffer();

  constructor(
    private readonly buffer: ByteBuffer,
    private readonly style: Style,
    private readonly columns: Columns,
  ) {
    this.timeText = timeFormat(style.time, style.utc);
    this.minuteText = minuteFormat(style.time, style.utc);
  }

  startBlock(writer: Writer, _release: string | undefined, microseconds: boolean): void {
    this.label = writerColumn(this.style, this.columns, writer);
    this.microseconds = microseconds;
    this.contexts.clear();
  }

  add({ time, values, context }: WireRecord, known: KnownSite): boolean {
    const { buffer } = this;
    let line = this.lines.get(known);
    if (line?.tagWidth !== this.columns.tagWidth) line = this.prepare(known);
    if (!line) return false;
    if (this.style.time !== "none" && time !== NO_TIME) this.addTime(time, this.microseconds);
    if (this.label) buffer.addEscaped(this.label);
    buffer.add(line.parts[0]);
    for (let i = 0; i < values.length; i++) {
      const value = values[i] as Primitive;
      const hole = line.holes[i];
      if (typeof hole === "string" && isSmallInteger(value)) buffer.addInteger(value | 0, 1);
      else buffer.addEscaped(holeText(hole, value));
      buffer.add(line.parts[i + 1]);
    }
    if (context) this.addContext(context, line);
    return true;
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

  private prepare(known: KnownSite): LineTemplate | undefined {
    const layout = messageLayout(known);
    if (!layout) return undefined;
    const parts = layout.parts.map(escapeControls);
    parts[0] = lineHead(this.style, this.columns, known.site) + parts[0];
    parts[parts.length - 1] += "\n";
    const line = {
      holes: layout.holes,
      keys: layout.keys,
      parts: parts.map((part) => new ByteBuffer(part)),
      tagWidth: this.columns.tagWidth,
    };
    this.lines.set(known, line);
    return line;
  }
}
