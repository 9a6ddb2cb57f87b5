// Remembers where the records lie that a filter has held back, by request, and finds them again in
// the ring. It keeps no record itself, so what the ring has overwritten is gone.

import {
  blockLength,
  Flag,
  firstRecord,
  Header,
  isSame,
  recordCount,
  recordNumber,
} from "@mlog/format";
import { endOf, holds, isOwn, ownBlocks } from "../../ring/blocks.js";
import type { Ring } from "../../ring/ring.js";
import { Ranges } from "./ranges.js";
import { type FilterBlock, indexForFilter, requestAt } from "./request.js";

type OnRecord<Result> = (block: FilterBlock, place: number) => Result;

export interface History {
  hold: OnRecord<void>;
  /** Calls `take` with each held record of this one's request, in order, and forgets them. */
  release(block: FilterBlock, place: number, take: OnRecord<void>): void;
  /** To be called after each block. */
  settle(block: FilterBlock): void;
}

/** An error's history mostly lies in the latest few blocks. */
const CACHED_BLOCKS = 4;

export function createHistory(ring: Ring, isHeld: OnRecord<boolean>): History {
  /** Each holds the records of one context in one block, and those of others between them. */
  const ranges = new Ranges();
  const cache: FilterBlock[] = [];
  /**
   * Copies of the ring's two oldest blocks. By the time that a sink gets an error, a new block may
   * have overwritten one of them. It is the second if a flush has left nothing to send in between.
   */
  let spares: Uint8Array[] = [];

  function hold(block: FilterBlock, place: number): void {
    const request = requestAt(block, place);
    const number = recordNumber(block, place);
    // Between the records from another filter, the ring has some that this one must not release.
    if (block.bytes[Header.Flags] & Flag.Filtered || !ranges.extend(request.range, number))
      request.range = ranges.add(request.hash, number, number);
  }

  function release(current: FilterBlock, errorPlace: number, take: OnRecord<void>): void {
    const { name, hash } = requestAt(current, errorPlace);
    const found = ranges.find(hash);
    if (!found.length) return;
    found.sort((a, b) => a.first - b.first);
    const blocks = ownBlocks(ring, found[0].first);
    if (recordNumber(current, errorPlace) < ring.first && blocks.length) {
      const oldest = firstRecord(blocks[0]);
      blocks.unshift(...spares.filter((each) => endOf(each) === oldest));
    }
    let next = 0;
    let at = 0;
    for (const { place, first, last } of found) {
      while (at < blocks.length && endOf(blocks[at]) <= first) at++;
      for (let i = at; i < blocks.length && firstRecord(blocks[i]) <= last; i++) {
        const block = covers(current, blocks[i]) ? current : indexed(blocks[i]);
        const start = firstRecord(blocks[i]);
        const end = Math.min(last + 1 - start, block.count);
        for (let k = Math.max(first - start, 0); k < end; k++) {
          if (!isHeld(block, k) || requestAt(block, k).name !== name) continue;
          // Another request can have the same hash, and then keeps its range.
          if (start + k === last) ranges.remove(place);
          if (start + k < next) continue;
          take(block, k);
          next = start + k + 1;
        }
      }
    }
  }

  function indexed(bytes: Uint8Array): FilterBlock {
    return (
      cache.filter((each) => covers(each, bytes))[0] ||
      remember(indexForFilter(new Uint8Array(bytes)))
    );
  }

  function remember(block: FilterBlock): FilterBlock {
    if (cache.push(block) > CACHED_BLOCKS) cache.shift();
    return block;
  }

  function settle(current: FilterBlock): void {
    remember(current);
    const { bytes, view, slotSize } = ring;
    const slots = Math.floor(bytes.length / slotSize);
    const earlier = spares;
    spares = [];
    for (let age = 1; age <= 2; age++) {
      const start = (ring.start + age * slotSize) % (slots * slotSize);
      if (!holds(view, start, ring.sequence + age - slots)) continue;
      const block = bytes.subarray(start, start + blockLength(bytes, start));
      if (!isOwn(ring, block)) continue;
      const copy = earlier.filter((each) => isSame(each, block, 0, Header.Run))[0];
      spares.push(copy || new Uint8Array(block));
    }
    ranges.sweep(spares.length ? firstRecord(spares[0]) : 0);
  }

  return { hold, release, settle };
}

/** Whether the indexed block has exactly the records of this one in the ring. */
function covers({ bytes, count }: FilterBlock, block: Uint8Array): boolean {
  const isWhole = !(bytes[Header.Flags] & Flag.Sparse) && count === recordCount(block);
  return isWhole && firstRecord(bytes) === firstRecord(block);
}
