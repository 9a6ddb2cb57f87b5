// Tells apart the version 1 lines of writers that printed at once, each in its own order.

import { MAX_DOUBTFUL, matchHalves } from "./halves.js";
import { isFree, mayEnd, type Open, shapeOf } from "./open-block.js";
import { isUsedAt, type Part, sealedLength } from "./parts.js";

export interface Tangle {
  /** The lines around the block, and the blocks that are open. */
  lines: readonly Part[];
  blocks: readonly Open[];
  /** Returns whether this many steps of work may still be done. */
  afford(steps: number): boolean;
}

/** The rest of a block. A match is proved if the lines that it leaves fill the other blocks. */
export function untangle(open: Open, tangle: Tangle): Part[] | undefined {
  return matchesOf(open, tangle).find((parts) => {
    const end = parts[parts.length - 1];
    const within = tangle.lines.filter(({ place }) => open.part.place < place && place < end.place);
    let left = without(within.filter(isMiddle), parts);
    for (const rival of tangle.blocks) {
      if (!left.length || rival === open || rival.part.place > end.place) continue;
      const rests = matchesOf(rival, tangle).map((match) => without(left, match));
      left = rests.sort((a, b) => a.length - b.length)[0] ?? left;
    }
    return !left.length;
  });
}

function matchesOf(open: Open, tangle: Tangle): Part[][] {
  if (open.matches) return open.matches;
  const { count, rest } = shapeOf(open);
  const { place } = open.first[open.first.length - 1];
  const later = tangle.lines.filter((line) => line.place > place);
  const ends = later
    .slice(count, 2 * count + MAX_DOUBTFUL)
    .filter(({ data }) => mayEnd(open, data));
  if (!ends.length || !tangle.afford(tangle.lines.length * tangle.blocks.length)) return [];
  // A block that is done may have taken this one's line in place of an equal one of its own.
  const free = new Set(tangle.lines.filter(isMiddle).map(({ data }) => data));
  const shared = sharedLines(tangle);
  // Two blocks may well be of one length.
  const matches = ends.slice(0, 2).flatMap((end) => {
    const middles = later.filter(({ place, data }) => place < end.place && free.has(data));
    const doubtful = new Set(middles.filter((line) => shared.has(line) || !isFree(line)));
    const isFeasible = middles.length >= count && doubtful.size <= MAX_DOUBTFUL;
    if (!isFeasible || !tangle.afford(4 * 2 ** (doubtful.size / 2))) return [];
    return matchHalves({ lead: open.lead, place, count, middles, rest, ends: [end] }, doubtful);
  });
  if (matches.length) open.matches = matches;
  return matches;
}

/** The lines at which more than one block is under way. */
function sharedLines({ lines, blocks }: Tangle): Set<Part> {
  const shared = new Set<Part>();
  let ended = 0;
  for (const line of lines) {
    const begun = blocks.filter(({ part }) => part.place < line.place);
    if (begun.length - ended > 1) shared.add(line);
    if (!isUsedAt(line, 0) && begun.some((open) => mayEnd(open, line.data) && !isFree(line)))
      ended++;
  }
  return shared;
}

function isMiddle(line: Part): boolean {
  return isFree(line) && !sealedLength(line.data);
}

/** Each of `taken` removes one line with its data. */
function without(lines: readonly Part[], taken: readonly Part[]): Part[] {
  const left = [...lines];
  for (const { data } of taken) {
    const at = left.findIndex((line) => line.data === data);
    if (at >= 0) left.splice(at, 1);
  }
  return left;
}
