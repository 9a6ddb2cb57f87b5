// Formats such as `{time} [{level:6}] {file}:{line} {msg}`.

import {
  type Columns,
  contextText,
  escapeControls,
  type Formatter,
  namedFieldsText,
  paintLevel,
  paintLines,
  plainText,
  type Style,
  stackLines,
  timeFormat,
} from "@mlog/format/render";
import type { LogRecord } from "../model/entries.js";
import { CONTEXT_PREFIX, findField, findInContext } from "../query/find-value.js";

interface Placeholder {
  name: string;
  align: string;
  width: number;
  /** Longer text is cut to this many characters. */
  most: number | undefined;
}

/** The placeholders that need nothing but the record. */
const READERS: Record<string, (record: LogRecord) => string | number | undefined> = {
  level: ({ level }) => level.toUpperCase(),
  tag: ({ tag }) => tag,
  msg: ({ msg }) => msg,
  fields: namedFieldsText,
  context: contextText,
  id: ({ id }) => id,
  package: ({ site }) => site?.package,
  file: ({ site }) => site?.file,
  line: ({ site }) => site?.line,
  function: ({ site }) => site?.function,
  process: ({ writer }) => writer.process,
  thread: ({ writer }) => writer.thread,
  release: ({ release }) => release,
};

const NAMES = ["time", ...Object.keys(READERS), "writer", "stack"];
/** The placeholders that go on with a field's name. */
const FINDERS = Object.entries({ "fields.": findField, [CONTEXT_PREFIX]: findInContext });
const TOKEN = /\{\{|\}\}|\{([^{}:]*)(?::([^{}]*))?\}|[{}]|[^{}]+/g;
const WIDTH = /^([<>]?)(\d{0,3})(?:\.(\d{1,3}))?$/;

/** Throws an error that names the column, if the pattern is invalid. */
export function parsePattern(pattern: string): (string | Placeholder)[] {
  return Array.from(pattern.matchAll(TOKEN), ({ 0: token, 1: name, 2: width = "", index }) => {
    const fault = (cause: string): Error => new Error(`${token} at column ${index + 1} ${cause}`);
    if (token === "{" || token === "}")
      throw fault(`is not matched; for the character itself, write ${token}${token}`);
    if (name === undefined) return token === "{{" || token === "}}" ? token[0] : token;
    if (!NAMES.includes(name) && !finderOf(name))
      throw fault(
        `is not a valid placeholder; use ${NAMES.join(", ")}, fields.<name> or context.<name>`,
      );
    const [valid, align, least, most] = WIDTH.exec(width) ?? [];
    if (valid === undefined || (name === "stack" && width))
      throw fault("has no valid width; write it as in {tag:8}, {line:>4} or {tag:8.8}, up to 999");
    return { name, align, width: Number(least), most: most ? Number(most) : undefined };
  });
}

export function patternFormat(style: Style, columns: Columns): Formatter {
  const parts = parsePattern(style.format).map((part) =>
    typeof part === "string" ? () => part : placeholderFormat(part, style, columns),
  );
  return (record) => {
    let line = "";
    for (const part of parts) line += part(record);
    return paintLines(style.color, record.level, line);
  };
}

function placeholderFormat(placeholder: Placeholder, style: Style, columns: Columns): Formatter {
  const { name, align, width, most } = placeholder;
  const read = reader(name, style, columns);
  return (record) => {
    let text = read(record);
    if (most !== undefined && text.length > most)
      text = [...text.slice(0, most * 2)].slice(0, most).join("");
    text = align === ">" ? text.padStart(width) : text.padEnd(width);
    return name === "level" ? paintLevel(style.color, record.level, text) : text;
  };
}

function reader(name: string, style: Style, { writers }: Columns): Formatter {
  if (name === "writer") return ({ writer }) => writers.label(writer);
  if (name === "stack") return ({ values }) => stackLines(values);
  if (name === "time") {
    const timeText = timeFormat(style.time, style.utc);
    return ({ time, microseconds }) => timeText(time, microseconds);
  }
  return finderOf(name) ?? ((record) => escapeControls(`${READERS[name](record) ?? ""}`));
}

function finderOf(name: string): Formatter | undefined {
  const finder = FINDERS.find(([prefix]) => name.startsWith(prefix) && name !== prefix);
  if (!finder) return undefined;
  const [prefix, find] = finder;
  const path = name.slice(prefix.length);
  return (record) => {
    const found = find(record, path);
    return found ? escapeControls(plainText(found.value)) : "";
  };
}
