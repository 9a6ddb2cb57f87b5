// Messages as RFC 5424 lays them out.

import type { Level } from "@mlog/runtime/format";
import type { LogRecord } from "../model/entries.js";
import { fullMessage } from "../model/fields.js";
import { escapeControls } from "../text/escape.js";
import { cutMark } from "../text/plural.js";
import { isDate, isoTime } from "../text/time.js";
import { createFormat } from "./formats.js";
import type { Columns, Style } from "./style.js";

export const FACILITIES: Record<string, number> = {
  user: 1,
  daemon: 3,
  auth: 4,
  authpriv: 10,
  ...Object.fromEntries(Array.from({ length: 8 }, (_, i) => [`local${i}`, 16 + i])),
};

/** FATAL is "critical": daemons write the two severities above it to every terminal. */
const SEVERITIES: Record<Level, number> = {
  trace: 7,
  debug: 7,
  info: 6,
  notice: 5,
  warn: 4,
  error: 3,
  fatal: 2,
};

const BOM = "\ufeff";
const NOT_ASCII = /[^ -~]/g;
/** Enough for the longest mark that says how much was cut. */
const MARK_ROOM = 32;

export interface SyslogLayout {
  facility: string;
  hostname: string;
  /** In bytes. Receivers may split a longer message, and take its rest for a new one. */
  maxSize: number;
}

export function syslogEncoder(
  { facility, hostname, maxSize }: SyslogLayout,
  style: Style,
  columns: Columns,
): (record: LogRecord) => Uint8Array {
  // The header has the time, level, tag and writer already.
  const plain = style.showSource ? "{msg}  ({file}:{line}){stack}" : "{msg}{stack}";
  const isPlain = style.format === "text";
  const format = createFormat(isPlain ? { ...style, format: plain } : style, columns);
  const isJson = style.format === "json" || style.format === "pino";
  const encoder = new TextEncoder();
  return (record) => {
    const { level, time, writer, site, tag } = record;
    const header = [
      `<${FACILITIES[facility] * 8 + SEVERITIES[level]}>1`,
      isDate(time) ? isoTime(time, record.microseconds) : "-",
      headerField(hostname, 255),
      headerField(writer.name || site?.package || "mlog", 48),
      `${writer.process || writer.run}${writer.thread ? `.${writer.thread}` : ""}`,
      headerField(tag, 32),
      "-",
    ].join(" ");
    let text = escapeControls(format(isPlain ? { ...record, msg: fullMessage(record) } : record));
    // UTF-8 must be announced by a BOM, at which JSON parsers would stop.
    if (isJson) text = text.replace(NOT_ASCII, jsonEscape);
    const bom = text.search(NOT_ASCII) < 0 ? "" : BOM;
    const whole = encoder.encode(`${header} ${bom}${text}`);
    if (whole.length <= maxSize) return whole;
    const room = new Uint8Array(Math.max(0, maxSize - MARK_ROOM - header.length - 4));
    const { read } = encoder.encodeInto(text, room);
    const mark = cutMark(text.length - read, "character");
    return encoder.encode(`${header} ${BOM}${text.slice(0, read)}${mark}`);
  };
}

/** Daemons end a name at `[`, `:` or `/`, and use it in file names. */
function headerField(text: string, length: number): string {
  return text.slice(0, length).replace(/[^\w.@?-]/g, "_") || "-";
}

function jsonEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
