// A site's message with its named fields, as fixed parts around its values. It lets the fast paths
// give the text of `ownMessage` without building that string.

import type { Hint } from "../map/hints.js";
import { namedKeys } from "../map/map.js";
import { fieldText } from "../values/inspect.js";
import { applyHint } from "../values/printf.js";
import type { KnownSite } from "./record.js";

/** How a value is shown: as by a bare `%s`, as a named field, or by another hint. */
export type Hole = "bare" | "named" | Hint;

export type Primitive = undefined | null | boolean | number | string;

export interface MessageLayout {
  /** A value stands between each two. */
  parts: string[];
  holes: Hole[];
  /** The keys of its named fields. */
  keys: readonly string[];
}

/** A site with a spread has none, since its keys are in the log. */
export function messageLayout({ site, text }: KnownSite): MessageLayout | undefined {
  const keys = namedKeys(site) ?? [];
  if (keys === "spread") return undefined;
  const parts = [...text.parts];
  const holes = text.hints.map(holeOf);
  for (const key of keys) {
    parts[parts.length - 1] += ` ${fieldText(key)}=`;
    parts.push("");
    holes.push("named");
  }
  return { parts, holes, keys };
}

export function holeOf(hint: Hint): Hole {
  return hint.conversion === "s" && hint.width === 0 && hint.precision === undefined
    ? "bare"
    : hint;
}

export function holeText(hole: Hole, value: Primitive): string {
  if (hole === "bare") return String(value);
  return hole === "named" ? fieldText(value) : applyHint(hole, value);
}
