// A record that defines a site, string or shape changes the tables before it is committed. If it then
// fails, for lack of room or because the stack overflows, the tables must forget it: they would
// give later records the wrong text.

import { Span } from "@mlog/format";
import { Offset, type Ring } from "../ring/ring.js";

/** Marks the write position as invalid. If this record is never committed, the next rolls it back. */
export function saveUndo(ring: Ring): void {
  if (ring.at === Offset.Failed) return;
  ring.undoAt = ring.at;
  ring.undoSites = ring.siteCount;
  ring.undoStrings = ring.stringCount;
  ring.undoShapes = ring.shapeCount;
  ring.at = Offset.Failed;
}

export function rollBack(ring: Ring): void {
  if (ring.at !== Offset.Failed) return;
  if (ring.siteCount > ring.undoSites) ring.sites[--ring.siteCount % Span.KnownSite] = 0;
  ring.stringCount = ring.undoStrings;
  ring.shapeCount = ring.undoShapes;
  ring.at = ring.undoAt;
}
