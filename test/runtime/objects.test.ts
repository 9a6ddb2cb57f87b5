// Objects share their keys within a block, and come back as they were logged.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Scratch } from "../support/project.js";
import { freshRuntime } from "../support/runtime.js";

test("a shape that a block knows costs two bytes beyond its values", () => {
  const mlog = freshRuntime({ clock: false });
  class Point {
    x = 1;
    y = 2;
  }
  const shapes = [
    { x: 1, y: 2 },
    { y: 1, x: 2 },
    new Point(),
    { a_much_longer_key: 1, another: 2 },
  ];
  for (const value of [...shapes, ...shapes]) mlog.log(value);
  const { records, messages } = mlog.read();
  // The site and each of the two values take one byte.
  expect(records.slice(4).map(({ size }) => size)).toEqual([5, 5, 5, 5]);
  expect(messages.slice(4)).toEqual(messages.slice(0, 4));
  expect(messages[2]).toBe("s0 Point { x: 1, y: 2 }");
});

test("a block with more shapes than a reference can number", () => {
  const mlog = freshRuntime({ size: 2 ** 20, clock: false });
  const keys = Array.from({ length: 3000 }, (_, n) => `k${n % 400}`);
  for (const key of keys) mlog.log({ [key]: 1 });
  expect(mlog.read().messages).toEqual(keys.map((key) => `s0 { ${key}: 1 }`));
});

test("an error that recurs takes little more than its message", () => {
  const mlog = freshRuntime({ clock: false });
  for (let n = 0; n < 2; n++) mlog.log(new Error(`no user ${n}`));
  const [first, second] = mlog.read().records;
  expect(first.size).toBeGreaterThan(200);
  expect(second.size).toBeLessThan(25);
});

test("long strings are exact, whatever they hold and wherever they differ", () => {
  const base = "abcdefghij".repeat(30);
  const strings = [...base].flatMap((_, at) =>
    ["\xff", "\u0100", "\0"].map((unit) => base.slice(0, at) + unit + base.slice(at + 1)),
  );
  const all = [...strings, ...strings.slice(-3)];
  const mlog = freshRuntime({ buffer: new Uint8Array(2 ** 20 + 3).subarray(3) });
  for (const text of all) mlog.log(text);
  expect(mlog.read().records.map(({ values }) => values[0])).toEqual(all);
});

test("memory stays flat when every object has new keys, and no logged value is kept alive", async () => {
  const app = new Scratch({
    "main.ts": `import { MLOG_INFO } from "mlog-ts";
      function heapAfter(from, to) {
        for (let n = from; n < to; n++) MLOG_INFO(Seen, { seen: { ["key" + n]: { ["inner" + n]: n } } });
        MLOG_INFO(Sliced, { request: { head: "x".repeat(to * 100).toUpperCase().slice(0, 40) } });
        /./.exec("a");
        gc();
        return process.memoryUsage().heapUsed;
      }
      const before = heapAfter(0, 30_000);
      console.log(heapAfter(30_000, 300_000) - before);`,
  });
  await app.build("main.ts", { redact: true });
  expect(Number(app.node(["--expose-gc", "out/main.js"]).stdout)).toBeLessThan(1e6);
});

// A plan describes a value. `build` makes it, and `expected` is what it must decode to.
const key = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom("a", "b", "id", "größe", "", "__proto__", "name") },
  fc.string({ maxLength: 4 }).map((text) => `k${text}`),
);
const leaf = fc.oneof(
  fc.integer(),
  fc.double(),
  fc.constantFrom(null, undefined, true, "", "a", "id", "日本語", 7n),
  fc.string({ maxLength: 8 }),
);
const { plan } = fc.letrec((tie) => {
  const entries = fc.uniqueArray(
    fc.tuple(key, tie("plan"), fc.constantFrom("data", "data", "data", "logs", "throws")),
    { maxLength: 3, selector: ([name]) => name },
  );
  const items = fc.array(tie("plan"), { maxLength: 3 });
  return {
    plan: fc.oneof(
      { maxDepth: 3 },
      fc.record({ leaf }),
      { weight: 3, arbitrary: fc.record({ entries, name: fc.constantFrom("", "", "User") }) },
      fc.record({ items }),
      fc.record({ toJSON: fc.record({ items }), does: fc.constantFrom("logs", "throws", "data") }),
    ),
  };
});

