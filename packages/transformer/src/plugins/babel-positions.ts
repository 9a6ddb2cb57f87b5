// Babel makes source maps, code frames and coverage from the positions in its tree, and takes them
// for positions in the text that it was given.

import { traceMapping } from "../common/libraries.js";
import { lastAtOrBefore, lineStarts } from "../compiled/lines.js";
import type { BabelApi, Node, Position, Tree } from "./babel-tree.js";

interface Rewrite {
  before: string;
  after: string;
  /** The mappings of the source map from `after` to `before`. */
  mappings: string;
}

/** A stretch of the new text, and the offsets in the old text of what it stands for. */
interface Piece {
  at: number;
  from: number;
  to: number;
  /** Whether it starts with that old text. Anything that follows was inserted. */
  isKept: boolean;
}

/** Moves each node of the rewritten text's tree to where it is in the original. */
export function restorePositions(api: BabelApi, tree: Tree, rewrite: Rewrite): void {
  const pieces = piecesOf(rewrite);
  const starts = pieces.map(({ at }) => at);
  const lines = lineStarts(rewrite.before);
  const moved = new Set<Node>();

  function position(index: number): Position {
    const line = lastAtOrBefore(lines, index);
    return { line: line + 1, column: index - lines[line], index };
  }

  function move(node: Node): void {
    // `{ a }` may hold one node twice.
    if (node.start === undefined || node.end === undefined || moved.has(node)) return;
    moved.add(node);
    const first = pieces[lastAtOrBefore(starts, node.start)];
    const last = pieces[lastAtOrBefore(starts, Math.max(node.start, node.end - 1))];
    const start = first.isKept ? keptOffset(first, node.start) : first.from;
    const end = last.isKept ? keptOffset(last, node.end) : last.to;
    node.start = start;
    node.end = end;
    node.loc = { ...node.loc, start: position(start), end: position(end) };
    // Coverage skips a node that has no place, so MLOG's own statements and branches do not count.
    // Metro's map of function names needs a place for every function.
    const isInserted = start === end && node.type !== "FunctionDeclaration";
    if (isInserted || (node.type === "LogicalExpression" && !first.isKept)) node.loc = undefined;
  }

  api.types.traverseFast(tree, move);
  for (const comment of tree.comments ?? []) move(comment);
}

function keptOffset({ at, from, to }: Piece, offset: number): number {
  return Math.min(from + offset - at, to);
}

function piecesOf({ before, after, mappings }: Rewrite): Piece[] {
  const [oldLines, newLines] = [before, after].map((text) => lineStarts(text, /\n/g));
  // Text that is inserted at the very start has no mapping.
  const marks = [{ at: 0, from: 0 }];
  const { eachMapping, TraceMap } = traceMapping();
  eachMapping(new TraceMap({ version: 3, sources: [""], names: [], mappings }), (each) => {
    if (each.originalLine === null) return;
    const from = oldLines[each.originalLine - 1] + each.originalColumn;
    // A replacement of several lines has a mapping on each, all to its start.
    if (marks.length > 1 && from === marks[marks.length - 1].from) return;
    marks.push({ at: newLines[each.generatedLine - 1] + each.generatedColumn, from });
  });
  return marks.map(({ at, from }, index) => {
    const old = before.slice(from, marks[index + 1]?.from);
    const isKept = after.slice(at, marks[index + 1]?.at).startsWith(old);
    // A line break has no mapping of its own, but it is not part of a replacement before it.
    return { at, from, to: from + (isKept ? old : old.replace(/\n+$/, "")).length, isKept };
  });
}
