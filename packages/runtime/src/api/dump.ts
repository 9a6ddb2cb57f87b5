import { blocksOf, joinBlocks, type OwnBytes } from "../ring/blocks.js";
import { openBlock } from "../ring/ring.js";
import { ring } from "./state.js";

/** A copy of everything in the ring, for `mlog-decode`. The ring keeps its records. */
export function dump(): OwnBytes {
  if (!ring.slotSize) openBlock(ring);
  return joinBlocks((ring.reserve?.blocks() || []).concat(blocksOf(ring)));
}
