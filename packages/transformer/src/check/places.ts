import { LINE_BREAK, lastAtOrBefore, lineStarts } from "../compiled/lines.js";
import { attachedMap, type Origin } from "../compiled/source-map.js";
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
  const starts = lineStarts(code);
  const lines = code.split(LINE_BREAK);
  // A damaged source map must not hide what was found.
  const sourceMap = attachedMap(path, code);
  return ({ start, end, anchor = start }) => {
    const index = lastAtOrBefore(starts, start);
    const lineStart = starts[index];
    const lineEnd = lineStart + lines[index].length;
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
