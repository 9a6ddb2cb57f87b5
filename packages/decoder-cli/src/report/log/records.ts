// Whole records are not kept. Any block decodes alone, so they are decoded again when shown.
import { readRecords } from "../../decode/records.js";
import { describeBlock } from "../../model/block.js";
import type { LogRecord } from "../../model/entries.js";
import { recordKey } from "../contents.js";
import type { Log } from "./log.js";

/** Enough for a screen on which every row comes from another block. */
const CACHED_BLOCKS = 128;
const caches = new WeakMap<Log, Map<number, LogRecord[]>>();

export function recordAt(log: Log, row: number): LogRecord {
  const cache = caches.get(log) ?? new Map<number, LogRecord[]>();
  caches.set(log, cache);
  const block = log.rows.block[row];
  const records = cache.get(block) ?? decodeBlock(log, block);
  // Reinserted, so that the first key is always the one unused for longest.
  cache.delete(block);
  cache.set(block, records);
  if (cache.size > CACHED_BLOCKS) cache.delete(cache.keys().next().value as number);
  const wanted = log.rows.index[row];
  return records.find(({ index }) => index === wanted) as LogRecord;
}

function decodeBlock({ blocks, catalog, rewrite }: Log, place: number): LogRecord[] {
  const records = readRecords(describeBlock(blocks[place], 0), catalog);
  return rewrite ? records.map(rewrite) : records;
}

export function keyAt({ rows, writers }: Log, row: number): string {
  return recordKey(writers[rows.writer[row]].key, rows.index[row]);
}

/** The row of the record with this key, or -1. */
export function findRow(log: Log, key: string): number {
  const { rows } = log;
  const writer = log.writers.findIndex((each) => key.startsWith(`${each.key}/`));
  if (writer < 0) return -1;
  const index = Number(key.slice(log.writers[writer].key.length + 1));
  let row = rows.index.indexOf(index);
  while (row >= 0 && rows.writer[row] !== writer) row = rows.index.indexOf(index, row + 1);
  return row >= 0 && keyAt(log, row) === key ? row : -1;
}
