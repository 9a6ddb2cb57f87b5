import { AsyncLocalStorage } from "node:async_hooks";
import { setImmediate as turn } from "node:timers/promises";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Scratch } from "../support/project.js";
import { collector, contextOf, countIn, freshRuntime } from "../support/runtime.js";
import { expectOwnContexts, WANDERING } from "../support/wandering.js";

const contextsOf = (mlog, bytes) => mlog.read(bytes).records.map(contextOf);
const UNREADABLE = { kind: "text", text: "[Unreadable]" };

describe("withContext", () => {
  test("follows each of many requests across await, nests, and returns the result", async () => {
    const mlog = freshRuntime({ size: 2 ** 20 });
    const handle = (requestId) =>
      mlog.withContext({ requestId, step: "outer" }, async () => {
        mlog.log(requestId, "outer");
        for (let i = 0; i < requestId % 4; i++) await turn();
        await mlog.withContext({ step: "inner", user: "ann" }, async () => {
          await turn();
          mlog.log(requestId, "inner", {});
        });
        mlog.log(requestId, "outer");
        return requestId;
      });
    const ids = Array.from({ length: 700 }, (_, i) => i);
    const all = Promise.all(ids.map(handle));
    mlog.log();
    expect(await all).toEqual(ids);
    const { records, remarks } = mlog.read();
    expect([records.length, remarks]).toEqual([2101, []]);
    expect(records.map(contextOf)).toEqual(
      records.map(({ values: [requestId, step] }) =>
        step ? { requestId, step, ...(step === "inner" && { user: "ann" }) } : undefined,
      ),
    );
  });

  test("takes an outer field out where it is undefined", () => {
    const mlog = freshRuntime({ context: () => ({ host: "a", tenant: "acme" }) });
    mlog.withContext({ reqId: "r1", user: "ann" }, () =>
      mlog.withContext({ reqId: undefined, tenant: undefined }, () => {
        mlog.log();
        mlog.withContext({ step: 1 }, () => mlog.log());
        mlog.withContext({ reqId: "r2", tenant: "b" }, () => mlog.log());
      }),
    );
    expect(contextsOf(mlog)).toEqual([
      { host: "a", user: "ann" },
      { host: "a", user: "ann", step: 1 },
      { host: "a", user: "ann", reqId: "r2", tenant: "b" },
    ]);
  });

  test("goes with a generator that it returns, and with a lazy thenable that it awaits", async () => {
    const mlog = freshRuntime({});
    async function* rows() {
      try {
        await turn();
        yield mlog.log();
      } finally {
        mlog.log();
      }
    }
    function* steps() {
      yield mlog.log();
    }
    // biome-ignore lint/suspicious/noThenProperty: a query builder starts its work in `then`.
    const query = { then: (resolve) => turn().then(() => resolve(mlog.log())) };
    for await (const _ of mlog.withContext({ id: 1 }, rows)) break;
    Array.from(mlog.withContext({ id: 2 }, () => mlog.withContext({ id: 3 }, steps)));
    await mlog.withContext({ id: 4 }, async () => await query);
    mlog.log();
    expect(contextsOf(mlog).map((context) => context?.id)).toEqual([1, 1, 3, 4, undefined]);
  });

  test("goes wherever an AsyncLocalStorage goes", async () => {
    const app = new Scratch({ "main.ts": WANDERING });
    await app.build();
    expect(app.node(["out/main.js"])).toMatchObject({ status: 0, stderr: "" });
    expectOwnContexts(app);
  });

  test.for([
    ["strings and numbers", { id: "r7", n: -0 }],
    ["a secret", { id: 1, token: "hunter2" }],
    ["a hidden toJSON", Object.defineProperty({ id: 1 }, "toJSON", { value: () => ({ id: 2 }) })],
    ["a custom inspect", { id: 1, [Symbol.for("nodejs.util.inspect.custom")]: () => ({ id: 2 }) }],
    ["an inherited key", Object.assign(Object.create({ hidden: 1 }), { id: 1 })],
    ["the settings of axios", { transformRequest: 1, headers: "h", auth: "hunter2" }],
    ["many keys", Object.fromEntries(Array.from({ length: 200 }, (_, i) => [`k${i}`, i]))],
  ])("and a child logger copy %s as the option context does", ([, fields]) => {
    const mlog = freshRuntime();
    mlog.$redact(["token"]);
    mlog.withContext(fields, () => mlog.log());
    const child = mlog.createLogger().child(fields);
    child.info("step");
    mlog.init({ context: () => fields });
    mlog.log();
    const [first, second, third] = contextsOf(mlog);
    expect([first, second]).toEqual([third, third]);
    expect(JSON.stringify(child.bindings())).not.toContain("hunter2");
  });

  test("copies its fields at once, and passes on what its function throws", async () => {
    const mlog = freshRuntime();
    const fields = {};
    const jobs = [1, 2].map((id) => {
      fields.id = id;
      return mlog.withContext(fields, () => turn().then(() => mlog.log()));
    });
    await Promise.all(jobs);
    expect(() => mlog.withContext(fields, () => JSON.parse("{"))).toThrow(SyntaxError);
    mlog.withContext({ absent: undefined }, () => mlog.log());
    expect(contextsOf(mlog)).toEqual([{ id: 1 }, { id: 2 }, undefined]);
    expect(() => mlog.withContext(() => 0)).toThrow(/an object and then a function/);
  });

  test("a record keeps its context when a getter among its values logs in another", () => {
    const mlog = freshRuntime();
    const value = {
      get a() {
        return mlog.withContext({ id: 2 }, () => mlog.log("inner"));
      },
    };
    mlog.withContext({ id: 1 }, () => mlog.log(value));
    mlog.log(value);
    expect(contextsOf(mlog)).toEqual([{ id: 2 }, { id: 1 }, { id: 2 }, undefined]);
  });

  test("is redacted, also by keys that come after it began", () => {
    const mlog = freshRuntime();
    mlog.withContext({ user: { password: "hunter2" }, token: "hunter2" }, () => {
      mlog.$redact(["password", "token"]);
      mlog.withContext({ Token: "hunter2" }, () => mlog.log());
    });
    expect(contextsOf(mlog)).toMatchObject([{ token: "[Redacted]", Token: "[Redacted]" }]);
    expect(Buffer.from(mlog.dump()).includes("hunter2")).toBe(false);
  });
});

