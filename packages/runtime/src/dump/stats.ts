import { firstRecord, recordCount } from "@mlog/format";
import { ownBlocks, ownReserve } from "../ring/blocks.js";
import { memoryOf } from "../ring/memory.js";
import { ring, state } from "../thread/state.js";

/** What `stats()` returns. */
export interface Stats {
  /** The ring buffer's size in bytes, or 0 until it exists. */
  size: number;
  /** The bytes that this run's records take in it. */
  used: number;
  /** The number of records since the program started. */
  logged: number;
  /** How many of them the ring no longer holds. */
  overwritten: number;
  /** How many the sinks failed to deliver, summed over all sinks so far. */
  dropped: number;
}

/**
 * Tells you how full the ring buffer is, and how many records were logged, overwritten and dropped.
 *
 * @example
 * if (stats().dropped > 0) console.warn("The log has gaps");
 */
export function stats(): Stats {
  const blocks = ownBlocks(ring, 0);
  const saved = ownReserve(ring);
  const before = blocks.length && firstRecord(blocks[0]);
  return {
    size: memoryOf(ring).length,
    used: saved.concat(blocks).reduce((size, block) => size + block.length, 0),
    logged: ring.first + ring.count,
    overwritten: saved.reduce((lost, block) => lost - recordCount(block), before),
    dropped: state.sinks?.dropped() ?? 0,
  };
}
