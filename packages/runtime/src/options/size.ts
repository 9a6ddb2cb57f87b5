import { blocksOf } from "../ring/blocks.js";
import { checkRingSize, openBlock, slotSizeFor, useMemory } from "../ring/ring.js";
import { ring, state } from "../thread/state.js";
import type { Change, GivenOptions } from "./options.js";

/**
 * The option `size` alone. Copying the records so far would add half as much again to a page's bundle, so
 * their blocks stay where they are until the new ring is full.
 */
export function $size(options: GivenOptions): Change {
  const { size } = options;
  if (state.memoryOption || size === undefined) return state.memoryOption?.(options);
  checkRingSize(size);
  const memory = new Uint8Array(size);
  return () => {
    state.sinks?.beforeMove();
    ring.earlier = ring.earlier.concat(blocksOf(ring));
    useMemory(ring, memory, slotSizeFor(size));
    ring.header = ring.withRelease?.(ring.header) || ring.header;
    openBlock(ring);
  };
}