describe.for([
  ["withContext", (mlog) => mlog.withContext],
  [
    "the option context",
    (mlog) => {
      const store = new AsyncLocalStorage();
      mlog.init({ context: () => store.getStore() });
      return (fields, run) => store.run(fields, run);
    },
  ],
  [
    "the option context with a new object each time",
    (mlog) => {
      const store = new AsyncLocalStorage();
      const copy = (fields) => Object.create(null, Object.getOwnPropertyDescriptors(fields));
      mlog.init({ context: () => store.getStore() && copy(store.getStore()) });
      return (fields, run) => store.run(fields, run);
    },
  ],
])("%s", ([, prepare]) => {
  test("costs two bytes for a change and none for a repeat, once the block knows it", () => {
    const mlog = freshRuntime({ clock: false });
    const within = prepare(mlog);
    const contexts = Array.from({ length: 40 }, (_, i) =>
      within({ requestId: `request-${i}` }, () => AsyncLocalStorage.snapshot()),
    );
    for (const run of [...contexts, ...contexts]) run(() => [mlog.log(), mlog.log()]);
    const sizes = mlog.read().records.map(({ size }) => size);
    expect(sizes.slice(80)).toEqual(contexts.flatMap(() => [3, 1]));
  });

  test.for([256, 4096, 65536])("cuts or marks awkward values in a ring of %i", (size) => {
    const cyclic = { id: 1 };
    cyclic.self = cyclic;
    const wide = Object.fromEntries(Array.from({ length: 5000 }, (_, i) => [`key${i}`, i]));
    const errors = Object.fromEntries(Array.from({ length: 99 }, (_, i) => [i, new Error("x")]));
    const throwing = {
      id: 1,
      get bad() {
        throw new Error("no");
      },
    };
    const read = (fields) => {
      const mlog = freshRuntime({ size, name: "n".repeat(size === 256 ? 32 : 0) });
      prepare(mlog)(fields, () => [mlog.log(7), mlog.log(7)]);
      const { records, remarks } = mlog.read();
      expect([records.map(({ values }) => values), remarks]).toEqual([[[7], [7]], []]);
      return contextOf(records[1]);
    };
    expect(read(wide)["…"].missing).toBeGreaterThan(4000);
    expect(read(errors)).toBeDefined();
    const [long, marked, looped] = [{ id: 1, text: "x".repeat(1e6) }, throwing, cyclic].map(read);
    if (size === 256) return;
    expect([long.id, long.text.kept.length + long.text.missing]).toEqual([1, 1e6]);
    expect(marked).toEqual({ id: 1, bad: UNREADABLE });
    expect(JSON.stringify(looped)).toContain("[Circular]");
  });

  test("every record keeps its own through rings, moves, flushes and sinks", () => {
    const step = fc.record({
      context: fc.oneof(fc.constant(-1), fc.nat(2), fc.nat(600)),
      value: fc.oneof(fc.nat(), fc.string({ maxLength: 20 }), fc.constant({ a: 1 })),
      action: fc.nat(60),
    });
    const sizes = fc.integer({ min: 512, max: 2 ** 20 });
    const steps = fc.array(step, { minLength: 50, maxLength: 700, size: "max" });
    const property = fc.property(
      fc.oneof(fc.constant(512), sizes),
      sizes,
      steps,
      (size, other, all) => {
        const sink = collector();
        const mlog = freshRuntime({ size, sink });
        const within = prepare(mlog);
        const runs = [];
        for (const { context, value, action } of all) {
          runs[context] ??= within({ id: `c${context}` }, () => AsyncLocalStorage.snapshot());
          if (context < 0) mlog.log(context, value);
          else runs[context](() => mlog.log(context, value));
          if (action === 0) mlog.flush();
          if (action === 1 && context === 0) mlog.init({ size: other });
        }
        mlog.shutdown();
        for (const bytes of [mlog.dump(), sink.blocks]) {
          const { records, remarks } = mlog.read(bytes);
          expect(records.length + countIn(remarks, "overwritten")).toBe(all.length);
          expect(records.map(({ context }) => context?.[0][1])).toEqual(
            records.map(({ index }) =>
              all[index].context < 0 ? undefined : `c${all[index].context}`,
            ),
          );
        }
      },
    );
    fc.assert(property, { seed: 13, endOnFailure: true, numRuns: 15 });
  });
});

