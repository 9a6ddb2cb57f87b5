// Writes records that have been read from one block into others.

import {
  BlockFormat,
  Flag,
  type Group,
  group,
  Header,
  headerOf,
  Kind,
  type Reader,
  readAll,
  viewOf,
  type WireRecord,
} from "@mlog/format";
import { blocksOf } from "../ring/blocks.js";
import { createRing, type Notes, openBlock, type Ring, useMemory } from "../ring/ring.js";
import { withoutMarks } from "../values/groups.js";
import { append } from "./append.js";
import { notesOf } from "./notes.js";

/** Like `append`, for a record that has this context and number wherever the program is. */
export function appendGiven(
  ring: Ring,
  given: Notes["given"],
  id: number,
  level: number,
  values: Group,
): void {
  const notes = notesOf(ring);
  notes.given = given;
  try {
    append(ring, id, level, values);
  } finally {
    notes.given = undefined;
  }
}

/** A time in milliseconds, as a block with these flags counts it. */
export function inUnitOf(flags: number, time: number): number {
  return flags & Flag.Microseconds ? Math.round(time * 1000) : Math.floor(time);
}

export function copyRecord(ring: Ring, record: WireRecord): void {
  const { id, level, time, context, index } = record;
  const flags = ring.shapes ? ring.header[Header.Flags] : 0;
  const values = withoutMarks(group(Kind.Array, record.values));
  ring.now = inUnitOf(flags, time);
  // If this record opens a block of the reserve, the header gives its number.
  if (flags & Flag.Reserve) ring.first = index - ring.count;
  if (context && !context.number) withoutMarks(context.fields);
  if (flags & Flag.Sparse) appendGiven(ring, { context, index }, id, level, values);
  else if (context || ring.notes) appendGiven(ring, { context }, id, level, values);
  else append(ring, id, level, values);
}

/** What the first of some new blocks starts with, and how large each may be. */
interface BlockStart {
  header: Uint8Array;
  first: number;
  sequence: number;
  maxSize: number;
  isFirstVersion?: boolean;
}

/** Makes unsealed blocks that stand alone, outside any program's ring. */
export function writeBlocks(records: WireRecord[], start: BlockStart): Uint8Array[] {
  const { header, first, sequence, maxSize } = start;
  const ring = createRing(header);
  useMemory(ring, new Uint8Array(2 * maxSize), maxSize);
  if (start.isFirstVersion) ring.shapes = undefined;
  ring.first = first;
  ring.sequence = sequence - 1;
  openBlock(ring);

  const blocks: Uint8Array[] = [];
  for (const record of records) {
    const open = ring.start;
    copyRecord(ring, record);
    if (ring.start !== open) blocks.push(new Uint8Array(blocksOf(ring)[0]));
  }
  blocks.push(new Uint8Array(ring.bytes.subarray(ring.start, ring.at)));
  // In a filtered block, that field names the filter.
  if (header[Header.Flags] & Flag.Filtered)
    for (const block of blocks) viewOf(block).setInt32(Header.Sequence, sequence, true);
  return blocks;
}

/**
 * Writes what `reader` has left of its block as blocks that stand alone, of at most `maxSize`
 * bytes. `first` is for the header of the first.
 */
export function recode(
  reader: Reader,
  first: number,
  maxSize: number = BlockFormat.MaxSize,
): Uint8Array[] {
  const { bytes } = reader;
  return writeBlocks(readAll(reader), {
    header: headerOf(bytes),
    first,
    sequence: viewOf(bytes).getInt32(Header.Sequence, true),
    // Twice the source, because a repeated string is spelt out before it is recognised.
    maxSize: Math.min(maxSize, 2 * bytes.length + 128),
    isFirstVersion: !reader.shapes,
  });
}
