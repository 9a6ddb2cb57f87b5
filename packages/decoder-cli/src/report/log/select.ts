import { LEVELS } from "@mlog/format";
import { escapeControls } from "@mlog/format/render";
import { type GapRow, isRecord, type Log, Mark } from "./log.js";

export type Range = [from: number, to: number];

/** What is undefined or empty lets everything through. */
export interface RowFilter {
  /** One bit for each level that is hidden. */
  hidden: number;
  tag: string | undefined;
  writer: string | undefined;
  /** The key of a site, and the `contextKey` of a field that the record's context must have. */
  site: string | undefined;
  context: string | undefined;
  text: string;
  /** Both ends belong to it. */
  range: Range | undefined;
}

export interface RowSelection {
  /** The selected rows, in order. */
  rows: Uint32Array;
  records: number;
  /** How many sites those records come from. */
  sites: number;
  /** For each level, the records that all the other filters let through. */
  byLevel: number[];
  gaps: GapRow[];
}

/** Gaps pass every filter but those on writer and range, since they may hide what is sought. */
export function select(log: Log, filter: RowFilter): RowSelection {
  const { x } = log;
  const { level, subject, writer, context } = log.rows;
  const { hidden, tag, site } = filter;
  const [from, to] = filter.range ?? [-Infinity, Infinity];
  const isFound = filter.text ? textTest(log, escapeControls(filter.text)) : undefined;
  const contexts = filter.context === undefined ? undefined : log.contexts.having(filter.context);
  const writers = log.writers.map(({ key }) => key === filter.writer);
  const sites = log.sites.map(
    (each) => each.tag === (tag ?? each.tag) && each.key === (site ?? each.key),
  );
  const showLines = !hidden && tag === undefined && site === undefined && !contexts;

  const rows = new Uint32Array(x.length);
  const byLevel = LEVELS.map(() => 0);
  const seen = new Uint8Array(sites.length);
  const gaps: GapRow[] = [];
  let length = 0;
  let records = 0;
  for (let row = 0; row < x.length; row++) {
    if (filter.writer !== undefined && !writers[writer[row]]) continue;
    if (level[row] === Mark.Gap) {
      const gap = log.gaps[subject[row]];
      const [start, end] = gapRange(log, gap);
      if (end < from || start > to) continue;
      gaps.push(gap);
    } else if (x[row] < from || x[row] > to || (isFound && !isFound(row))) {
      continue;
    } else if (level[row] === Mark.Line) {
      if (!showLines) continue;
    } else {
      if (!sites[subject[row]] || (contexts && !contexts[context[row]])) continue;
      byLevel[level[row]]++;
      if (hidden & (1 << level[row])) continue;
      records++;
      seen[subject[row]] = 1;
    }
    rows[length++] = row;
  }
  // Gaps alone do not count as a filter's result.
  if (length === gaps.length && records < log.records) length = 0;
  const siteCount = seen.reduce((sum, one) => sum + one, 0);
  const selection = { rows: rows.subarray(0, length), records, sites: siteCount, byLevel, gaps };
  return contexts && records ? withoutFarGaps(log, selection) : selection;
}

function textTest({ text, contexts, rows }: Log, query: string): (row: number) => boolean {
  const inRows = text.search(query);
  const inContexts = contexts.search(query);
  return (row) => inRows[row] === 1 || inContexts[rows.context[row]];
}

/** A request is short, so of the gaps before and after it only the nearest are kept. */
function withoutFarGaps(log: Log, selection: RowSelection): RowSelection {
  let [first, last] = [0, selection.rows.length - 1];
  while (!isRecord(log, selection.rows[first])) first++;
  while (!isRecord(log, selection.rows[last])) last--;
  const before = Math.max(first - 1, 0);
  const rows = selection.rows.subarray(before, last + 2);
  const gaps = selection.gaps.slice(before, before + rows.length - selection.records);
  return { ...selection, rows, gaps };
}

/** The range from the record before a gap to the one after it. */
export function gapRange({ x, scale }: Log, { row, nextRow = row }: GapRow): Range {
  const end = x[scale === "place" ? row : nextRow];
  return [Math.min(x[row], end), Math.max(x[row], end)];
}
