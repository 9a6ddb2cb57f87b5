// Each function writes one token at `at` and returns the offset after it. None runs user code.

import { Op, Span } from "../format/wire.js";
import { Offset, type Ring } from "./ring.js";

/** The number comes in `ring.number`: an engine would allocate a double that is passed to a call. */
export function putNumber(ring: Ring, at: number): number {
  if (at > ring.last) return Offset.Failed;
  const { view } = ring;
  const value = ring.number[0];
  const magnitude = Math.abs(value);
  // Only `1 / value` tells -0, which needs the float form, from 0.
  if (Math.floor(value) !== value || magnitude >= 2 ** 48 || (value === 0 && 1 / value < 0)) {
    view.setUint8(at, Op.Float);
    view.setFloat64(at + 1, value, true);
    return at + 9;
  }
  if (value >= 0 && value < Span.SmallInteger) return putByte(ring, at, Op.SmallInteger + value);
  const size =
    magnitude < 2 ** 16
      ? magnitude < 2 ** 8
        ? 1
        : 2
      : magnitude < 2 ** 24
        ? 3
        : magnitude < 2 ** 32
          ? 4
          : 6;
  // All six bytes are written, and the next token overwrites the excess.
  view.setUint8(at, (value < 0 ? Op.Negative : Op.Positive) + size);
  view.setUint32(at + 1, magnitude, true);
  view.setUint16(at + 5, magnitude / 2 ** 32, true);
  return at + 1 + size;
}

export function putByte(ring: Ring, at: number, byte: number): number {
  if (at > ring.last) return Offset.Failed;
  ring.bytes[at] = byte;
  return at + 1;
}

export function putLength(ring: Ring, at: number, op: Op, length: number): number {
  ring.bytes[at] = op;
  ring.view.setUint16(at + 1, length, true);
  return at + 3;
}

export function putBytes(ring: Ring, at: number, value: Uint8Array): number {
  if (at + value.length > ring.last) return Offset.Failed;
  ring.bytes.set(value, putLength(ring, at, Op.Bytes, value.length));
  return at + 3 + value.length;
}
