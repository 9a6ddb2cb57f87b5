// Writes records that have been read from one block into others. The sinks, the filters, the reserve
// and a move to other memory all do it this way, through the writer that logged the records.

import {
  BlockFormat,
  type BlockIndex,
  Flag,
  firstRecord,
  group,
  Header,
  headerOf,
  Kind,
  readRecords,
  viewOf,
  type WireRecord,
} from "@mlog/format";
import { blocksOf } from "../ring/blocks.js";
import { createRing, type NotesOf, openBlock, type Ring, useMemory } from "../ring/ring.js";
import { withoutMarks } from "../values/groups.js";
import { append } from "../write/append.js";

/**
 * Appends the record to any ring, with its own time, context and number. `notesOf` is needed unless it
 * is certain that no record has a context, and that none is left out.
 */
export function copyRecord(ring: Ring, record: WireRecord, notesOf: NotesOf | undefined): void {
  const { id, level, time, context, index } = record;
  const flags = ring.header[Header.Flags];
  const values = withoutMarks(group(Kind.Array, record.values));
  ring.now = flags & Flag.Microseconds ? Math.round(time * 1000) : Math.floor(time);
  // If this record opens a block of the reserve, the header gives its number.
  if (flags & Flag.Reserve) ring.first = index - ring.count;
  if (context && !context.number) withoutMarks(context.fields);
  const isSparse = flags & Flag.Sparse;
  const notes = context || isSparse ? notesOf?.(ring) : ring.notes;
  if (notes) notes.append({ context, index: isSparse ? index : undefined }, id, level, values);
  else append(ring, id, level, values);
}

/** What the first of some new blocks starts with, and how large each may be. */
interface BlockStart {
  header: Uint8Array;
  first: number;
  sequence: number;
  maxSize: number;
}

/** Makes unsealed blocks that stand alone, outside any program's ring. No records give one empty block. */
export function copyToBlocks(
  records: WireRecord[],
  start: BlockStart,
  notesOf: NotesOf | undefined,
): Uint8Array[] {
  const { header, first, sequence, maxSize } = start;
  const ring = createRing(header);
  useMemory(ring, new Uint8Array(2 * maxSize), maxSize);
  ring.first = first;
  ring.sequence = sequence - 1;
  openBlock(ring);

  const blocks: Uint8Array[] = [];
  for (const record of records) {
    const open = ring.start;
    copyRecord(ring, record, notesOf);
    if (ring.start !== open) blocks.push(new Uint8Array(blocksOf(ring)[0]));
  }
  blocks.push(new Uint8Array(ring.bytes.subarray(ring.start, ring.at)));
  // In a filtered block, that field names the filter.
  if (header[Header.Flags] & Flag.Filtered)
    for (const block of blocks) viewOf(block).setInt32(Header.Sequence, sequence, true);
  return blocks;
}

/** Copies a block's records from this place on, into blocks of at most `maxSize` bytes. */
export function copyBlock(
  block: BlockIndex,
  from: number,
  notesOf: NotesOf | undefined,
  maxSize: number = BlockFormat.MaxSize,
): Uint8Array[] {
  const { bytes, view } = block;
  const start = {
    header: headerOf(bytes),
    first: firstRecord(bytes) + from,
    sequence: view.getInt32(Header.Sequence, true),
    // Twice the source, because a repeated string is spelt out before it is recognised.
    maxSize: Math.min(maxSize, 2 * bytes.length + 128),
  };
  return copyToBlocks(readRecords(block, from), start, notesOf);
}
