import { BuildError } from "../common/diagnostic.js";
import { type Origin, SourceMap } from "../compiled/source-map.js";
import { readScript } from "./scripts.js";
import type { Span } from "./summary.js";

/** How much of a line is shown before a call, and in all. A minified line can have megabytes. */
const BEFORE = 30;
const WIDTH = 100;

export interface Place {
  /** Counted from 1. */
  line: number;
  column: number;
  /** The line, or a part of it, with carets below. */
  excerpt: string;
  origin: Origin | undefined;
}

/** Gives the function that finds the place of a span in this script. */
export function placesIn(path: string): (span: Span) => Place {
  const code = readScript(path);
  const breaks = [...code.matchAll(/\r\n?|[\n\u2028\u2029]/g)];
  const sourceMap = soundSourceMap(path, code);
  return ({ start, end, anchor = start }) => {
    const index = countBefore(breaks, start);
    const lineStart = index ? breaks[index - 1].index + breaks[index - 1][0].length : 0;
    const lineEnd = breaks[index]?.index ?? code.length;
    const from = lineEnd - lineStart > WIDTH ? Math.max(lineStart, start - BEFORE) : lineStart;
    const to = Math.min(lineEnd, from + WIDTH);
    const lead = from > lineStart ? "…" : "";
    const text = lead + code.slice(from, to).replace(/\p{Cc}/gu, " ") + (to < lineEnd ? "…" : "");
    const carets = " ".repeat(lead.length + start - from) + "^".repeat(Math.min(end, to) - start);
    const line = index + 1;
    return {
      line,
      column: start - lineStart + 1,
      excerpt: `  ${line} | ${text}\n  ${" ".repeat(String(line).length)} | ${carets}`,
      origin: sourceMap?.originOf(index, Math.min(anchor, lineEnd) - lineStart),
    };
  };
}

function countBefore(breaks: { index: number }[], offset: number): number {
  let [low, high] = [0, breaks.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (breaks[middle].index < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A damaged source map must not hide what was found. */
function soundSourceMap(path: string, code: string): SourceMap | undefined {
  try {
    return SourceMap.of(path, code);
  } catch (error) {
    if (error instanceof BuildError) return undefined;
    throw error;
  }
}
