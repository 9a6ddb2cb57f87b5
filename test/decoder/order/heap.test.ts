import fc from "fast-check";
import { expect, test } from "vitest";
import { Heap } from "../../../packages/decoder-cli/src/order/heap.js";

test("the first of a heap is its least item, whichever were added, changed and removed", () => {
  const action = fc.tuple(fc.constantFrom("add", "add", "change", "remove"), fc.nat(40), fc.nat());
  const property = fc.property(fc.array(action, { size: "large" }), (actions) => {
    const heap = new Heap((a, b) => a.value < b.value);
    let model = [];
    for (const [name, value, choice] of actions) {
      if (name === "add") heap.add(model[model.push({ value }) - 1]);
      else if (name === "remove") {
        model = model.filter((item) => item !== heap.first);
        heap.removeFirst();
      } else if (model.length) heap.update(Object.assign(model[choice % model.length], { value }));
      expect(heap.first?.value ?? Infinity).toBe(Math.min(...model.map((item) => item.value)));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 20, endOnFailure: true });
});
