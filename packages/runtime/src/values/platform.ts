// The platform's objects keep their state in getters, of which some are slow, huge or secret.
// So these lists say which are read.

import type { Loose } from "./draft.js";

const HTTP_KEYS = "method baseURL url status statusCode statusText headers";

/** Of events, elements, files, sockets and signals. */
const OTHER_KEYS = `type tagName id className name src url responseURL status readyState message filename lineno colno \
code key clientX clientY loaded total size aborted signal reason error detail data target`;

/** The names of headers that carry credentials. */
export const CREDENTIAL: RegExp =
  /jwt|(authorization|auth|cookie|token|secret|key|password|session(-?id)?)$/i;

/** A request or response of fetch or of Node, or the settings of a request that axios made. */
export function isHttp(value: Loose, brand: string): boolean {
  return !!(
    brand === "Request" ||
    brand === "Response" ||
    value.rawHeaders ||
    value.transformRequest
  );
}

export function httpSummary(value: Loose): Loose {
  return pick(value, HTTP_KEYS.split(" "));
}

export function platformSummary(value: Loose): Loose {
  // What frameworks hang on a node or a window is theirs, and leads to the whole page.
  const own = value.nodeType || value.window ? [] : Object.keys(value);
  return pick(value, OTHER_KEYS.split(" ").concat(own));
}

function pick(value: Loose, keys: string[]): Loose {
  const summary: Loose = {};
  for (const key of keys) {
    const item = value[key] ?? "";
    if (item !== "" && typeof item !== "function") summary[key] = item;
  }
  return summary;
}
