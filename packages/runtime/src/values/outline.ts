// Decides what a value is logged as. An object with entries becomes a draft, for `snapshot` to fill.

import { BlockFormat, group, Kind, type WireValue } from "../format/wire.js";
import { host } from "../host/host.js";
import { native } from "../host/native.js";
import { draft, type Loose, text, Zone } from "./draft.js";
import { httpSummary, isHttp, platformSummary } from "./platform.js";

const INSPECT = host.Symbol?.for("nodejs.util.inspect.custom") as symbol;
const objectToString = Object.prototype.toString;

/** `isShown` says that the value came from a `toJSON` or a custom inspect, which is asked only once. */
export function outline(value: unknown, isShown?: boolean): WireValue {
  if (typeof value !== "object") return outlineScalar(value);
  if (!value) return value;
  const object = value as Loose;
  // Plain arrays and objects are by far the most common, and are spared the other questions.
  if (!object.toJSON && !object[INSPECT]) {
    if (Array.isArray(value)) return draft(Kind.Array, [], value);
    if (
      value.constructor === Object &&
      value.toString === objectToString &&
      !object.transformRequest
    )
      return draft(Kind.Object, [""], value);
  }
  return outlineObject(object, isShown);
}

function outlineScalar(value: unknown): WireValue {
  if (typeof value === "symbol") return text(String(value));
  if (typeof value === "function") return text(`[Function ${value.name || "anonymous"}]`);
  if (typeof value !== "bigint") return value as WireValue;
  // Decimal digits take seconds for a huge number. One that no block can hold stays hexadecimal.
  const hex = value.toString(16);
  const isHuge = hex.length > BlockFormat.MaxSize;
  return group(Kind.BigInt, [isHuge ? hex.replace(/\b/, "0x") : String(value)]);
}

function outlineObject(value: Loose, isShown?: boolean): WireValue {
  // Unlike `instanceof`, this also knows the objects of other realms.
  const brand = objectToString.call(value).slice(8, -1);
  const builtIn = brand !== "Object" && ((host as Loose)[brand] as Loose | undefined);
  const className = value.constructor?.name;
  const name = typeof className === "string" && className !== "Object" ? className : "";

  if (brand === "Error" || value instanceof Error) {
    // The `toJSON` of axios leaves out the response, which is what explains the error.
    const shown = isShown || value.isAxiosError ? value : shownBy(value, builtIn);
    const source = shown && typeof shown === "object" ? shown : { code: value.code };
    // A subclass inherits the name of the standard class that it extends.
    const isInherited = (value.name as string) in host && !Object.hasOwn(value, "name");
    const made = draft(
      Kind.Error,
      [(isInherited && name) || String(value.name)],
      source,
      Zone.Http,
    );
    made.error = value;
    return made;
  }
  if (brand === "Date") return group(Kind.Date, [+value]);
  if (/^(Uint8Array|DataView|.*ArrayBuffer)$/.test(brand)) return copyBytes(value as never);

  // These come before `shownBy`: Node's own custom inspect would print their credentials.
  const zone = /Headers$/.test(brand) ? Zone.Headers : Zone.Plain;
  if (/^(Headers|URLSearchParams|FormData)$/.test(brand))
    return draft(Kind.Object, [brand], value, zone, entriesOf(value));
  const summary = native.summarize?.(value) || (isHttp(value, brand) && httpSummary(value));
  if (summary) return draft(Kind.Object, [name], summary, Zone.Http);

  const shown = isShown ? value : shownBy(value, builtIn);
  if (shown !== value) {
    if (zone) return draft(Kind.Object, [brand], shown as Loose, zone);
    return typeof shown === "string" ? text(shown) : outline(shown, true);
  }
  if (/Array$/.test(brand)) return draft(Kind.Array, [], value);
  if (brand === "Map" || brand === "Set")
    return draft(brand === "Map" ? Kind.Map : Kind.Set, [], value, zone, entriesOf(value));
  // An object that describes itself, such as a RegExp, is taken at its word.
  const described = typeof value.toString === "function" && String(value);
  if (described && !/^\[object /.test(described)) return text(described);
  return draft(Kind.Object, [name], builtIn ? platformSummary(value) : value);
}

/** What the object's class shows of it, which may be the object itself. */
function shownBy(value: Loose, builtIn: Loose | false | undefined): unknown {
  if (typeof value.toJSON === "function") return value.toJSON();
  const inspect = value[INSPECT];
  // That of a built-in class gives a finished text, in which no key could be redacted.
  if (
    typeof inspect !== "function" ||
    inspect === (builtIn && (builtIn.prototype as Loose)?.[INSPECT])
  )
    return value;
  return inspect.call(
    value,
    8,
    { depth: 8, breakLength: Infinity, stylize: String },
    native.inspect,
  );
}

function entriesOf(value: Loose): Iterator<unknown[]> {
  return (value as unknown as Map<unknown, unknown>).entries();
}

function copyBytes(source: Uint8Array): WireValue {
  const { byteLength } = source;
  const size = Math.min(byteLength, BlockFormat.MaxSize);
  const kept = new Uint8Array(
    new Uint8Array(source.buffer || source, source.byteOffset || 0, size),
  );
  return size < byteLength ? group(Kind.Cut, [byteLength - size, kept]) : kept;
}
