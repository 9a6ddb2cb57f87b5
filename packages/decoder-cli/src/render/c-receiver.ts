import {
  type ByteBuffer,
  compile,
  contextText,
  escapeControls,
  lineColor,
  namedFieldsText,
  paintLevel,
  type Renderer,
  type Slot,
  type Style,
} from "@mlog/format/render";
import type { LogRecord } from "../model/entries.js";

/** The line of the C library's receiver: `0.013 Example INFO Prime_number 0x3E5 997`. */
export function cReceiverRenderer(style: Style): Renderer {
  const seconds = style.time === "none" ? "" : [secondsSlot(), " "];
  return compile(({ level, tag }) => {
    const [before, after] = lineColor(style.color, level);
    const name = paintLevel(style.color, level, level.toUpperCase());
    return [before, seconds, `${symbol(tag)} ${name} `, addMessage, after];
  });
}

function secondsSlot(): Slot {
  const started = Date.now();
  let origin: number | undefined;
  return (out, { time, microseconds }) => {
    origin ??= time;
    // That library's packets have no time, so its receiver counts from its own start.
    const elapsed = time === undefined ? Date.now() - started : time - (origin ?? time);
    out.addText((elapsed / 1000).toFixed(microseconds ? 6 : 3));
  };
}

function addMessage(out: ByteBuffer, record: LogRecord): void {
  out.addText(message(record));
  for (const fields of [namedFieldsText(record), contextText(record)])
    if (fields) out.addEscaped(` ${fields}`, escapeControls);
}

function message({ msg, site, names, values }: LogRecord): string {
  const [value] = values;
  const isWord = values.length === 1 && typeof value === "number" && value >>> 0 === value;
  if (!isWord || site?.named || names || !msg.endsWith(` ${value}`)) return symbol(msg);
  const text = msg.slice(0, -` ${value}`.length);
  return `${symbol(text)} 0x${value.toString(16).toUpperCase()} ${value}`;
}

function symbol(text: string): string {
  return escapeControls(text).replaceAll(" ", "_");
}
