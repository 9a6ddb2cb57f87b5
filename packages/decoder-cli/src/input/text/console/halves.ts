// Finds every way to pick a block's lines, in their order, from those of writers that printed at once.

import { Header } from "@mlog/format";
import { addToCrc, numberAt } from "./digits.js";
import type { Part } from "./parts.js";
import { before, type Puzzle, shifted } from "./search.js";

/** With this many lines in doubt, each half has half a million picks. */
export const MAX_DOUBTFUL = 38;
const MAX_MATCHES = 32;

/** Gets the CRC of a pick, its number of lines, and a bit for each doubtful line that it has. */
type OnPick = (crc: number, count: number, bits: number) => void;

/**
 * Tries all picks from the first half of the lines against all from the second, which takes the
 * square root of the time for trying each. So many picks can match a checksum by chance, so the
 * caller needs another proof. Lines that are not `doubtful` are in every pick.
 */
export function matchHalves(puzzle: Puzzle, doubtful: ReadonlySet<Part>): Part[][] {
  const { lead, count, middles, rest, ends } = puzzle;
  const pivot = [...doubtful][doubtful.size >> 1];
  const at = pivot ? middles.indexOf(pivot) : 0;
  const [left, right] = [middles.slice(0, at), middles.slice(at)];
  const goal = before(~numberAt(lead, Header.Checksum, 4), ends[0].data.slice(0, rest));

  const byCount = Array.from({ length: count + 1 }, () => new Map<number, number>());
  eachPick(right, doubtful, 0, (crc, picked, bits) => byCount[picked]?.set(crc, bits));
  const matches = new Map<string, Part[]>();
  eachPick(left, doubtful, addToCrc(-1, lead.slice(Header.Length)), (crc, picked, bits) => {
    if (picked > count || matches.size >= MAX_MATCHES) return;
    for (let i = picked; i < count; i++) crc = shifted(crc);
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
      crc = shifted(crc) ^ sums[at];
    }
    onPick(crc, count, bits);
  }
  pick(0, start, 0, 0, 1);
}

function pickOf(lines: Part[], doubtful: ReadonlySet<Part>, bits: number): Part[] {
  let bit = 0;
  return lines.filter((line) => !doubtful.has(line) || (bits >> bit++) & 1);
}
