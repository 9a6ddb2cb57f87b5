import { createReader, readRecord, recordCount } from "@mlog/format";
import { type LogRecord, recordMaker } from "@mlog/format/render";
import type { Block } from "../model/block.js";
import type { Catalog } from "../model/catalog.js";

/**
 * All the records in a block's bytes, even for a part of it. Throws a RangeError if any is
 * malformed, since then none is sure.
 */
export function readRecords(block: Block, catalog: Catalog): LogRecord[] {
  const make = recordMaker(block, catalog.sitesOf(block));
  const reader = createReader(block.bytes);
  const records: LogRecord[] = [];
  while (reader.at < block.bytes.length) records.push(make(readRecord(reader), reader.unit));
  const count = recordCount(block.bytes);
  if (records.length !== count) {
    throw new RangeError(`it holds ${records.length} records, but its header says ${count}`);
  }
  return records;
}
