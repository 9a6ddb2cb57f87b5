// From an offset in a text to its line.

/** What ends a line in JavaScript. */
export const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/g;

/** The offset at which each line starts. */
export function lineStarts(text: string, breaks = LINE_BREAK): number[] {
  return [0, ...Array.from(text.matchAll(breaks), (match) => match.index + match[0].length)];
}

/** The index of the last of the ascending `offsets` that is not above `offset`. */
export function lastAtOrBefore(offsets: number[], offset: number): number {
  let [low, high] = [0, offsets.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (offsets[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}
