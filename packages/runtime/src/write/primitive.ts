import { Op } from "@mlog/format";
import { Offset, type Ring } from "../ring/ring.js";
import { putByte, putNumbers } from "./encode.js";
import { putString } from "./strings.js";

/** Writes a value that needs no snapshot, and fails for any other. */
export function putPrimitive(ring: Ring, at: number, value: unknown): number {
  if (typeof value === "string") return putString(ring, at, value);
  if (typeof value === "number") {
    ring.numbers[0] = value;
    return putNumbers(ring, at, 1);
  }
  if (typeof value === "boolean") return putByte(ring, at, value ? Op.True : Op.False);
  if (value === undefined) return putByte(ring, at, Op.Undefined);
  return value === null ? putByte(ring, at, Op.Null) : Offset.Failed;
}
