// A site's message with its named fields, as fixed parts around its values. It lets a search
// tell what `ownMessage` can hold without building that string.

import { type Hint, namedKeys } from "@mlog/format";
import { fieldText, isBare, type KnownSite } from "@mlog/format/render";

/** How a value is shown: as by a bare `%s`, as a named field, or by another hint. */
export type Hole = "bare" | "named" | Hint;

export interface MessageLayout {
  /** A value stands between each two. */
  parts: string[];
  holes: Hole[];
}

/** A site with a spread has none, since its keys are in the log. */
export function messageLayout({ site, text }: KnownSite): MessageLayout | undefined {
  const keys = namedKeys(site) ?? [];
  if (keys === "spread") return undefined;
  const parts = [...text.parts];
  const holes = text.hints.map((hint): Hole => (isBare(hint) ? "bare" : hint));
  for (const key of keys) {
    parts[parts.length - 1] += ` ${fieldText(key)}=`;
    parts.push("");
    holes.push("named");
  }
  return { parts, holes };
}
