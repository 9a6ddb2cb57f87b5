// Remembers where the records lie that a filter has held back, by request, and finds them again in
// the ring. It keeps no record itself, so what the ring has overwritten is gone.

import { blockLength, firstRecord, recordCount } from "../format/block.js";
import { createReader, readAll, type WireRecord } from "../format/reader.js";
import { holds, isOwn, ownBlocks } from "../ring/blocks.js";
import { nextSlot, type Ring } from "../ring/ring.js";
import { requestOf } from "./request.js";

export interface History {
  /** The filter has seen every record from the number `since` up to this one. */
  hold(record: WireRecord, since: number): void;
  /** Calls `take` with each held record of this one's request, in order, and forgets them. */
  release(record: WireRecord, take: (held: WireRecord) => void): void;
  /** To be called after each block. */
  settle(): void;
}

/** An error's history mostly lies in the same few blocks as that of the error before it. */
const CACHED_BLOCKS = 4;
const FIRST_SWEEP = 1024;

export function createHistory(ring: Ring, isHeld: (record: WireRecord) => boolean): History {
  /** By request: the first and last number of each range that has held records of it. */
  let ranges: Record<string, number[] | undefined> = Object.create(null);
  let size = 0;
  let sweepAt = FIRST_SWEEP;
  let cache: WireRecord[][] = [];
  /** A sink gets a block once the next has taken the oldest one's place. This is a copy of that. */
  let spare: Uint8Array | undefined;

  function hold(record: WireRecord, since: number): void {
    const request = requestOf(record.context);
    const { index } = record;
    const own = ranges[request];
    if (own && own[own.length - 1] >= since) own[own.length - 1] = index;
    else {
      size++;
      if (own) own.push(index, index);
      else ranges[request] = [index, index];
    }
  }

  function release({ context }: WireRecord, take: (held: WireRecord) => void): void {
    const request = requestOf(context);
    const own = ranges[request];
    if (!own) return;
    ranges[request] = undefined;
    const blocks = ownBlocks(ring, own[0]);
    if (spare && blocks.length && firstRecord(spare) + recordCount(spare) <= firstRecord(blocks[0]))
      blocks.unshift(spare);
    let at = 0;
    for (const block of blocks) {
      const first = firstRecord(block);
      const end = first + recordCount(block);
      while (own[at + 1] < first) at += 2;
      for (let i = at; own[i] < end; i += 2) {
        const records = recordsOf(block);
        for (const held of records.slice(Math.max(own[i] - first, 0), own[i + 1] + 1 - first))
          if (isHeld(held) && requestOf(held.context) === request) take(held);
      }
    }
  }

  function recordsOf(block: Uint8Array): WireRecord[] {
    const first = firstRecord(block);
    let records = cache.filter((each) => each[0]?.index === first)[0];
    if (!records) {
      records = readAll(createReader(block));
      if (cache.push(records) > CACHED_BLOCKS) cache.shift();
    }
    return records;
  }

  function settle(): void {
    cache = [];
    const { bytes, view, slotSize } = ring;
    const start = nextSlot(ring);
    const isFull = holds(view, start, ring.sequence + 1 - Math.floor(bytes.length / slotSize));
    const oldest = bytes.subarray(start, start + blockLength(bytes, start));
    if (!isFull || !isOwn(ring, oldest)) spare = undefined;
    else if (!spare || firstRecord(spare) !== firstRecord(oldest)) spare = new Uint8Array(oldest);
    if (size >= sweepAt) sweep(spare ? firstRecord(spare) : 0);
  }

  /** Forgets the ranges that end before `first`. */
  function sweep(first: number): void {
    const all = ranges;
    ranges = Object.create(null);
    size = 0;
    for (const request in all) {
      const own = all[request] || [];
      let at = 0;
      while (own[at + 1] < first) at += 2;
      if (at < own.length) ranges[request] = at ? own.slice(at) : own;
      size += (own.length - at) / 2;
    }
    sweepAt = 2 * size + FIRST_SWEEP;
  }

  return { hold, release, settle };
}
