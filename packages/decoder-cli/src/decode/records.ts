import { indexBlock, readRecord } from "@mlog/format";
import { type LogRecord, recordMaker } from "@mlog/format/render";
import type { Block } from "../model/block.js";
import type { Catalog } from "../model/catalog.js";

/**
 * All the records in a block's bytes, even for a part of it. Throws a RangeError if any is
 * malformed, since then none is sure.
 */
export function readRecords(block: Block, catalog: Catalog): LogRecord[] {
  const make = recordMaker(block, catalog.sitesOf(block));
  const index = indexBlock(block.bytes);
  const records: LogRecord[] = [];
  for (let i = 0; i < index.count; i++) records.push(make(readRecord(index, i), index.unit));
  return records;
}
