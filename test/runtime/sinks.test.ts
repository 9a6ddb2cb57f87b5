import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { freshRuntime } from "../support/runtime.js";

afterEach(() => vi.restoreAllMocks());

const numbers = (log) => log.records.map(({ values }) => values[0]);
const upTo = (count) => [...Array(count).keys()];

function collector() {
  const blocks = [];
  return Object.assign((block) => blocks.push(block), { blocks });
}

test("each of several sinks gets each block as it fills, and its own copy", () => {
  const sink = collector();
  const mlog = freshRuntime({ size: 1024, sink: [(block) => block.fill(0), sink] });
  for (let i = 0; i < 1000; i++) mlog.log(i);
  const early = numbers(mlog.read(sink.blocks));
  expect(early).toEqual(upTo(early.length));
  expect(early.length).toBeGreaterThan(850);
  expect(mlog.shutdown()).toBeUndefined();
  expect(numbers(mlog.read(sink.blocks))).toEqual(upTo(1000));
});

test("flushing after every record costs the ring nothing, and each block decodes alone", () => {
  const sink = collector();
  const [flushed, quiet] = [sink, []].map((each) => {
    const mlog = freshRuntime({ size: 4096, clock: () => 5, sink: each });
    for (let i = 0; i < 2000; i++) {
      mlog.log(i, "eth0");
      mlog.flush();
    }
    mlog.shutdown();
    return mlog;
  });
  expect(flushed.stats().overwritten).toBeLessThanOrEqual(quiet.stats().overwritten);
  expect(
    sink.blocks.map((block) => flushed.read(block).records.map(({ msg, time }) => [msg, time])),
  ).toEqual(upTo(2000).map((i) => [[`s0 ${i} eth0`, 5]]));
});

test.for([600, 601, 602, 603])(
  "a second flush of one block spells a repeated string of %i characters out once, and whole",
  (length) => {
    const sink = collector();
    const mlog = freshRuntime({ sink });
    const text = "x".repeat(length);
    mlog.log(0);
    mlog.flush();
    for (let i = 1; i < 10; i++) mlog.log(i, text, text);
    mlog.flush();
    expect(mlog.read(sink.blocks).messages).toEqual(mlog.read().messages);
    expect(sink.blocks[1].length).toBeLessThan(2 * length);
    expect(sink.blocks).toHaveLength(2);
    mlog.shutdown();
  },
);

