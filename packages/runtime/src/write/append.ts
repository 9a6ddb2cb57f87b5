import { BlockFormat, group, Kind, Op, type WireValue } from "../format/wire.js";
import { openBlock, type Ring } from "../ring/ring.js";
import { putByte, putBytes } from "./encode.js";
import { putPrimitive } from "./primitive.js";
import { commit, putSite } from "./record.js";

/**
 * Writes any record, at the time `ring.now`. One that does not fit the open block gets a block of
 * its own. If that is too small as well, its longest values are cut first, until it fits.
 */
export function append(ring: Ring, id: number, level: number, values: WireValue[]): void {
  let cap: number = BlockFormat.MaxSize;
  while (!commit(ring, putItems(ring, putSite(ring, id, level), values, values.length, cap, cap))) {
    if (ring.count) openBlock(ring);
    else cap = (cap * 7) >> 3;
  }
}

/** Writes at most `most` items, and a mark for however many of `size` that leaves out. */
function putItems(
  ring: Ring,
  at: number,
  items: WireValue[],
  size: number,
  most: number,
  cap: number,
): number {
  const count = Math.min(items.length, most);
  for (let i = 0; i < count; i++) at = putValue(ring, at, items[i], cap);
  return count < size ? putValue(ring, at, group(Kind.Cut, [size - count]), cap) : at;
}

/** `cap` is the most characters or bytes to keep of one value. */
function putValue(ring: Ring, at: number, value: WireValue, cap: number): number {
  if (typeof value === "string" || value instanceof Uint8Array) {
    if (value.length > cap) {
      const kept = typeof value === "string" ? value.slice(0, cap) : value.subarray(0, cap);
      return putValue(ring, at, group(Kind.Cut, [value.length - cap, kept]), cap);
    }
    if (typeof value !== "string") return putBytes(ring, at, value);
  } else if (value && typeof value === "object") {
    // The kinds from `Error` on mean nothing without their first items, of which they have three at most.
    const most = (value.kind < Kind.Error ? 1 : 3) + (cap >> 5);
    at = putItems(ring, putByte(ring, at, value.kind), value.items, value.size, most, cap);
    return putByte(ring, at, Op.End);
  }
  return putPrimitive(ring, at, value);
}
