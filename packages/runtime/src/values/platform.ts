// What is shown of objects that the program did not define, and of those that choose for themselves.

import { REDACTED } from "@mlog/format";
import { host } from "../host/host.js";
import { type KeyTest, type Loose, native } from "../host/native.js";

declare const FOR_NODE: boolean;

export const INSPECT = host.Symbol?.for("nodejs.util.inspect.custom") as symbol;

// The platform's objects keep their state in getters, of which some are slow, huge or secret. So
// lists say which are read.

/**
 * What stands for a request, a response, their parts, or the settings of axios. Their own `toJSON`
 * or custom inspect would show credentials. Undefined for any other object.
 */
export function httpSummary(value: Loose, brand: string, secrets: KeyTest): Loose | undefined {
  if (/^(Request|Response)$/.test(brand) || isAxiosSettings(value))
    return pick(value, "method baseURL url status statusText headers", []);
  if (/Headers$|URLSearchParams|FormData/.test(brand))
    return fromPairs(value as never, /Headers/.test(brand) ? secrets : undefined);
  return FOR_NODE ? native.summarize?.(value, secrets) : undefined;
}

// Data may have any keys, but it has no functions. So an object is recognised by those.

function isAxiosSettings(value: Loose): boolean {
  if (!("transformRequest" in value)) return false;
  const { transformRequest: steps, headers } = value;
  return (
    typeof (Array.isArray(steps) ? steps[0] : steps) === "function" ||
    typeof (headers as Loose | undefined)?.toJSON === "function"
  );
}

export function isEmitter(value: unknown): boolean {
  return typeof (value as Loose | undefined)?.emit === "function";
}

/**
 * A key that comes again gets a list of its values. `secrets` is given for headers, among which
 * `appkey` counts as `app-key` does.
 */
export function fromPairs(pairs: Iterable<[string, unknown]>, secrets?: KeyTest): Loose {
  const summary: Loose = Object.create(null);
  for (const [key, item] of Array.from(pairs)) {
    const shown = secrets?.hides(key.replace(/(auth|jwt|key|session)$/i, "-$1")) ? REDACTED : item;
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
