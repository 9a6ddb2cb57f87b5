// What is shown of objects that the program did not define, and of those that choose for themselves.

import { REDACTED } from "../format/wire.js";
import { host } from "../host/host.js";
import { type Loose, native } from "../host/native.js";

declare const FOR_NODE: boolean;

export const INSPECT = host.Symbol?.for("nodejs.util.inspect.custom") as symbol;

// The platform's objects keep their state in getters, of which some are slow, huge or secret. So
// lists say which are read.

/**
 * What stands for a request, a response, their parts, or the settings of axios. Their own `toJSON`
 * or custom inspect would show credentials. Undefined for any other object.
 */
export function httpSummary(value: Loose, brand: string): Loose | undefined {
  if (/^(Request|Response)$/.test(brand) || ("transformRequest" in value && value.headers))
    return pick(value, "method baseURL url status statusText headers", []);
  if (/Headers$|URLSearchParams|FormData/.test(brand))
    return fromPairs(value as never, /Headers/.test(brand));
  return FOR_NODE ? native.summarize?.(value) : undefined;
}

/** A key that comes again gets a list of its values. */
export function fromPairs(pairs: Iterable<[string, unknown]>, isHeaders: boolean): Loose {
  const summary: Loose = Object.create(null);
  for (const [key, item] of Array.from(pairs)) {
    const shown =
      isHeaders && /(auth|authorization|cookie|jwt|key|password|secret|session|token)$/i.test(key)
        ? REDACTED
        : item;
    summary[key] = key in summary ? [summary[key], shown].flat() : shown;
  }
  return summary;
}

/** What stands for an event, an element, a file or the like. */
export function platformSummary(value: Loose): Loose {
  // What frameworks hang on a node or a window is theirs, and leads to the whole page.
  return pick(
    value,
    "type tagName id name src url status message filename lineno colno code key size aborted reason error detail data target",
    value.nodeType || value.window ? [] : Object.keys(value),
  );
}

function pick(value: Loose, listed: string, more: string[]): Loose {
  const summary: Loose = {};
  for (const key of listed.split(" ").concat(more)) {
    const item = value[key] ?? "";
    if (item !== "" && typeof item !== "function") summary[key] = item;
  }
  return summary;
}

/** What the object's `toJSON` or custom inspect gives, or else the object itself. */
export function shownBy(value: Loose): unknown {
  if (typeof value.toJSON === "function") return value.toJSON();
  const inspect = value[INSPECT];
  if (typeof inspect !== "function") return value;
  return FOR_NODE ? inspect.apply(value, native.inspectWith) : inspect.call(value);
}
