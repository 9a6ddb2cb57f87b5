import {
  contextText,
  escapeControls,
  type Formatter,
  namedFieldsText,
  paintLevel,
  paintLines,
  type Style,
} from "@mlog/format/render";
import type { LogRecord } from "../model/entries.js";

/** The line of the C library's receiver: `0.013 Example INFO Prime_number 0x3E5 997`. */
export function cReceiverFormat(style: Style): Formatter {
  const started = Date.now();
  let origin: number | undefined;
  return (record) => {
    const { time, microseconds, level, tag } = record;
    origin ??= time;
    // That library's packets have no time, so its receiver counts from its own start.
    const elapsed = time === undefined ? Date.now() - started : time - (origin ?? time);
    const seconds = (elapsed / 1000).toFixed(microseconds ? 6 : 3);
    const stamp = style.time === "none" ? "" : `${seconds} `;
    const name = paintLevel(style.color, level, level.toUpperCase());
    const named = escapeControls(
      [namedFieldsText(record), contextText(record)].filter(Boolean).join(" "),
    );
    const line = `${stamp}${symbol(tag)} ${name} ${message(record)}${named && ` ${named}`}`;
    return paintLines(style.color, level, line);
  };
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
