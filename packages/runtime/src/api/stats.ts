import { firstRecord, recordCount } from "../format/block.js";
import { ownBlocks, ownReserve } from "../ring/blocks.js";
import { memoryOf } from "../ring/layout.js";
import { ring, state } from "./state.js";

export interface Stats {
  /** The ring's size in bytes; 0 until it exists. */
  size: number;
  /** The bytes that this run's records take in it. */
  used: number;
  /** Records since the program started. */
  logged: number;
  /** How many of them the ring no longer holds. */
  overwritten: number;
  /** How many the sinks were too slow for or failed to write, summed over the sinks. */
  dropped: number;
}

export function stats(): Stats {
  const blocks = ownBlocks(ring, 0);
  const saved = ownReserve(ring);
  const before = blocks.length && firstRecord(blocks[0]);
  return {
    size: memoryOf(ring).length,
    used: saved.concat(blocks).reduce((size, block) => size + block.length, 0),
    logged: ring.first + ring.count,
    overwritten: saved.reduce((lost, block) => lost - recordCount(block), before),
    dropped: state.outlet?.dropped() ?? 0,
  };
}
