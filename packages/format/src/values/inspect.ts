import { cutMark } from "../text/plural.js";
import { REDACTED } from "../wire/wire.js";
import { isCutText, type Pair, type Snapshot, type Value } from "./value.js";

/** A value as it stands in a message. For a primitive, this is what a template literal gives. */
export function plainText(value: Value): string {
  if (typeof value !== "object") return String(value);
  return isCutText(value) ? `${value.kept}${cutMark(value.missing, "character")}` : inspect(value);
}

/** The key or value of a named field. A string is quoted if it could pass for more than itself. */
export function fieldText(value: Value): string {
  if (typeof value === "string") return /^[^\s"'=\\]+$/.test(value) ? value : JSON.stringify(value);
  return isCutText(value) ? JSON.stringify(plainText(value)) : plainText(value);
}

/** A value on one line, with its type plain to see. Small ones read as in `console.log`. */
export function inspect(value: Value): string {
  if (typeof value === "string") return value === REDACTED ? value : quoted(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null)
    return Object.is(value, -0) ? "-0" : String(value);
  if (value instanceof Uint8Array) return `<${hex(value, " ")}>`;
  if (value instanceof Date) return dateText(value);
  return inspectSnapshot(value);
}

function inspectSnapshot(value: Snapshot): string {
  switch (value.kind) {
    case "array":
      return value.items.length || value.missing
        ? `[ ${list(value.items.map(inspect), value.missing)} ]`
        : "[]";
    case "set":
      return `Set(${value.items.length + value.missing}) ${braces(value.items.map(inspect), value.missing)}`;
    case "map":
      return `Map(${value.entries.length + value.missing}) ${braces(
        value.entries.map(([k, v]) => `${inspect(k)} => ${inspect(v)}`),
        value.missing,
      )}`;
    case "object":
      return `${value.name ? `${plainText(value.name)} ` : ""}${braces(value.entries.map(property), value.missing)}`;
    case "error": {
      const more = value.entries.length || value.missing;
      return (
        errorTitle(value) + (more ? ` ${braces(value.entries.map(property), value.missing)}` : "")
      );
    }
    case "text":
      return plainText(value.text);
    case "cut":
      if (value.kept === undefined) return cutMark(value.missing, "value");
      return (
        inspect(value.kept) +
        cutMark(value.missing, typeof value.kept === "string" ? "character" : "byte")
      );
  }
}

export function errorTitle({ name, message }: { name: Value; message: Value }): string {
  return message === "" ? plainText(name) : `${plainText(name)}: ${plainText(message)}`;
}

export function dateText(date: Date): string {
  return Number.isNaN(date.getTime()) ? "Invalid Date" : date.toISOString();
}

export function hex(bytes: Uint8Array, separator: string): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join(separator);
}

/** Puts the text into the first kind of quote that needs no escaping. */
function quoted(text: string): string {
  const quote = ["'", '"', "`"].find((each) => !text.includes(each)) ?? "'";
  const escaped = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"');
  return quote + escaped.replaceAll(quote, `\\${quote}`) + quote;
}

function property([key, value]: Pair): string {
  const name = typeof key === "string" && /^[A-Za-z_]\w*$/.test(key) ? key : inspect(key);
  return `${name}: ${inspect(value)}`;
}

function list(items: string[], missing: number): string {
  return (missing ? [...items, cutMark(missing, "item")] : items).join(", ");
}

function braces(items: string[], missing: number): string {
  return items.length || missing ? `{ ${list(items, missing)} }` : "{}";
}
