// An object's shape is its class and its keys. A block spells each shape out once, in the first
// object that has it. The table holds one block's shapes only, so it stays small if keys are data.

import { Span, type WireValue } from "@mlog/format";
import type { Ring } from "../ring/ring.js";
import { saveUndo } from "./undo.js";

/** The number of the shape that an object's `items` have, or -1 if the block has no such shape. */
export function findShape({ shapes, shapeCount }: Ring, items: WireValue[]): number {
  const { length } = items;
  for (let number = 0; shapes && number < shapeCount; number++) {
    const shape = shapes[number];
    if (shape.length !== length || shape[0] !== items[0]) continue;
    let i = 1;
    while (i < length && shape[i] === items[i]) i += 2;
    if (i === length) return number;
  }
  return -1;
}

/** Counts an object that has just been spelt out. One that was cut passes no items. */
export function addShape(ring: Ring, items: WireValue[]): void {
  if (!ring.shapes || ring.shapeCount === Span.KnownShape) return;
  saveUndo(ring);
  // Without the values, which the table must not keep alive.
  const shape = items.slice();
  for (let i = 2; i < shape.length; i += 2) shape[i] = 0;
  ring.shapes[ring.shapeCount++] = shape;
}
