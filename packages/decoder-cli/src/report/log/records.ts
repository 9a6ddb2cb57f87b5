// Whole records are not kept. Any block decodes alone, so they are decoded again when shown.
import { firstRecord } from "@mlog/runtime/format";
import type { Catalog } from "../../decode/catalog.js";
import { Decoder } from "../../decode/decoder.js";
import type { LogRecord } from "../../decode/entries.js";
import { recordKey } from "../contents.js";
import { isRecord, type Log } from "./log.js";

/** Enough for a screen on which every row comes from another block. */
const CACHED_BLOCKS = 128;
const caches = new WeakMap<Log, Map<number, LogRecord[]>>();

/** All of a block's records, or none if it is malformed. */
export function decodeBlock(bytes: Uint8Array, catalog: Catalog): LogRecord[] {
  const decoder = new Decoder(catalog);
  return [...decoder.push(bytes), ...decoder.end()].filter((entry) => entry.type === "record");
}

export function recordAt(log: Log, row: number): LogRecord {
  const cache = caches.get(log) ?? new Map<number, LogRecord[]>();
  caches.set(log, cache);
  const block = log.rows.block[row];
  const records = cache.get(block) ?? decodeBlock(log.blocks[block], log.catalog);
  // Reinserted, so that the first key is always the one unused for longest.
  cache.delete(block);
  cache.set(block, records);
  if (cache.size > CACHED_BLOCKS) cache.delete(cache.keys().next().value as number);
  return records[log.rows.place[row]];
}

export function keyAt({ rows, blocks, writers }: Log, row: number): string {
  const index = firstRecord(blocks[rows.block[row]]) + rows.place[row];
  return recordKey(writers[rows.writer[row]].key, index);
}

/** The row of the record with this key, or -1. */
export function findRow(log: Log, key: string): number {
  const { rows } = log;
  const writer = log.writers.findIndex((each) => key.startsWith(`${each.key}/`));
  if (writer < 0) return -1;
  const index = Number(key.slice(log.writers[writer].key.length + 1));
  const firsts = log.blocks.map(firstRecord);
  return rows.writer.findIndex(
    (each, row) =>
      each === writer && firsts[rows.block[row]] + rows.place[row] === index && isRecord(log, row),
  );
}
