// How memory is divided. All slots have one size, and a reserve takes the last of them.

import { type Ring, Size, slotSizeFor } from "./ring.js";

export interface Layout {
  slotSize: number;
  /** Where the reserve starts. Without one, this is the size of the memory. */
  end: number;
}

/** Each part needs two slots, so that opening a block never leaves it empty. */
export function slotSizeWithReserve(size: number): number {
  return Math.min(slotSizeFor(size), (size >> 2) & ~3);
}

/** Throws if `reserve` is not a size that such a ring can have. */
export function layoutOf(size: number, reserve: number): Layout {
  if (reserve === 0) return { slotSize: slotSizeFor(size), end: size };
  if (size < 2 * Size.Min)
    throw new RangeError("mlog: a reserve needs a ring of at least 512 bytes");
  const slotSize = slotSizeWithReserve(size);
  const slots = Math.floor(size / slotSize);
  const most = Math.max(size >> 1, (slots - 2) * slotSize);
  if (!(reserve > 0 && reserve <= most && Math.floor(reserve) === reserve)) {
    throw new RangeError(
      `mlog: in a ring of ${size} bytes, reserve must be a whole number from 0 to ${most}, not the ${typeof reserve} ${reserve}`,
    );
  }
  return {
    slotSize,
    end: Math.max(2, slots - Math.max(2, Math.ceil(reserve / slotSize))) * slotSize,
  };
}

/** All the ring's memory, with its reserve. */
export function memoryOf({ bytes, reserve }: Ring): Uint8Array {
  // The first release knows no reserve, and may have moved the ring away from it.
  return reserve?.main === bytes ? reserve.memory : bytes;
}
