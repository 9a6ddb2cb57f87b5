import { firstRecord, headerSize, viewOf } from "../format/block.js";
import { createReader, type Reader, readRecord } from "../format/reader.js";
import { BlockFormat, type Group, group, Header, isGroup, Kind } from "../format/wire.js";
import { blocksOf, ownBlocks } from "../ring/blocks.js";
import { findNewest } from "../ring/resume.js";
import { createRing, openBlock, type Ring, slotSizeFor, useMemory } from "../ring/ring.js";
import { append } from "./append.js";

/** Writes the ring's records to this memory and goes on there, after any that another run left. */
export function moveRing(ring: Ring, bytes: Uint8Array, isNew: boolean): void {
  const own = ownBlocks(ring, 0);
  // Copies, because the new memory may overlap the old.
  const blocks = own.map((block) => new Uint8Array(block));
  if (bytes === ring.bytes) for (const block of own) block[Header.Magic] = 0;
  const newest = !isNew && findNewest(bytes);
  useMemory(ring, bytes, slotSizeFor(bytes.length));
  if (newest) {
    ring.start = newest.start;
    ring.sequence = newest.sequence;
  } else if (!isNew) {
    // What a ring of another size left here could pass for blocks. Untouched pages stay so.
    for (let at = 0; at < bytes.length; at++) if (bytes[at]) bytes[at] = 0;
  }
  ring.first = blocks.length ? firstRecord(blocks[0]) : 0;
  ring.count = 0;
  openBlock(ring);
  for (const block of blocks) {
    const reader = createReader(block);
    while (reader.at < block.length) copyRecord(reader, ring);
  }
}

/**
 * Writes what `reader` has left of its block as blocks that stand alone, of at most `maxSize`
 * bytes. `first` is the number of the next record.
 */
export function recode(
  reader: Reader,
  first: number,
  maxSize: number = BlockFormat.MaxSize,
): Uint8Array[] {
  const { bytes } = reader;
  const header = new Uint8Array(bytes.subarray(0, headerSize(bytes, 0)));
  for (let at = 0; at < Header.NameSize; at++) header[at] = 0;
  // Twice the source, because a repeated string is spelt out before it is recognised.
  const slotSize = Math.min(maxSize, 2 * bytes.length + 128);
  const ring = createRing(header);
  useMemory(ring, new Uint8Array(2 * slotSize), slotSize);
  if (!reader.shapes) ring.shapes = undefined;
  ring.first = first;
  ring.sequence = viewOf(bytes).getInt32(Header.Sequence, true) - 1;
  openBlock(ring);

  const blocks: Uint8Array[] = [];
  while (reader.at < bytes.length) {
    const { start } = ring;
    copyRecord(reader, ring);
    if (ring.start !== start) blocks.push(new Uint8Array(blocksOf(ring)[0]));
  }
  blocks.push(new Uint8Array(ring.bytes.subarray(ring.start, ring.at)));
  return blocks;
}

function copyRecord(reader: Reader, ring: Ring): void {
  const record = readRecord(reader);
  ring.now = record.time;
  append(ring, record.id, record.level, withoutMarks(group(Kind.Array, record.values)));
}

/** Counts what an earlier cut left out into `size`, so that the count stays right after another. */
function withoutMarks(list: Group): Group {
  for (const item of list.items) if (isGroup(item)) withoutMarks(item);
  const last = list.items[list.size - 1];
  if (isGroup(last) && last.kind === Kind.Cut && last.size === 1) {
    list.items.pop();
    list.size += (last.items[0] as number) - 1;
  }
  return list;
}
