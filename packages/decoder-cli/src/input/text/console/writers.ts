// Tells the writers of version 1 lines apart by the text around the lines, such as a pod's name.

import type { Part, Start } from "./parts.js";

/** Only this many of the nearest words on either side count. */
const MAX_WORDS = 32;

export interface Labelled extends Part {
  before: string;
  after: string;
  /** The words of both, each at a fixed index. They are made when first needed. */
  words?: (string | undefined)[];
  /** The blocks that may start so near its end that their length is in the next line. */
  cutStarts: Start[];
}

function wordsOf(line: Labelled): (string | undefined)[] {
  if (!line.words) {
    const before = line.before.match(/[\w.-]+/g)?.reverse() ?? [];
    const after = line.after.match(/[\w.-]+/g) ?? [];
    const count = Math.min(MAX_WORDS, Math.max(before.length, after.length));
    line.words = Array.from({ length: 2 * count }, (_, i) => (i % 2 ? after : before)[i >> 1]);
  }
  return line.words;
}

/**
 * Nothing says which word is a name and which a time. So for each word of `own` that only some of
 * the lines share, this gives those lines. Those that share all such words come first.
 */
export function groupsLike(own: Labelled, lines: readonly Labelled[]): Labelled[][] {
  const groups = wordsOf(own)
    .map((word, i) => lines.filter((line) => wordsOf(line)[i] === word))
    .filter(({ length }) => length > 0 && length < lines.length);
  if (groups.length < 2) return groups;
  const sets = groups.map((group) => new Set(group));
  return [lines.filter((line) => sets.every((set) => set.has(line))), ...groups];
}
