// A program that fails at known places, in a chunk that is loaded later.
import { expect } from "vitest";

export const SHOP = {
  "src/cart.ts": `export function checkStock(count: number): number {
  if (count > 1) throw new RangeError(\`Nur noch einer übrig 😀😀😀😀😀😀, not \${count}\`);
  return count;
}

export class Cart {
  count: number;
  constructor(count: number) {
    this.count = checkStock(count) + checkStock(count - 1);
  }
}
`,
  "src/order.ts": `import { Cart } from "./cart.js";

export const fillCart = (counts: number[]): Cart[] =>
  counts.map((count) => new Cart(count));

export async function placeOrder(counts: number[]): Promise<number> {
  await null;
  return fillCart(counts).length + fillCart([]).length;
}
`,
  "src/main.ts": `import { base64Sink, flush, init, MLOG_ERROR } from "mlog-ts";

init({ sink: base64Sink((line) => console.log(line)) });
async function checkOut(): Promise<void> {
  const { placeOrder } = await import("./order.js");
  await placeOrder([1, 2]);
}
checkOut().catch((error) => {
  MLOG_ERROR("Failed: %s", error, { trace: error.stack });
  flush();
  console.log("done");
});
`,
};

export const FRAMES = [
  "at checkStock (src/cart.ts:2:24)",
  "at new Cart (src/cart.ts:9:18)",
  "at src/order.ts:4:25",
  "at Array.map (<anonymous>)",
  "at fillCart (src/order.ts:4:10)",
  "at placeOrder (src/order.ts:8:10)",
  "at async checkOut (src/main.ts:6:3)",
];

/** The frames below the records of a log that decodes with no remark but the names of its releases. */
export function framesOf(app, log, ...flags) {
  const { stdout, stderr, status } = app.decode(["-", ...flags], { input: log });
  const remarks = stderr
    .split("\n")
    .filter((line) => !/^$|the log is from release [\d.]+$/.test(line));
  expect({ status, remarks }).toEqual({ status: 0, remarks: [] });
  return stdout.match(/(?<=^ {4})at .*/gm);
}
