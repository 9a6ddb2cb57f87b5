// Logs the same pseudo-random values on every engine, whose arithmetic and typed arrays may differ.
import { base64Sink, init, MLOG_INFO_VALUE, shutdown } from "mlog-ts";

let seed = 1;
function below(limit: number): number {
  seed = (seed * 48271) % 2147483647;
  return seed % limit;
}

function powerOfTwo(exponent: number): number {
  let power = 1;
  for (let i = 0; i < exponent; i++) power *= 2;
  return power;
}

function list(length: number, item: () => unknown): unknown[] {
  const items = [];
  while (items.length < length) items.push(item());
  return items;
}

const text = (length, limit) => list(length, () => String.fromCharCode(below(limit))).join("");

const KINDS = [
  () => powerOfTwo(below(66)) + below(3) - 1,
  () => below(3) - 1 - powerOfTwo(below(66)),
  () => below(1e9) / (below(1e4) + 1),
  () => `word ${below(40)}`,
  () => text(below(300), 256),
  () => text(below(20), 65536),
  () => new Uint8Array(list(below(40), () => below(256))),
  () => list(below(3), value),
  () => ({ first: value(), second: below(2) === 0 }),
];

function value(): unknown {
  return KINDS[below(KINDS.length)]();
}

let now = 0;
function clock(): number {
  now += below(4) ? below(3) : powerOfTwo(below(36)) * (below(3) - 1);
  return now;
}

const sink = base64Sink(typeof console === "object" ? undefined : print);
for (let round = 0; round < 12; round++) {
  init({ size: 256 + below(powerOfTwo(round + 4)), clock, sink });
  for (let i = 0; i < 40; i++) {
    MLOG_INFO_VALUE(One, value());
    MLOG_INFO_VALUE(Three, value(), value(), value());
    MLOG_INFO_VALUE(Six, i, value(), i, value(), i, value());
  }
}
shutdown();
