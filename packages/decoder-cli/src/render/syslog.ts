// Messages as RFC 5424 lays them out.

import type { Level } from "@mlog/format";
import {
  type Columns,
  cutMark,
  escapeControls,
  type Formatter,
  formatterOf,
  fullMessage,
  isDate,
  isoTime,
  type Style,
  stackLines,
} from "@mlog/format/render";
import type { LogRecord } from "../model/entries.js";
import { fitJson } from "./fit-json.js";
import { createRenderer } from "./formats.js";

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
const NOT_ASCII = /[^ -~]/;
/** Enough for the longest mark that says how much was cut. */
const MARK_ROOM = 32;
/** The start of a line of logfmt: whole pairs, and then perhaps a key and the start of its value. */
const LOGFMT_START =
  /^((?:[^ =]+=(?:"(?:[^"\\]|\\.)*"|[^ "]+) )*)(?:([^ =]+)="?((?:[^"\\]|\\u.{4}|\\[^u])*))?/;

export interface SyslogLayout {
  facility: string;
  hostname: string;
  /**
   * The most bytes in a message. Receivers may split a longer one, and take its rest for a new
   * message.
   */
  maxSize: number;
}

export function syslogEncoder(
  { facility, hostname, maxSize }: SyslogLayout,
  style: Style,
  columns: Columns,
): (record: LogRecord) => Uint8Array {
  const format: Formatter =
    style.format === "text"
      ? (record) => plainBody(record, style)
      : formatterOf(createRenderer(style, columns));
  const isJson = style.format === "json" || style.format === "pino";
  const cut = style.format === "logfmt" ? cutLogfmt : cutText;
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
    const line = format(record);
    // UTF-8 must be announced by a BOM, at which JSON parsers would stop. So JSON is sent as ASCII.
    if (isJson) return encoder.encode(`${header} ${fitJson(line, maxSize - header.length - 1)}`);
    const text = escapeControls(line);
    const bom = NOT_ASCII.test(text) ? BOM : "";
    const whole = encoder.encode(`${header} ${bom}${text}`);
    if (whole.length <= maxSize) return whole;
    const room = new Uint8Array(Math.max(0, maxSize - MARK_ROOM - header.length - 4));
    const { read } = encoder.encodeInto(text, room);
    return encoder.encode(`${header} ${BOM}${cut(text, read)}`);
  };
}

/** The header has the time, level, tag and writer already. */
function plainBody(record: LogRecord, { showSource }: Style): string {
  const { site, values } = record;
  const source = showSource ? `  (${site?.file ?? ""}:${site?.line ?? ""})` : "";
  return fullMessage(record) + source + stackLines(values);
}

function cutText(text: string, end: number): string {
  return text.slice(0, end) + cutMark(text.length - end, "character");
}

/** The mark goes inside the quotes of the last value, so that the line still parses. */
function cutLogfmt(text: string, end: number): string {
  const [kept = "", pairs, key = "_", value = ""] = LOGFMT_START.exec(text.slice(0, end)) ?? [];
  return `${pairs}${key}="${value}${cutMark(text.length - kept.length, "character")}"`;
}

/** Daemons end a name at `[`, `:` or `/`, and use it in file names. */
function headerField(text: string, length: number): string {
  return text.slice(0, length).replace(/[^\w.@?-]/g, "_") || "-";
}
