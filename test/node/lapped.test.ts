// A reader that is lapped may catch nothing but a block that was just opened. It must read again.
import { expect, test } from "vitest";
import { RingFile } from "../../packages/decoder-cli/src/input/node/ring-file.js";
import { freshRuntime } from "../support/runtime.js";

const SLOT = 128;

/** A ring of two slots, and how it looks to such a reader. */
function ringsOf() {
  const whole = new Uint8Array(2 * SLOT);
  const mlog = freshRuntime({ buffer: whole, clock: false });
  for (let i = 0; i < 500; i++) mlog.log(i);
  const lapped = whole.slice().fill(0, SLOT);
  // Its length is the header's, and its count 0.
  lapped.set([40, 0, 0, 0], 8);
  return { mlog, whole, lapped };
}

test("dumpBuffer tries again", () => {
  const { mlog, whole, lapped } = ringsOf();
  const readings = [lapped, lapped];
  const memory = {
    byteLength: whole.length,
    get buffer() {
      return (readings.pop() ?? whole).buffer;
    },
  };
  expect(mlog.dumpBuffer(memory)).toEqual(mlog.dump());
});

test("the decoder reads a mapped file again", () => {
  const { mlog, whole, lapped } = ringsOf();
  let memory = lapped;
  function reread(offset, length) {
    const bytes = memory.slice(offset, offset + length);
    if (offset === SLOT) memory = whole;
    return bytes;
  }
  const blocks = [...RingFile.open(reread, whole.length).read()];
  const { logged, overwritten } = mlog.stats();
  expect(blocks.reduce((sum, { count }) => sum + count, 0)).toBe(logged - overwritten);
});
