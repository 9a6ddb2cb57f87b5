// Tells apart the version 1 lines of writers that printed at once: by the text around the lines, such
// as a pod's name, or else by the blocks' checksums, since each writer's lines keep their order.

import { Header } from "@mlog/format";
import {
  type Candidates,
  crcAfterZeros,
  crcBefore,
  isFree,
  mayEnd,
  type OpenBlock,
  shapeOf,
} from "./checksum-search.js";
import { addToCrc, numberAt } from "./digits.js";
import { isUsedAt, type Part, type Start, sealedLength } from "./parts.js";

/** Only this many of the nearest words on either side count. */
const MAX_WORDS = 32;

export interface LabelledPart extends Part {
  before: string;
  after: string;
  /** The words of both, each at a fixed index. They are made when first needed. */
  words?: (string | undefined)[];
  /** The blocks that may start so near its end that their length is in the next line. */
  cutStarts: Start[];
}

function wordsOf(line: LabelledPart): (string | undefined)[] {
  if (!line.words) {
    const before = line.before.match(/[\w.-]+/g)?.reverse() ?? [];
    const after = line.after.match(/[\w.-]+/g) ?? [];
    const count = Math.min(MAX_WORDS, Math.max(before.length, after.length));
    line.words = Array.from({ length: count }, (_, i) => [before[i], after[i]]).flat();
  }
  return line.words;
}

/**
 * Nothing says which word is a name and which a time. So for each word of `own` that only some of
 * the lines share, this gives those lines. Those that share all such words come first.
 */
export function groupsLike(own: LabelledPart, lines: readonly LabelledPart[]): LabelledPart[][] {
  const groups = wordsOf(own)
    .map((word, i) => lines.filter((line) => wordsOf(line)[i] === word))
    .filter(({ length }) => length > 0 && length < lines.length);
  if (groups.length < 2) return groups;
  const sets = groups.map((group) => new Set(group));
  return [lines.filter((line) => sets.every((set) => set.has(line))), ...groups];
}

interface MixedLines {
  /** The lines around the block, and the blocks that are open. */
  lines: readonly Part[];
  blocks: readonly OpenBlock[];
  /** Returns whether this many steps of work may still be done. */
  afford(steps: number): boolean;
}

/** The rest of a block. A match is proved if the lines that it leaves fill the other blocks. */
export function separateWriters(open: OpenBlock, mixed: MixedLines): Part[] | undefined {
  return matchesOf(open, mixed).find((parts) => {
    const end = parts[parts.length - 1];
    const within = mixed.lines.filter(({ place }) => open.part.place < place && place < end.place);
    let left = without(within.filter(isMiddle), parts);
    for (const rival of mixed.blocks) {
      if (!left.length || rival === open || rival.part.place > end.place) continue;
      const rests = matchesOf(rival, mixed).map((match) => without(left, match));
      left = rests.sort((a, b) => a.length - b.length)[0] ?? left;
    }
    return !left.length;
  });
}

function matchesOf(open: OpenBlock, mixed: MixedLines): Part[][] {
  if (open.matches) return open.matches;
  const { count, rest } = shapeOf(open);
  const { place } = open.first[open.first.length - 1];
  const later = mixed.lines.filter((line) => line.place > place);
  const ends = later
    .slice(count, 2 * count + MAX_DOUBTFUL)
    .filter(({ data }) => mayEnd(open, data));
  if (!ends.length || !mixed.afford(mixed.lines.length * mixed.blocks.length)) return [];
  // A block that is done may have taken this one's line in place of an equal one of its own.
  const free = new Set(mixed.lines.filter(isMiddle).map(({ data }) => data));
  const shared = sharedLines(mixed);
  // Two blocks may well be of one length.
  const matches = ends.slice(0, 2).flatMap((end) => {
    const middles = later.filter(({ place, data }) => place < end.place && free.has(data));
    const doubtful = new Set(middles.filter((line) => shared.has(line) || !isFree(line)));
    const isFeasible = middles.length >= count && doubtful.size <= MAX_DOUBTFUL;
    if (!isFeasible || !mixed.afford(4 * 2 ** (doubtful.size / 2))) return [];
    return matchingPicks({ lead: open.lead, place, count, middles, rest, ends: [end] }, doubtful);
  });
  if (matches.length) open.matches = matches;
  return matches;
}

/** The lines at which more than one block is under way. */
function sharedLines({ lines, blocks }: MixedLines): Set<Part> {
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

/** With this many lines in doubt, each half has half a million picks. */
const MAX_DOUBTFUL = 38;
const MAX_MATCHES = 32;

/** Gets the CRC of a pick, its number of lines, and a bit for each doubtful line that it has. */
type OnPick = (crc: number, count: number, bits: number) => void;

/**
 * Finds every way to pick a block's lines, in their order, that matches its checksum.
 * It tries all picks from the first half of the lines against all from the second, which takes the
 * square root of the time for trying each. With so many picks, some match by chance, so the caller
 * needs another proof. Lines that are not `doubtful` are in every pick.
 */
function matchingPicks(candidates: Candidates, doubtful: ReadonlySet<Part>): Part[][] {
  const { lead, count, middles, rest, ends } = candidates;
  const pivot = [...doubtful][Math.floor(doubtful.size / 2)];
  const at = pivot ? middles.indexOf(pivot) : 0;
  const [left, right] = [middles.slice(0, at), middles.slice(at)];
  const goal = crcBefore(~numberAt(lead, Header.Checksum, 4), ends[0].data.slice(0, rest));

  const byCount = Array.from({ length: count + 1 }, () => new Map<number, number>());
  eachPick(right, doubtful, 0, (crc, picked, bits) => byCount[picked]?.set(crc, bits));
  const matches = new Map<string, Part[]>();
  eachPick(left, doubtful, addToCrc(-1, lead.slice(Header.Length)), (crc, picked, bits) => {
    if (picked > count || matches.size >= MAX_MATCHES) return;
    for (let i = picked; i < count; i++) crc = crcAfterZeros(crc);
    const others = byCount[count - picked].get(crc ^ goal);
    if (others === undefined) return;
    const parts = [...pickOf(left, doubtful, bits), ...pickOf(right, doubtful, others), ends[0]];
    // Equal lines give one block in several ways.
    matches.set(parts.map(({ data }) => data).join(""), parts);
  });
  return [...matches.values()];
}

function eachPick(lines: Part[], doubtful: ReadonlySet<Part>, start: number, onPick: OnPick): void {
  const sums = lines.map(({ data }) => addToCrc(0, data));
  const inDoubt = lines.map((line) => doubtful.has(line));
  function pick(at: number, crc: number, count: number, bits: number, bit: number): void {
    for (; at < lines.length; at++, count++) {
      if (inDoubt[at]) {
        pick(at + 1, crc, count, bits, bit << 1);
        bits |= bit;
        bit <<= 1;
      }
      crc = crcAfterZeros(crc) ^ sums[at];
    }
    onPick(crc, count, bits);
  }
  pick(0, start, 0, 0, 1);
}

function pickOf(lines: Part[], doubtful: ReadonlySet<Part>, bits: number): Part[] {
  let bit = 0;
  return lines.filter((line) => !doubtful.has(line) || (bits >> bit++) & 1);
}