class User {}
const UNREADABLE = { kind: "text", text: "[Unreadable]" };

function build(plan, log) {
  const give = (inner, does) => () => {
    if (does === "throws") throw new Error("no");
    if (does === "logs") log({ a: "inner", id: 1 });
    return build(inner, log);
  };
  if (plan.items) return plan.items.map((item) => build(item, log));
  if (plan.toJSON) return { hidden: 1, toJSON: give(plan.toJSON, plan.does) };
  if (!plan.entries) return plan.leaf;
  const object = plan.name ? new User() : {};
  for (const [name, inner, does] of plan.entries) {
    const access = does === "data" ? { value: build(inner, log) } : { get: give(inner, does) };
    Object.defineProperty(object, name, { ...access, enumerable: true });
  }
  return object;
}

/** Adds to `records` those that are logged on the way. */
function expected(plan, records) {
  const given = (inner, does) => {
    if (does === "throws") return UNREADABLE;
    if (does === "logs") records.push(objectOf("", Object.entries({ a: "inner", id: 1 })));
    return expected(inner, records);
  };
  if (plan.items)
    return { kind: "array", items: plan.items.map((item) => given(item)), missing: 0 };
  if (plan.toJSON) return given(plan.toJSON, plan.does);
  if (!plan.entries) return plan.leaf;
  return objectOf(
    plan.name,
    plan.entries.map(([name, inner, does]) => [name, given(inner, does)]),
  );
}

const objectOf = (name, entries) => ({ kind: "object", name, entries, missing: 0 });

function play(options, steps) {
  const mlog = freshRuntime({ ...options, clock: false });
  const records = [];
  for (const [value, flush] of steps) {
    mlog.log(build(value, mlog.log));
    records.push(expected(value, records));
    if (flush === 0) mlog.flush();
  }
  return { mlog, records };
}

const steps = fc.array(fc.tuple(plan, fc.nat(9)), { maxLength: 150, size: "max" });
const valuesOf = ({ records }) => records.map(({ values }) => values[0]);

test("random objects, with getters and toJSON that log or throw, survive random rings, sinks and moves", () => {
  const size = fc.integer({ min: 2048, max: 100_000 });
  const property = fc.property(size, size, steps, (first, second, all) => {
    const blocks = [];
    const { mlog, records } = play({ size: first, sink: (block) => blocks.push(block) }, all);
    expect(valuesOf(mlog.read())).toEqual(records.slice(mlog.stats().overwritten));
    mlog.init({ size: second });
    expect(valuesOf(mlog.read())).toEqual(records.slice(mlog.stats().overwritten));
    mlog.shutdown();
    if (records.length) expect(valuesOf(mlog.read(blocks))).toEqual(records);
  });
  fc.assert(property, { seed: 12, numRuns: 80 });
});

test("in the smallest rings, each such object is whole or says that it was cut", () => {
  const property = fc.property(fc.integer({ min: 256, max: 600 }), steps, (size, all) => {
    const blocks = [];
    const { mlog, records } = play({ size, sink: (block) => blocks.push(block) }, all);
    mlog.shutdown();
    const decoded = records.length ? mlog.read(blocks).records : [];
    expect(decoded).toHaveLength(records.length);
    for (const [i, { msg, values }] of decoded.entries())
      if (!msg.includes(" cut]")) expect(values[0]).toEqual(records[i]);
  });
  fc.assert(property, { seed: 13, numRuns: 80 });
});
