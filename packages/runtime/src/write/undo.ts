// A record that defines a site or string changes the tables before it is committed. If it then
// fails, for lack of room or because the stack overflows, the tables must forget it: they would
// give later records the wrong text.

import { Span } from "../format/wire.js";
import { Offset, type Ring } from "../ring/ring.js";

/** Spoils `ring.at`, so that the next record takes the slow path unless a commit mends it. */
export function saveUndo(ring: Ring): void {
  if (ring.at === Offset.Failed) return;
  ring.undoAt = ring.at;
  ring.undoSites = ring.siteCount;
  ring.undoStrings = ring.stringCount;
  ring.at = Offset.Failed;
}

export function rollBack(ring: Ring): void {
  if (ring.at !== Offset.Failed) return;
  if (ring.siteCount > ring.undoSites) ring.sites[--ring.siteCount % Span.KnownSite] = 0;
  ring.stringCount = ring.undoStrings;
  ring.at = ring.undoAt;
}
