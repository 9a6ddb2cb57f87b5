import { type Group, group, isGroup, Kind, Op } from "@mlog/format";
import { Offset, openBlock, type Ring } from "../ring/ring.js";
import { cut } from "../values/cut.js";
import { putByte, putBytes, putNumbers } from "./encode.js";
import { putPrimitive } from "./primitive.js";
import { commit, putSite } from "./record.js";
import { addShape, findShape } from "./shapes.js";
import { putString } from "./strings.js";

/**
 * Writes any record, at the time `ring.now`. One that does not fit the open block gets a block of
 * its own. If that is too small as well, its values are cut until it fits.
 */
export function append(ring: Ring, id: number, level: number, values: Group): void {
  let kept = values;
  // More than a block, because what repeats takes less room than `cut` reckons.
  let room = 2 * ring.slotSize;
  for (;;) {
    const end = putItems(ring, putSite(ring, id, level), kept, 0, 1);
    if (end !== Offset.Failed) {
      commit(ring, end);
      return;
    }
    if (ring.count) openBlock(ring);
    else {
      room = (room * 7) >> 3;
      kept = cut(values, room);
    }
  }
}

/** Writes every `step`-th item from `from` on, and a mark if some of the group's items are missing. */
function putItems(
  ring: Ring,
  at: number,
  { items, size }: Group,
  from: number,
  step: number,
): number {
  const { length } = items;
  for (let i = from; i < length; i += step) {
    const item = items[i];
    if (typeof item === "string") at = putString(ring, at, item);
    else if (typeof item === "number") {
      ring.numbers[0] = item;
      at = putNumbers(ring, at, 1);
    } else if (typeof item !== "object" || item === null) at = putPrimitive(ring, at, item);
    else at = isGroup(item) ? putGroup(ring, at, item) : putBytes(ring, at, item);
  }
  return length < size ? putGroup(ring, at, group(Kind.Cut, [size - length])) : at;
}

export function putGroup(ring: Ring, at: number, value: Group): number {
  const { kind, items, size } = value;
  if (at > ring.last) return Offset.Failed;
  const isWhole = size === items.length;
  const shape = kind === Kind.Object && isWhole ? findShape(ring, items) : -1;
  if (shape >= 0) {
    ring.view.setUint16(at, (Op.KnownShape << 8) + shape);
    return putItems(ring, at + 2, value, 2, 2);
  }
  at = putItems(ring, putByte(ring, at, kind), value, 0, 1);
  if (kind === Kind.Object) addShape(ring, isWhole ? items : []);
  return putByte(ring, at, Op.End);
}
