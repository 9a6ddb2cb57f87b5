import { moveRing } from "../copy/move.js";
import { bytesOf, layoutOf, memoryOf } from "../ring/memory.js";
import { checkRingSize, Size } from "../ring/ring.js";
import { ring, state } from "../thread/state.js";
import type { Change, GivenOptions, InitOptions } from "./options.js";

/** The options `size`, `buffer` and `reserve`. */
export function $memory(options: GivenOptions): Change {
  const { buffer, reserve = ring.reserve?.size } = options;
  const memory = chooseMemory(options, reserve);
  if (!memory) return undefined;
  return () => {
    state.memoryOption = $memory;
    state.sinks?.beforeMove();
    moveRing(ring, memory, !buffer && memory !== memoryOf(ring), reserve);
  };
}

/** The memory to move the ring to, unless it stays as it is. */
function chooseMemory(
  { size, buffer }: Pick<InitOptions, "size" | "buffer">,
  reserve = 0,
): Uint8Array | undefined {
  const current = memoryOf(ring);
  const given = buffer === undefined ? undefined : bytesOf(buffer);
  const wanted = size ?? given?.length ?? (current.length || Size.Default);
  checkRingSize(wanted);
  if (given && wanted > given.length) {
    throw new RangeError(`mlog: size is ${wanted}, but the buffer has only ${given.length} bytes`);
  }
  layoutOf(wanted, reserve);
  const stays = given
    ? given.buffer === current.buffer &&
      given.byteOffset === current.byteOffset &&
      wanted === current.length
    : size === undefined && ring.slotSize;
  if (stays) return reserve === (ring.reserve?.size ?? 0) ? undefined : current;
  return given ? given.subarray(0, wanted) : new Uint8Array(wanted);
}
