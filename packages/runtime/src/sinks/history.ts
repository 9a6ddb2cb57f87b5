// Remembers where the records lie that a filter has held back, by request, and finds them again in
// the ring. It keeps no record itself, so what the ring has overwritten is gone.

import { blockLength, firstRecord, isSame, recordCount } from "../format/block.js";
import { createReader, readAll, type WireRecord } from "../format/reader.js";
import { Header } from "../format/wire.js";
import { holds, isOwn, ownBlocks } from "../ring/blocks.js";
import type { Ring } from "../ring/ring.js";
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
  /**
   * Copies of the ring's two oldest blocks. By the time that a sink gets an error, a new block may
   * have overwritten one of them. It is the second if a flush has left nothing to send in between.
   */
  let spares: Uint8Array[] = [];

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

  function release({ context, index }: WireRecord, take: (held: WireRecord) => void): void {
    const request = requestOf(context);
    const own = ranges[request];
    if (!own) return;
    ranges[request] = undefined;
    const blocks = ownBlocks(ring, own[0]);
    if (index < ring.first && blocks.length) {
      const next = firstRecord(blocks[0]);
      blocks.unshift(...spares.filter((each) => firstRecord(each) + recordCount(each) === next));
    }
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
    if (size >= sweepAt) sweep(spares.length ? firstRecord(spares[0]) : 0);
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
