// Remembers where the records lie that a filter has held back, by request, and finds them again in
// the ring. It keeps no record itself, so what the ring has overwritten is gone.

import {
  blockLength,
  Flag,
  firstRecord,
  Header,
  isSame,
  recordAt,
  recordCount,
  type Skim,
  type SkimmedRecord,
  skim,
} from "@mlog/format";
import { holds, isOwn, ownBlocks } from "../ring/blocks.js";
import type { Ring } from "../ring/ring.js";
import { Ranges } from "./ranges.js";
import { hashOfRequest, requestOf } from "./request.js";

type OnRecord<Result> = (block: Skim, record: SkimmedRecord) => Result;

export interface History {
  hold: OnRecord<void>;
  /** Calls `take` with each held record of this one's request, in order, and forgets them. */
  release(block: Skim, record: SkimmedRecord, take: OnRecord<void>): void;
  /** To be called after each block. */
  settle(block: Skim): void;
}

/** An error's history mostly lies in the latest few blocks. */
const CACHED_BLOCKS = 4;

export function createHistory(ring: Ring, isHeld: OnRecord<boolean>): History {
  /** Each holds the records of one context in one block, and those of others between them. */
  const ranges = new Ranges();
  let withoutContext = { range: -1 };
  const cache: Skim[] = [];
  /**
   * Copies of the ring's two oldest blocks. By the time that a sink gets an error, a new block may
   * have overwritten one of them. It is the second if a flush has left nothing to send in between.
   */
  let spares: Uint8Array[] = [];

  function hold(block: Skim, { context, index }: SkimmedRecord): void {
    const owner = context || withoutContext;
    // Between the records from another filter, the ring has some that this one must not release.
    if (block.bytes[Header.Flags] & Flag.Filtered || !ranges.extend(owner.range, index))
      owner.range = ranges.add(hashOfRequest(block, context), index, index);
  }

  function release(current: Skim, { context, index }: SkimmedRecord, take: OnRecord<void>): void {
    const request = requestOf(current, context);
    const hash = hashOfRequest(current, context);
    const found = ranges.find(hash);
    if (!found.length) return;
    found.sort((a, b) => a.first - b.first);
    const blocks = ownBlocks(ring, found[0].first);
    if (index < ring.first && blocks.length) {
      const oldest = firstRecord(blocks[0]);
      blocks.unshift(...spares.filter((each) => endOf(each) === oldest));
    }
    let next = 0;
    let at = 0;
    for (const { place, first, last } of found) {
      while (at < blocks.length && endOf(blocks[at]) <= first) at++;
      for (let i = at; i < blocks.length && firstRecord(blocks[i]) <= last; i++) {
        const block = covers(current, blocks[i]) ? current : skimmed(blocks[i]);
        const start = firstRecord(blocks[i]);
        const end = Math.min(last + 1 - start, block.count);
        for (let k = Math.max(first - start, 0); k < end; k++) {
          const record = recordAt(block, k);
          if (!isHeld(block, record) || hashOfRequest(block, record.context) !== hash) continue;
          if (requestOf(block, record.context) !== request) continue;
          // Another request can have the same hash, and then keeps its range.
          if (record.index === last) ranges.remove(place);
          if (record.index < next) continue;
          take(block, record);
          next = record.index + 1;
        }
      }
    }
  }

  function skimmed(bytes: Uint8Array): Skim {
    return cache.filter((each) => covers(each, bytes))[0] || remember(skim(new Uint8Array(bytes)));
  }

  function remember(block: Skim): Skim {
    if (cache.push(block) > CACHED_BLOCKS) cache.shift();
    return block;
  }

  function settle(current: Skim): void {
    remember(current);
    withoutContext = { range: -1 };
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

function endOf(block: Uint8Array): number {
  return firstRecord(block) + recordCount(block);
}

/** Whether the skimmed block has exactly the records of this one in the ring. */
function covers({ bytes, count }: Skim, block: Uint8Array): boolean {
  const isWhole = !(bytes[Header.Flags] & Flag.Sparse) && count === recordCount(block);
  return isWhole && firstRecord(bytes) === firstRecord(block);
}