test("a block goes on after more contexts than it has numbers", () => {
  const mlog = freshRuntime({ size: 2 ** 20, clock: false });
  const runs = Array.from({ length: 600 }, (_, id) =>
    mlog.withContext({ id }, () => AsyncLocalStorage.snapshot()),
  );
  const order = [...runs.keys(), 599, 0, 344, 345, 346, 599];
  for (const id of order) runs[id](() => mlog.log());
  expect(contextsOf(mlog)).toEqual(order.map((id) => ({ id })));
  expect(Buffer.from(mlog.dump()).readUint16LE(10)).toBe(order.length);
});

describe("the option context", () => {
  test("sees changes of one object, and takes maps and single values", () => {
    let current = { id: 1 };
    const mlog = freshRuntime({ context: () => current });
    for (const change of [
      () => undefined,
      () => Object.assign(current, { id: 2 }),
      () => Object.assign(current, { user: "ann" }),
      () => delete current.user,
      () => (current = new Map([["id", 3]])),
      () => current.set("id", 4),
      () => (current = "r7"),
      () => (current = "r8"),
      () => (current = null),
    ]) {
      change();
      mlog.log();
    }
    expect(contextsOf(mlog)).toEqual([
      ...[{ id: 1 }, { id: 2 }, { id: 2, user: "ann" }, { id: 2 }, { id: 3 }, { id: 4 }],
      ...[{ context: "r7" }, { context: "r8" }, undefined],
    ]);
  });

  test.for([
    [
      "a getter that throws",
      () =>
        Object.defineProperty({ id: 0 }, "user", { get: () => JSON.parse("{"), enumerable: true }),
    ],
    [
      "many keys",
      () => ({ id: 0, ...Object.fromEntries(Array.from({ length: 300 }, (_, i) => [`k${i}`, i])) }),
    ],
    [
      "a toJSON that shows a private field",
      () =>
        new (class {
          shown = true;
          #id;
          set id(id) {
            this.#id = id;
          }
          toJSON() {
            return { id: this.#id };
          }
        })(),
    ],
  ])("sees a change of an object with %s", ([, make]) => {
    const current = make();
    const mlog = freshRuntime({ context: () => current });
    for (current.id of [1, 2]) mlog.log();
    expect(contextsOf(mlog).map(({ id }) => id)).toEqual([1, 2]);
  });

  test("may throw or log, stands outside withContext, and can be removed", () => {
    const mlog = freshRuntime({ context: () => JSON.parse("{") });
    mlog.log();
    mlog.init({ context: () => mlog.log("asked") ?? { traceId: "t", id: 1 } });
    mlog.withContext({ id: 2 }, () => mlog.log());
    mlog.init({ context: false });
    mlog.withContext({ id: 3 }, () => mlog.log());
    const { records } = mlog.read();
    expect(records.filter(({ values }) => !values.length).map(contextOf)).toEqual([
      { context: UNREADABLE },
      { traceId: "t", id: 2 },
      { id: 3 },
    ]);
    expect(() => mlog.init({ context: {} })).toThrow("context must be a function or false");
  });
});
