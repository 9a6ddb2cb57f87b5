import { type Group, group, isGroup, Kind, Op, type WireValue } from "../format/wire.js";
import { Offset, openBlock, type Ring } from "../ring/ring.js";
import { cutGroup } from "../values/cut.js";
import { putByte, putBytes } from "./encode.js";
import { putPrimitive } from "./primitive.js";
import { commit, putSite } from "./record.js";
import { addShape, findShape } from "./shapes.js";

/**
 * Writes any record, at the time `ring.now`. One that does not fit the open block gets a block of
 * its own. If that is too small as well, its values are cut until it fits.
 */
export function append(ring: Ring, id: number, level: number, values: WireValue[]): void {
  let kept = values;
  // More than a block, because what repeats takes less room than `cutGroup` reckons.
  let room = 2 * ring.slotSize;
  while (!commit(ring, putItems(ring, putSite(ring, id, level), kept, values.length))) {
    if (ring.count) openBlock(ring);
    else {
      room = (room * 7) >> 3;
      kept = cutGroup(group(Kind.Array, values), room).items;
    }
  }
}

/** Writes the items, and a mark if there were `size` of them and some are missing. */
function putItems(ring: Ring, at: number, items: WireValue[], size: number): number {
  const { length } = items;
  for (let i = 0; i < length; i++) at = putValue(ring, at, items[i]);
  return length < size ? putGroup(ring, at, group(Kind.Cut, [size - length])) : at;
}

function putValue(ring: Ring, at: number, value: WireValue): number {
  if (typeof value !== "object" || value === null) return putPrimitive(ring, at, value);
  return isGroup(value) ? putGroup(ring, at, value) : putBytes(ring, at, value);
}

function putGroup(ring: Ring, at: number, { kind, items, size }: Group): number {
  if (at > ring.last) return Offset.Failed;
  const isWhole = size === items.length;
  const shape = kind === Kind.Object && isWhole ? findShape(ring, items) : -1;
  if (shape >= 0) {
    ring.view.setUint16(at, (Op.KnownShape << 8) + shape);
    at += 2;
    for (let i = 2; i < size; i += 2) at = putValue(ring, at, items[i]);
    return at;
  }
  at = putItems(ring, putByte(ring, at, kind), items, size);
  if (kind === Kind.Object) addShape(ring, isWhole ? items : []);
  return putByte(ring, at, Op.End);
}
