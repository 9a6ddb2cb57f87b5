import { type Block, writerKey } from "./block.js";

type Placed = Pick<Block, "writer" | "first" | "sequence" | "oldest">;

/**
 * Orders the blocks found in rings' memory, which lie there in a circle: run by run, as the runs
 * followed each other. Each run's first block is marked as its oldest.
 */
export function orderLiveBlocks<T extends Placed>(blocks: readonly T[]): T[] {
  const runs = new Map<string, T[]>();
  for (const block of blocks) {
    const key = writerKey(block.writer);
    const run = runs.get(key);
    if (run) run.push(block);
    else runs.set(key, [block]);
  }
  for (const run of runs.values()) {
    run.sort((a, b) => a.first - b.first);
    run[0].oldest = true;
  }
  // The difference is taken in 32 bits, because sequence numbers wrap.
  return [...runs.values()].sort(([a], [b]) => (a.sequence - b.sequence) | 0).flat();
}
