// Finds which lines of version 1 make up a block, by its checksum.

import { Header } from "@mlog/format";
import { addToCrc, FULL_SIZE, numberAt } from "./digits.js";
import { hasMagicAt, isUsedAt, type Part, type Start } from "./parts.js";

/** A block whose length is known, and whose end has not been found. */
export interface OpenBlock extends Start {
  /** The one or two lines that hold its `lead`. */
  first: Part[];
  lead: string;
  length: number;
  /** The place at which it is searched for again. */
  due: number;
  /** How many lines the latest search could choose from. */
  choices?: number;
  steps: number;
  /** The ways to fill it that match its checksum, of which another block has to prove one. */
  matches?: Part[][];
}

export function isOpen({ part, offset }: OpenBlock): boolean {
  return !isUsedAt(part, offset);
}

/** How many full lines follow a block's lead, and how many bytes after those. */
export function shapeOf({ lead, length }: OpenBlock): { count: number; rest: number } {
  const count = Math.floor((length - lead.length - 1) / FULL_SIZE);
  return { count, rest: length - lead.length - count * FULL_SIZE };
}

export function endsExactly(open: OpenBlock, data: string): boolean {
  return shapeOf(open).rest === data.length;
}

/** A block ends with its line, or else the next block of a dump follows it. */
export function mayEnd(open: OpenBlock, data: string): boolean {
  const { rest } = shapeOf(open);
  return rest <= data.length && hasMagicAt(data, rest);
}

/** Whether it may lie in the middle of a block that is still open. */
export function isFree({ data, used }: Part): boolean {
  return data.length === FULL_SIZE && !used.length;
}

/** A block of which the first bytes are known, and the lines that may hold the others. */
export interface Candidates {
  lead: string;
  /** The place of the lead's last line. */
  place: number;
  /** How many full lines follow, from among `middles`, which are in the order of the input. */
  count: number;
  middles: readonly Part[];
  /** How many bytes follow those, from one of `ends`. */
  rest: number;
  ends: readonly Part[];
}

/** What a full line of zeros makes of each byte of a CRC. With it, a step costs four lookups. */
let shifts: Int32Array | undefined;

export function crcAfterZeros(crc: number): number {
  shifts ??= Int32Array.from({ length: 1024 }, (_, i) =>
    addToCrc((i & 255) << (8 * (i >> 8)), "\0".repeat(FULL_SIZE)),
  );
  return (
    shifts[crc & 255] ^
    shifts[256 + ((crc >>> 8) & 255)] ^
    shifts[512 + ((crc >>> 16) & 255)] ^
    shifts[768 + (crc >>> 24)]
  );
}

/** The CRC from which these bytes lead to `crc`. Each step undoes one bit. */
export function crcBefore(crc: number, bytes: string): number {
  for (let at = bytes.length - 1; at >= 0; at--) {
    for (let bit = 0; bit < 8; bit++) crc = crc < 0 ? ((crc ^ 0xedb88320) << 1) | 1 : crc << 1;
    crc ^= bytes.charCodeAt(at);
  }
  return crc;
}

/**
 * Which line is likeliest to come next. Where writers are `mixed`, it is the one after the latest,
 * or as far on as last time. Where lines are shuffled, it is the first that has not been taken.
 */
export type Disorder = "mixed" | "shuffled" | "shuffled backwards";

/**
 * Tries the likeliest orders first: any other line than the likeliest costs more the further it is.
 * Returns the lines after the lead, if they were found within `limit` steps, and the steps taken.
 */
export function search(
  candidates: Candidates,
  disorder: Disorder,
  limit: number,
): [parts: Part[] | undefined, steps: number] {
  const { lead, count, middles, rest, ends } = candidates;
  const checksum = ~numberAt(lead, Header.Checksum, 4);
  const goals = new Map(ends.map((end) => [crcBefore(checksum, end.data.slice(0, rest)), end]));
  const indexes = new Map(middles.map(({ place }, i) => [place, i]));
  const sums: (number | undefined)[] = middles.map(() => undefined);
  const isTaken = new Uint8Array(middles.length);
  const origin = middles.filter(({ place }) => place < candidates.place).length - 0.5;
  const heading = disorder === "shuffled backwards" ? -1 : 1;
  const path: Part[] = [];
  let steps = 0;
  let hasMore = true;

  function step(i: number, crc: number, from: number, allowance: number): boolean {
    const part = middles[i];
    sums[i] ??= addToCrc(0, part.data);
    isTaken[i] = 1;
    path.push(part);
    const next = crcAfterZeros(crc) ^ sums[i];
    const isFound =
      disorder === "mixed"
        ? goOn(next, i, part.place, part.place - from, allowance)
        : goOn(next, origin, from, heading, allowance);
    if (isFound) return true;
    isTaken[i] = 0;
    path.pop();
    return false;
  }

  /** `at` is the index of the line at `place`, or lies between two indexes. */
  function goOn(crc: number, at: number, place: number, stride: number, left: number): boolean {
    // Each end is another chance of a false match, so it counts against the limit.
    steps += path.length < count ? 1 : goals.size;
    if (path.length === count) {
      const end = goals.get(crc);
      if (end) path.push(end);
      return end !== undefined;
    }
    const again = Math.abs(stride) > 1 ? indexes.get(place + stride) : undefined;
    if (again !== undefined && !isTaken[again] && step(again, crc, place, left)) return true;
    const forward = stride < 0 ? -1 : 1;
    for (let turn = 0; turn < 2; turn++) {
      const direction = turn === 0 ? forward : -forward;
      let i = direction > 0 ? Math.floor(at + 1) : Math.ceil(at - 1);
      for (let passed = 0; i >= 0 && i < middles.length && steps < limit; i += direction) {
        if (isTaken[i]) continue;
        // Once past its first lines, a shuffled block hardly goes back behind its start.
        const turnCost = disorder === "mixed" ? 1 : 1 + Math.floor(path.length / 2);
        const cost = turn * turnCost + bitLength(passed++);
        hasMore ||= cost > left;
        if (cost > left) break;
        if (i !== again && step(i, crc, place, left - cost)) return true;
      }
    }
    return false;
  }

  const crc = addToCrc(-1, lead.slice(Header.Length));
  for (let allowance = 0; hasMore && steps < limit && count <= middles.length; allowance++) {
    hasMore = false;
    if (goOn(crc, origin, candidates.place, heading, allowance)) return [path, steps];
  }
  return [undefined, steps];
}

function bitLength(count: number): number {
  return 32 - Math.clz32(count);
}
