// Writes the records of indexed blocks into others. The sinks, the filters, the reserve and a move to
// other memory all do it this way, through the writer that logged the records.

import {
  BlockFormat,
  type BlockIndex,
  blockLength,
  Flag,
  firstRecord,
  group,
  Header,
  headerOf,
  indexBlock,
  isMalformed,
  Kind,
  numberSize,
  readContext,
  readRecord,
  recordNumber,
  siteAt,
  viewOf,
  type WireValue,
} from "@mlog/format";
import { createRing, type NotesOf, openBlock, type Ring, useMemory } from "../ring/ring.js";
import { withoutMarks } from "../values/groups.js";
import { append } from "../write/append.js";
import { commit, putSite } from "../write/record.js";

/** Changes a value on its way. */
export type Edit = (value: WireValue) => void;

/**
 * Appends the record at this place to any ring, with its own time, context and number. `notesOf` is
 * needed unless it is certain that no record has a context, and that none is left out.
 */
export function copyRecord(
  ring: Ring,
  block: BlockIndex,
  place: number,
  notesOf: NotesOf | undefined,
  edit?: Edit,
): void {
  const flags = ring.header[Header.Flags];
  const time = block.timeOf[place] / block.unit;
  ring.now = flags & Flag.Microseconds ? Math.round(time * 1000) : Math.floor(time);
  const index = flags & Flag.Sparse ? recordNumber(block, place) : undefined;
  // If this record opens a block of the reserve, the header gives its number.
  if (flags & Flag.Reserve) ring.first = (index as number) - ring.count;
  const context = readContext(block, block.contextOf[place]);
  if (context && !context.number) withoutMarks(context.fields);
  const notes = context || index !== undefined ? notesOf?.(ring) : ring.notes;
  notes?.give(context, index);
  try {
    if (copyAsItIs(ring, block, place)) return;
    const { id, level, values } = readRecord(block, place);
    if (edit) values.forEach(edit);
    append(ring, id, level, withoutMarks(group(Kind.Array, values)));
  } finally {
    notes?.endGiven();
  }
}

/** Numbers have the same bytes in every block. False for any other values, or if there is no room. */
function copyAsItIs(ring: Ring, block: BlockIndex, place: number): boolean {
  const { bytes } = block;
  const from = block.valuesOf[place];
  const to = block.endOf[place];
  for (let at = from; at < to; at += numberSize(bytes[at]))
    if (!numberSize(bytes[at])) return false;
  const { id, level } = siteAt(block, place);
  let end = putSite(ring, id, level);
  if (end + to - from > ring.last) return false;
  for (let at = from; at < to; at++) ring.bytes[end++] = bytes[at];
  commit(ring, end);
  return true;
}

/** Makes unsealed blocks that stand alone, outside any program's ring. */
export interface BlockCopier {
  /** What the first block's header has. In a filtered block, `sequence` names the filter. */
  start(header: Uint8Array, first: number, sequence: number): void;
  add(block: BlockIndex, place: number): void;
  /** The blocks since `start`. Without any record there is one, which is empty. */
  finish(): Uint8Array[];
}

export function createCopier(maxSize: number, notesOf: NotesOf | undefined): BlockCopier {
  const ring = createRing(new Uint8Array(0));
  useMemory(ring, new Uint8Array(2 * maxSize), maxSize);
  let blocks: Uint8Array[] = [];
  let firstSequence = 0;

  function take(start: number): void {
    const block = new Uint8Array(
      ring.bytes.subarray(start, start + blockLength(ring.bytes, start)),
    );
    if (block[Header.Flags] & Flag.Filtered)
      viewOf(block).setInt32(Header.Sequence, firstSequence, true);
    blocks.push(block);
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
    add(block: BlockIndex, place: number): void {
      const open = ring.start;
      copyRecord(ring, block, place, notesOf);
      if (ring.start !== open) take(open);
    },
    finish(): Uint8Array[] {
      take(ring.start);
      return blocks;
    },
  };
}

/** Copies a block's records from this place on, into blocks of at most `maxSize` bytes. */
export function copyBlock(
  block: BlockIndex,
  from: number,
  notesOf: NotesOf | undefined,
  maxSize: number = BlockFormat.MaxSize,
): Uint8Array[] {
  const { bytes, view } = block;
  // Twice the source, because a repeated string is spelt out before it is recognised.
  const copier = createCopier(Math.min(maxSize, 2 * bytes.length + 128), notesOf);
  copier.start(headerOf(bytes), firstRecord(bytes) + from, view.getInt32(Header.Sequence, true));
  for (let place = from; place < block.count; place++) copier.add(block, place);
  return copier.finish();
}

/** Undefined for a block that an earlier run has left damaged. */
export function indexIfWhole(block: Uint8Array): BlockIndex | undefined {
  try {
    return block.length < Header.Name ? undefined : indexBlock(block);
  } catch (error) {
    if (isMalformed(error)) return undefined;
    // The stack has overflowed. The block stays, and the next record tries again.
    throw error;
  }
}
