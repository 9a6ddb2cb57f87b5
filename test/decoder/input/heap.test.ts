import fc from "fast-check";
import { expect, test } from "vitest";
import { Heap } from "../../../packages/decoder-cli/src/input/node/heap.js";

test("the first of a heap is its least item, whichever were added and deleted", () => {
  const property = fc.property(fc.array(fc.nat(40), { size: "large" }), (toggles) => {
    const heap = new Heap((a, b) => a < b);
    const model = new Set();
    for (const n of toggles) {
      if (model.delete(n)) heap.delete(n);
      else if (model.add(n)) heap.add(n);
      expect(heap.first ?? Infinity).toBe(Math.min(...model));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 20, endOnFailure: true });
});
