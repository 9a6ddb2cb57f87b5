import {
  blockLength,
  Flag,
  firstRecord,
  Header,
  isSame,
  recordCount,
  seal,
  startsBlock,
} from "@mlog/format";
import type { Ring } from "./ring.js";

/** A ring's memory and the offset of its newest block. */
export type Memory = Pick<Ring, "bytes" | "view" | "slotSize" | "start" | "sequence">;

/** Whether the slot at `start` holds the block with this sequence number. */
export function holds(view: DataView, start: number, sequence: number): boolean {
  return (
    startsBlock(view, start) && view.getInt32(start + Header.Sequence, true) === (sequence | 0)
  );
}

/** Views of the newest blocks, oldest first, back to the first that is not `wanted`. */
export function blocksOf(memory: Memory, wanted?: (block: Uint8Array) => boolean): Uint8Array[] {
  const { bytes, view, slotSize } = memory;
  const blocks: Uint8Array[] = [];
  let { start, sequence } = memory;
  while (slotSize && holds(view, start, sequence--)) {
    const block = bytes.subarray(start, start + blockLength(bytes, start));
    if (wanted && !wanted(block)) break;
    blocks.push(block);
    start = (start || bytes.length - (bytes.length % slotSize)) - slotSize;
  }
  return blocks.reverse();
}

/** Whether this run wrote the block, and not an earlier one in the same memory. */
export function isOwn(ring: Ring, block: Uint8Array): boolean {
  return isSame(block, ring.header, Header.Run, Header.Thread);
}

/** This run's blocks outside the reserve, from the one that holds the record numbered `from`. */
export function ownBlocks(ring: Ring, from: number): Uint8Array[] {
  const isWanted = (block: Uint8Array): boolean => isOwn(ring, block) && endOf(block) >= from;
  return ring.earlier.filter(isWanted).concat(blocksOf(ring, isWanted));
}

/** The number of the first record after the block. */
export function endOf(block: Uint8Array): number {
  return firstRecord(block) + recordCount(block);
}

/** This run's blocks in the reserve. */
export function ownReserve(ring: Ring): Uint8Array[] {
  return (ring.reserve?.blocks() || []).filter((block) => isOwn(ring, block) && recordCount(block));
}

/** A `Uint8Array<ArrayBuffer>`, spelt so that TypeScript before 5.7 can read it too. */
export type OwnBytes = ReturnType<Uint8Array["slice"]>;

/** Copies blocks into one dump. Its flags let the decoder tell that neither end is missing. */
export function joinBlocks(blocks: Uint8Array[], flags: number = Flag.Oldest): OwnBytes {
  const dump = new Uint8Array(blocks.reduce((size, block) => size + block.length, 0));
  let at = 0;
  for (const block of blocks) {
    const end = at + block.length;
    dump.set(block, at);
    seal(dump.subarray(at, end), flags | (end < dump.length ? Flag.Continued : 0));
    // What is missing after a block of the reserve was overwritten.
    flags = block[Header.Flags] & Flag.Reserve ? Flag.Oldest : 0;
    at = end;
  }
  return dump;
}
