import { type BlockIndex, extendIndex, Flag, firstRecord, indexBlock, seal } from "@mlog/format";
import { copyBlock } from "../copy/copier.js";
import { endOf, ownBlocks } from "../ring/blocks.js";
import type { Ring } from "../ring/ring.js";

/** How far the sinks have got. */
export interface Cursor {
  /** The number of the first record that they have not had. */
  next: number;
  /** The index of the block that they have had a part of, so that flushing often does not walk it again. */
  open?: BlockIndex;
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
    const end = endOf(block);
    if (end <= cursor.next) continue;
    let flags = cursor.next === cursor.filteredUpTo ? Flag.AfterFilter : 0;
    if (first < cursor.next) {
      cursor.open = cursor.open ? extendIndex(cursor.open, block) : indexBlock(block);
      for (const piece of copyBlock(cursor.open, cursor.next - first, ring.notes?.notesOf)) {
        taken.push(seal(piece, flags));
        flags = 0;
      }
    } else {
      taken.push(seal(new Uint8Array(block), first > cursor.next ? Flag.Oldest : flags));
      cursor.open = undefined;
    }
    cursor.next = end;
  }
  return taken;
}
