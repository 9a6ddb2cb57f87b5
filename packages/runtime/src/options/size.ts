import { blocksOf } from "../ring/blocks.js";
import { checkRingSize, openBlock, slotSizeFor, useMemory } from "../ring/ring.js";
import { ring, state } from "../thread/state.js";
import type { Change, GivenOptions } from "./options.js";

/**
 * The option `size` alone. Writing the records so far again would add half as much to a page's bundle,
 * so their blocks are set aside until the new ring is full.
 */
export function $size(options: GivenOptions): Change {
  const { size } = options;
  if (state.memoryOption || size === undefined) return state.memoryOption?.(options);
  checkRingSize(size);
  if (size === ring.bytes.length) return undefined;
  const memory = new Uint8Array(size);
  return () => {
    state.sinks?.beforeMove();
    ring.earlier = ring.earlier.concat(blocksOf(ring).map((block) => new Uint8Array(block)));
    useMemory(ring, memory, slotSizeFor(size));
    ring.header = ring.withRelease?.(ring.header) || ring.header;
    openBlock(ring);
  };
}
