// Writes records that have been read from one block into others.

import { headerOf, viewOf } from "../format/block.js";
import { type Reader, readRecord, type WireRecord } from "../format/reader.js";
import { BlockFormat, Flag, type Group, group, Header, Kind } from "../format/wire.js";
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

export function copyRecord(ring: Ring, record: WireRecord): void {
  const { id, level, time, context, index } = record;
  const flags = ring.shapes ? ring.header[Header.Flags] : 0;
  const values = withoutMarks(group(Kind.Array, record.values));
  ring.now = flags & Flag.Microseconds ? Math.round(time * 1000) : Math.floor(time);
  // If this record opens a block of the reserve, the header gives its number.
  if (flags & Flag.Reserve) ring.first = index - ring.count;
  if (context && !context.number) withoutMarks(context.fields);
  if (flags & Flag.Sparse) appendGiven(ring, { context, index }, id, level, values);
  else if (context || ring.notes) appendGiven(ring, { context }, id, level, values);
  else append(ring, id, level, values);
}

/** Makes blocks that stand alone, outside any program's ring. */
export interface BlockWriter {
  /** `first` and `sequence` are for the header of the first block. */
  start(header: Uint8Array, first: number, sequence: number): void;
  add(record: WireRecord): void;
  /** The blocks since `start`, unsealed. Without any record there is one, which is empty. */
  finish(): Uint8Array[];
}

export function createBlockWriter(maxSize: number, isFirstVersion?: boolean): BlockWriter {
  const ring = createRing(new Uint8Array(0));
  useMemory(ring, new Uint8Array(2 * maxSize), maxSize);
  if (isFirstVersion) ring.shapes = undefined;
  let blocks: Uint8Array[] = [];
  let firstSequence = 0;

  function collect(block: Uint8Array): void {
    const copy = new Uint8Array(block);
    if (copy[Header.Flags] & Flag.Filtered)
      viewOf(copy).setInt32(Header.Sequence, firstSequence, true);
    blocks.push(copy);
  }

  return {
    start(header: Uint8Array, first: number, sequence: number): void {
      blocks = [];
      firstSequence = sequence;
      ring.header = header;
      ring.first = first;
      ring.count = 0;
      ring.sequence = sequence - 1;
      openBlock(ring);
    },
    add(record: WireRecord): void {
      const { start } = ring;
      copyRecord(ring, record);
      if (ring.start !== start) collect(blocksOf(ring)[0]);
    },
    finish(): Uint8Array[] {
      collect(ring.bytes.subarray(ring.start, ring.at));
      return blocks;
    },
  };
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
  // Twice the source, because a repeated string is spelt out before it is recognised.
  const writer = createBlockWriter(Math.min(maxSize, 2 * bytes.length + 128), !reader.shapes);
  writer.start(headerOf(bytes), first, viewOf(bytes).getInt32(Header.Sequence, true));
  while (reader.at < bytes.length) writer.add(readRecord(reader));
  return writer.finish();
}
