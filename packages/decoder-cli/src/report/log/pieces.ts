// Says where each block of a writer belongs among that writer's records. The header of a filtered
// block does not tell: it counts only what the filter passed.

import { readBlock } from "@mlog/format";
import type { Block } from "../../model/block.js";
import type { Missing } from "./log.js";

/** A block whose records have numbers from `from` up to `to`. */
export interface BlockPiece {
  from: number;
  to: number;
  block: Block;
}

/** What a filter's stream lacks, to be shown before the record with the number `from`. */
export interface GapPiece {
  from: number;
  missing: Missing;
}

export type Piece = BlockPiece | GapPiece;

type Span = [from: number, to: number];

/** Takes the blocks of one writer, and gives pieces in the order of their `from`. */
export function piecesOf(blocks: readonly Block[]): Piece[] {
  const whole: BlockPiece[] = [];
  const byFilter = new Map<number, Block[]>();
  for (const block of [...blocks].sort(byHeader)) {
    const { filter, first, count } = block;
    if (filter === undefined) whole.push({ from: first, to: first + count, block });
    else if (!byFilter.get(filter)?.push(block)) byFilter.set(filter, [block]);
  }
  const spans = unbrokenSpans(whole);
  const filtered = [...byFilter.values()].flatMap((series) => filteredPieces(series, spans));
  return [...whole, ...filtered].sort((a, b) => a.from - b.from);
}

/** Why records are missing before a block. */
export function gapKind({ oldest, afterFilter }: Block, isFirstOfSeries: boolean): Missing["kind"] {
  return oldest ? "overwritten" : isFirstOfSeries || afterFilter ? "earlier" : "lost";
}

/** An empty block comes first, because it is the one that explains a gap. */
function byHeader(a: Block, b: Block): number {
  return a.first - b.first || Math.sign(a.count) - Math.sign(b.count) || b.count - a.count;
}

function unbrokenSpans(whole: readonly BlockPiece[]): Span[] {
  const spans: Span[] = [];
  for (const { from, to, block } of whole) {
    if (block.reserved) continue;
    const last = spans.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else spans.push([from, to]);
  }
  return spans;
}

/** A stream's gap is left out if it lies within one of the `complete` spans. */
function filteredPieces(series: readonly Block[], complete: readonly Span[]): Piece[] {
  const pieces: Piece[] = [];
  /** The next number by the headers' count, and by the records' own numbers. */
  let next = 0;
  let reached = 0;
  /** The gaps since the last record. Which records they stand for, only the next one bounds. */
  let gaps: Missing[] = [];

  function addGap(kind: Missing["kind"], end: number): void {
    if (end > next) gaps.push({ kind, records: end - next, extent: "filtered" });
    next = Math.max(next, end);
  }

  for (const block of series) {
    const end = block.first + block.count;
    if (end <= next) continue;
    addGap(gapKind(block, next === 0), block.first);
    const span = spanOf(block);
    if (!span) {
      addGap("lost", end);
      continue;
    }
    const [from, to] = span;
    const isMadeUp =
      gaps.length > 0 && to > reached && complete.some(([a, b]) => a <= reached && to <= b);
    if (!isMadeUp) for (const missing of gaps) pieces.push({ from: reached || from, missing });
    pieces.push({ from, to, block });
    gaps = [];
    next = end;
    reached = Math.max(reached, to);
  }
  return pieces.concat(gaps.map((missing) => ({ from: reached, missing })));
}

/** Returns nothing for a block that is empty or malformed. */
function spanOf({ bytes, count }: Block): Span | undefined {
  try {
    const numbers = readBlock(bytes).map(({ index }) => index);
    if (!count || numbers.length !== count) return undefined;
    numbers.sort((a, b) => a - b);
    return [numbers[0], numbers[count - 1] + 1];
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
