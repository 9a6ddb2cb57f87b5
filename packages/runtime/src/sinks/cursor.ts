import {
  createReader,
  Flag,
  firstRecord,
  type Reader,
  readRecord,
  recordCount,
  seal,
  viewOf,
} from "@mlog/format";
import { ownBlocks } from "../ring/blocks.js";
import type { Ring } from "../ring/ring.js";
import { recode } from "../write/copy.js";

/** How far the sinks have got. */
export interface Cursor {
  /** The number of the first record that they have not had. */
  next: number;
  /** Stands at that record, so that flushing often does not read the open block again and again. */
  reader?: Reader;
  /** What `next` was when the last sinks were replaced, if they all were filters. */
  filteredUpTo?: number;
}

/**
 * Sealed blocks with the records past the cursor: those of finished blocks, or else all. The open
 * block stays as it is, so a flush costs the ring nothing.
 */
export function takeBlocks(ring: Ring, cursor: Cursor, all: boolean): Uint8Array[] {
  const taken: Uint8Array[] = [];
  const blocks = ownBlocks(ring, cursor.next);
  if (!all) blocks.pop();
  for (const block of blocks) {
    const first = firstRecord(block);
    const end = first + recordCount(block);
    if (end <= cursor.next) continue;
    let flags = cursor.next === cursor.filteredUpTo ? Flag.AfterFilter : 0;
    if (first < cursor.next) {
      const reader = cursor.reader || skip(createReader(block), cursor.next - first);
      reader.bytes = block;
      reader.view = viewOf(block);
      for (const piece of recode(reader, cursor.next)) {
        taken.push(seal(piece, flags));
        flags = 0;
      }
      cursor.reader = reader;
    } else {
      taken.push(seal(new Uint8Array(block), first > cursor.next ? Flag.Oldest : flags));
      cursor.reader = undefined;
    }
    cursor.next = end;
  }
  return taken;
}

function skip(reader: Reader, records: number): Reader {
  for (let i = 0; i < records; i++) readRecord(reader);
  return reader;
}
