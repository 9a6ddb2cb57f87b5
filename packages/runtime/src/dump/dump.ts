import { blocksOf, joinBlocks, type OwnBytes } from "../ring/blocks.js";
import { openBlock } from "../ring/ring.js";
import { ring } from "../thread/state.js";

/**
 * Returns a copy of everything in the ring buffer, for `mlog-decode` to read. The ring keeps its
 * records.
 *
 * @example
 * writeFileSync("dump.bin", dump());
 */
export function dump(): OwnBytes {
  if (!ring.slotSize) openBlock(ring);
  return joinBlocks((ring.reserve?.blocks() || ring.earlier).concat(blocksOf(ring)));
}
