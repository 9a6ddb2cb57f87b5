import { blockChecksum, Flag, Header, viewOf } from "@mlog/format";
import { holds, type Memory } from "./blocks.js";
import { type Layout, slotSizeWithReserve } from "./layout.js";
import { Size, slotSizeFor } from "./ring.js";

export interface FoundRing extends Layout {
  main: Memory | undefined;
  reserve: Memory | undefined;
}

/** Finds the newest blocks in memory that another run or thread has used as a ring of this size. */
export function findRing(bytes: Uint8Array): FoundRing | undefined {
  const { length } = bytes;
  if (length < Size.Min) return undefined;
  for (const slotSize of [slotSizeFor(length), slotSizeWithReserve(length)]) {
    // A slot of the reserve has its flag even while it has no block.
    let end = length;
    for (
      let start = length - (length % slotSize) - slotSize;
      start > slotSize && bytes[start + Header.Flags] & Flag.Reserve;
      start -= slotSize
    )
      end = start;
    const main = findNewest(bytes.subarray(0, end), slotSize);
    const reserve = findNewest(bytes.subarray(end), slotSize);
    if (main || reserve) return { slotSize, end, main, reserve };
  }
  return undefined;
}

function findNewest(bytes: Uint8Array, slotSize: number): Memory | undefined {
  const view = viewOf(bytes);
  let newest: Memory | undefined;
  for (let start = 0; start + slotSize <= bytes.length; start += slotSize) {
    const sequence = view.getInt32(start + Header.Sequence, true);
    const valid =
      holds(view, start, sequence) &&
      view.getUint16(start + Header.SlotSize, true) === slotSize &&
      view.getInt32(start + Header.Checksum, true) === blockChecksum(bytes, start);
    // The difference is taken in 32 bits, because sequence numbers wrap.
    if (valid && (!newest || ((sequence - newest.sequence) | 0) > 0)) {
      newest = { bytes, view, slotSize, start, sequence };
    }
  }
  return newest;
}

export function bytesOf(buffer: ArrayBufferLike | ArrayBufferView): Uint8Array {
  const view = buffer as ArrayBufferView;
  if (typeof view?.byteLength !== "number") {
    throw new TypeError(
      "mlog: a buffer must be an ArrayBuffer, a SharedArrayBuffer or a view of one",
    );
  }
  return new Uint8Array(view.buffer || buffer, view.byteOffset || 0, view.byteLength);
}