test("a sink gets what the ring holds, wherever the flushes fall", () => {
  const value = fc.oneof(
    fc.double(),
    fc.constantFrom("eth0", "a".repeat(300), "b".repeat(701), "é€".repeat(130)),
  );
  const step = fc.record({ values: fc.array(value, { maxLength: 4 }), flush: fc.boolean() });
  const property = fc.property(fc.array(step, { minLength: 1, size: "medium" }), (steps) => {
    const sink = collector();
    const mlog = freshRuntime({ size: 2 ** 18, sink });
    for (const { values, flush } of steps) {
      mlog.log(...values);
      if (flush) mlog.flush();
    }
    mlog.shutdown();
    const contents = (log) => [log.remarks, log.records.map(({ size, ...record }) => record)];
    expect(contents(mlog.read(sink.blocks))).toEqual(contents(mlog.read()));
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test("the timer flushes", async () => {
  let mlog;
  const block = await new Promise((sink) => {
    mlog = freshRuntime({ sink, flushInterval: 5 });
    mlog.log("tick");
  });
  mlog.shutdown();
  expect(mlog.read(block).messages).toEqual(["s0 tick"]);
});

test.for([
  [
    "throws",
    () => {
      throw new Error("ENOSPC");
    },
  ],
  ["rejects", () => Promise.reject(new Error("ENOSPC"))],
])(
  "a sink that %s is reported once, its drops are counted and shown, and it resumes",
  async ([, fail]) => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const sink = collector();
    let failing = false;
    const mlog = freshRuntime({ sink: (block) => (failing ? fail() : sink(block)) });
    for (let i = 0; i < 10; i++) {
      failing = [3, 4, 5, 9].includes(i);
      mlog.log(i);
      await mlog.flush();
    }
    failing = false;
    await mlog.shutdown();
    const log = mlog.read(sink.blocks);
    expect(numbers(log)).toEqual([0, 1, 2, 6, 7, 8]);
    expect(log.remarks).toEqual([
      ["lost", 3],
      ["lost", 1],
    ]);
    expect(mlog.stats().dropped).toBe(4);
    expect(warn.mock.calls).toEqual([
      [expect.stringContaining("ENOSPC")],
      ["mlog: a sink could not deliver 4 records"],
    ]);
  },
);

test("a sink whose promises stay pending is given a bounded amount", async () => {
  vi.spyOn(console, "warn").mockImplementation(() => {});
  const sink = collector();
  let release;
  const stalled = new Promise((resolve) => {
    release = resolve;
  });
  const mlog = freshRuntime({ sink: (block) => sink(block) && stalled });
  for (let i = 0; i < 500_000; i++) mlog.log(i + 0.5);
  expect(Buffer.concat(sink.blocks).length).toBeLessThan(1.1 * 2 ** 20);
  release();
  await mlog.shutdown();
  const { records, remarks } = mlog.read(sink.blocks);
  expect(remarks).toEqual([["lost", 500_000 - records.length]]);
  expect(records.length + mlog.stats().dropped).toBe(500_000);
});

test("a sink may log and flush: it is not re-entered, and nothing is lost", () => {
  const sink = collector();
  let depth = 0;
  let deepest = 0;
  const mlog = freshRuntime({
    size: 256,
    sink(block) {
      deepest = Math.max(deepest, ++depth);
      sink(block);
      for (let i = 0; sink.blocks.length < 4 && i < 100; i++) mlog.log("from the sink");
      mlog.flush();
      depth--;
    },
  });
  for (let i = 0; i < 100; i++) mlog.log(i);
  mlog.shutdown();
  expect(mlog.read(sink.blocks).records.map(({ index }) => index)).toEqual(upTo(400));
  expect(deepest).toBe(1);
});

test("with a trigger, a sink gets nothing until a record at that level, and then the history", () => {
  const sink = collector();
  const mlog = freshRuntime({ size: 512, sink, trigger: "error" });
  for (let i = 0; i < 1000; i++) mlog.write(0, 4, [i]);
  mlog.flush();
  expect(sink.blocks).toEqual([]);

  mlog.write(0, 5, [1000]);
  const { overwritten } = mlog.stats();
  expect(numbers(mlog.read(sink.blocks))).toEqual(upTo(1001).slice(overwritten));
  mlog.log(1001);
  mlog.write(0, 5, [1002]);
  mlog.log(1003);
  mlog.shutdown();
  const log = mlog.read(sink.blocks);
  expect(numbers(log)).toEqual(upTo(1003).slice(overwritten));
  expect(log.remarks).toEqual([["overwritten", overwritten]]);
});

test("a later init replaces the sinks, closes the old ones once, and repeats no record", () => {
  const [first, second] = [collector(), collector()];
  first.close = vi.fn();
  const mlog = freshRuntime({ sink: first });
  mlog.log(0);
  mlog.init({ level: "info" });
  mlog.log(1);
  mlog.init({ sink: second });
  mlog.log(2);
  mlog.shutdown();
  mlog.shutdown();
  expect([numbers(mlog.read(first.blocks)), numbers(mlog.read(second.blocks))]).toEqual([
    [0, 1],
    [2],
  ]);
  expect(first.close).toHaveBeenCalledTimes(1);
});

test("base64Sink prints short lines with a marker, size, key, number and check", () => {
  const mlog = freshRuntime();
  for (const size of [1, 2, 3, 173, 174, 175, 1000]) {
    const bytes = Buffer.from(upTo(size).map((n) => n * 37));
    const lines = [];
    mlog.base64Sink((line) => lines.push(line))(bytes);
    const parts = lines.map((line) => Buffer.from(/^mlog:(.{16,248})$/.exec(line)[1], "base64"));
    expect(Buffer.concat(parts.map((part) => part.subarray(10, -2)))).toEqual(bytes);
    const key = gzipSync(bytes).subarray(-8, -4);
    const checkOf = (part) => gzipSync(part.subarray(0, -2)).subarray(-8, -6);
    expect(parts.map((part) => [part.subarray(0, 10), part.subarray(-2)])).toEqual(
      upTo(Math.floor(size / 174) + 1).map((n) => [
        Buffer.of(0xf7, 0x6c, Math.min(174, size - 174 * n), ...key, n, 0, 0),
        checkOf(parts[n]),
      ]),
    );
  }
});
