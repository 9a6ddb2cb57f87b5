import { blockChecksum, viewOf } from "../format/block.js";
import { Header } from "../format/wire.js";
import { holds, type Memory } from "./blocks.js";
import { Size, slotSizeFor } from "./ring.js";

/** Finds the newest block in memory that another run or thread has used as a ring of this size. */
export function findNewest(bytes: Uint8Array): Memory | undefined {
  if (bytes.length < Size.Min) return undefined;
  const view = viewOf(bytes);
  const slotSize = slotSizeFor(bytes.length);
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
