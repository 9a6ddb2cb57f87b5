import { type BlockIndex, indexBlock, isMalformed, readRecord } from "@mlog/format";
import { isBuiltIn, isSiteOf, type LogRecord, recordMaker } from "@mlog/format/render";
import type { Block } from "../model/block.js";
import type { Catalog, WriterSites } from "../model/catalog.js";

let spare: BlockIndex | undefined;

/** An index that holds only until the next call, which spares making its lists for every block. */
export function indexBriefly({ bytes }: Block): BlockIndex {
  spare = indexBlock(bytes, spare);
  return spare;
}

/**
 * All the records in a block's bytes, even for a part of it. Throws a RangeError if any is
 * malformed, since then none is sure.
 */
export function readRecords(block: Block, catalog: Catalog): LogRecord[] {
  const make = recordMaker(block, catalog.sitesOf(block));
  const index = indexBriefly(block);
  const records: LogRecord[] = [];
  for (let i = 0; i < index.count; i++) records.push(make(readRecord(index, i), index.unit));
  return records;
}

/**
 * Hands on each record as soon as it is made, which takes a tenth less time than a batch of them. For
 * a block that may call for a remark, it hands on none and returns false.
 */
export function forEachKnownRecord(
  block: Block,
  sites: WriterSites,
  take: (record: LogRecord) => void,
): boolean {
  let index: BlockIndex;
  try {
    index = indexBriefly(block);
  } catch (error) {
    if (isMalformed(error)) return false;
    throw error;
  }
  const areKnown = index.sites.every(({ id, level, arity }) => {
    const known = sites.get(id);
    if (!known) return isBuiltIn(id);
    return isSiteOf(known, level, block.writer) && arity === known.site.fields.length;
  });
  if (!areKnown) return false;
  const make = recordMaker(block, sites);
  for (let i = 0; i < index.count; i++) take(make(readRecord(index, i), index.unit));
  return true;
}
