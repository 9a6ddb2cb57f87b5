// Formats such as `{time} [{level:6}] {file}:{line} {msg}`.

import {
  type Columns,
  compile,
  contextText,
  escapeControls,
  type Formatter,
  formatterOf,
  type Layout,
  messageText,
  namedFieldsText,
  paintLevel,
  paintLines,
  paintsLines,
  plainText,
  type Renderer,
  type Signature,
  type Slot,
  type Style,
  stackLines,
  timeFormat,
  timeWriter,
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

type Reader<From> = (from: From) => string | number | undefined;

/** The placeholders that are the same in all of a site's lines. */
const FIXED: Record<string, Reader<Signature>> = {
  level: ({ level }) => level.toUpperCase(),
  tag: ({ tag }) => tag,
  id: ({ id }) => id,
  package: ({ site }) => site?.package,
  file: ({ site }) => site?.file,
  line: ({ site }) => site?.line,
  function: ({ site }) => site?.function,
  release: ({ release }) => release,
};

/** The other placeholders that need nothing but the record. */
const CHANGING: Record<string, Reader<LogRecord>> = {
  msg: ({ msg }) => msg,
  fields: namedFieldsText,
  context: contextText,
  process: ({ writer }) => writer.process,
  thread: ({ writer }) => writer.thread,
};

const NAMES = [
  ..."time level tag msg fields context id package file line function".split(" "),
  ..."process thread release writer stack".split(" "),
];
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

export function patternRenderer(style: Style, columns: Columns): Renderer {
  const parts = parsePattern(style.format).map((part) =>
    typeof part === "string" ? () => part : placeholderLayout(part, style, columns),
  );
  const render = compile((signature) => parts.map((part) => part(signature)));
  if (!paintsLines(style.color)) return render;
  // A pattern may give several lines, or an empty one, so only the result shows what to paint.
  const format = formatterOf(render);
  return (out, record) => out.addText(`${paintLines(style.color, record.level, format(record))}\n`);
}

function placeholderLayout(
  placeholder: Placeholder,
  style: Style,
  columns: Columns,
): (signature: Signature) => Layout {
  const { name, width, most } = placeholder;
  if (name in FIXED) {
    return (signature) => {
      const text = fitted(escapeControls(`${FIXED[name](signature) ?? ""}`), placeholder);
      return name === "level" ? paintLevel(style.color, signature.level, text) : text;
    };
  }
  const hasWidth = width > 0 || most !== undefined;
  if (name === "msg" && !hasWidth) return (signature) => messageText(signature, escapeControls);
  const read = reader(name, style, columns);
  const slot: Slot =
    name === "time" && !hasWidth
      ? timeSlot(style)
      : (out, record) => out.addText(fitted(read(record), placeholder));
  return () => slot;
}

function timeSlot(style: Style): Slot {
  const addTime = timeWriter(style.time, style.utc);
  return (out, { time, microseconds }) => {
    if (time !== undefined) addTime(out, time, microseconds);
  };
}

function fitted(text: string, { align, width, most }: Placeholder): string {
  const isTooLong = most !== undefined && text.length > most;
  // A character takes at most two units.
  const kept = isTooLong ? [...text.slice(0, most * 2)].slice(0, most).join("") : text;
  return align === ">" ? kept.padStart(width) : kept.padEnd(width);
}

function reader(name: string, style: Style, { writers }: Columns): Formatter {
  if (name === "writer") return ({ writer }) => writers.label(writer);
  if (name === "stack") return ({ values }) => stackLines(values);
  if (name === "time") {
    const timeText = timeFormat(style.time, style.utc);
    return ({ time, microseconds }) => timeText(time, microseconds);
  }
  return finderOf(name) ?? ((record) => escapeControls(`${CHANGING[name](record) ?? ""}`));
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
