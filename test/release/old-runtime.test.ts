// A library may have bundled a released runtime. It shares a thread with today's, in either order.
import { describe, expect, test } from "vitest";
import { Scratch } from "../support/project.js";
import { installRelease } from "../support/releases.js";

/** The same statements for each runtime. The build leaves `mlog-ts` to be resolved where they lie. */
const library = (name) => `import { MLOG_DEBUG, MLOG_ERROR, MLOG_INFO, MLOG_TAG } from "mlog-ts";
  export { dump, flush, init, setLevel, shutdown, stats } from "mlog-ts";
  export * from "mlog-ts/node";
  MLOG_TAG(Shared);
  export const step = (i) => i % 3 ? MLOG_INFO(\`${name} \${i} of \${"job-" + (i % 7)}\`) : MLOG_INFO(\`${name} \${i} with \${[{ half: i / 2 }]}\`);
  export const detail = () => MLOG_DEBUG("${name} detail");
  export const fail = () => MLOG_ERROR("${name} failed");`;

const textOf = (name, i) =>
  i % 3 ? `${name} ${i} of job-${i % 7}` : `${name} ${i} with [ { half: ${i / 2} } ]`;

async function appWith(main, release = 1) {
  const app = new Scratch({
    "old/library.ts": library("old"),
    "new/library.ts": library("new"),
    "out/old/filter.js": 'export { filterSink } from "mlog-ts";',
    "out/new/filter.js": 'export { filterSink } from "mlog-ts";',
    "main.js": `import { writeFileSync } from "node:fs"; ${main}`,
  });
  installRelease(app, release, "out/old");
  await app.build(["old/library.ts", "new/library.ts"]);
  const read = (file) => {
    const { messages, status, stderr } = app.records(file);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    return messages;
  };
  return { app, read, ...app.node(["main.js"]) };
}

test.for([
  ["no init", ""],
  ["a sink that has had some", 'now.init({ sink: now.fileSink("app.mlog") }); now.flush();'],
])("the old runtime, loaded late, takes over a ring of objects with %s", async ([, setUp]) => {
  const { app, read, stdout, stderr } = await appWith(`import * as now from "./out/new/library.js";
    for (let i = 0; i < 1500; i++) { now.step(i); if (i === 700) { ${setUp} } }
    const version = now.dump()[3];
    const old = await import("./out/old/library.js");
    now.step(1500);
    writeFileSync("old.bin", old.dump());
    console.log(version, now.dump()[3], JSON.stringify(now.stats()) === JSON.stringify(old.stats()));
    old.init({ size: 2 ** 17, sink: old.fileSink("app.mlog") });
    now.step(1501);`);
  const steps = Array.from({ length: 1502 }, (_, i) => textOf("new", i));
  expect([stdout, stderr]).toEqual(["2 1 true\n", ""]);
  expect([read("old.bin"), read("app.mlog")]).toEqual([steps.slice(0, -1), steps]);
  expect(app.read("old.bin")).not.toContain("ML\x02");
});

describe.for([
  ["old", "new", 1],
  ["new", "old", 1],
  ["old", "new", 2],
  ["new", "old", 2],
])("the %s runtime, and then the %s one, with release %i", ([first, second, release]) => {
  /** `log(n)` goes on counting, and changes the runtime after every fifth record. */
  const run = (code) =>
    appWith(
      `import * as first from "./out/${first}/library.js";
      import * as second from "./out/${second}/library.js";
      if (first.init === second.init) throw new Error("there is only one runtime");
      let next = 0;
      const log = (count) => { while (count--) (next % 10 < 5 ? first : second).step(next++); };
      ${code}`,
      release,
    );

  const steps = (count) =>
    Array.from({ length: count }, (_, i) => textOf(i % 10 < 5 ? first : second, i));

  test("write one ring, which each can move and dump", async () => {
    const { read, stderr } = await run(`log(100);
      second.init({ size: 2 ** 18 }); log(3000);
      first.init({ size: 2 ** 20, name: "both" }); log(3000);
      writeFileSync("first.bin", first.dump());
      writeFileSync("second.bin", second.dump());`);
    expect([stderr, read("first.bin"), read("second.bin")]).toEqual(["", steps(6100), steps(6100)]);
  });

  test.for([
    ["first", "first"],
    ["first", "second"],
    ["second", "first"],
    ["second", "second"],
  ])("feed a sink of the %s one that the %s one set up, until the exit", async ([maker, user]) => {
    const { read, stderr } = await run(`log(7);
      ${user}.init({ size: 1024, sink: ${maker}.fileSink("app.mlog") });
      for (let round = 0; round < 50; round++) { log(41); await [first, second][round % 2].flush(); }
      log(3);`);
    expect([stderr, read("app.mlog")]).toEqual(["", steps(2060)]);
  });

  test("replace and shut down each other's sinks", async () => {
    const { read, stdout, stderr } = await run(`
      for (const [maker, closer] of [[first, second], [second, first], [first], [second], [first, first]]) {
        maker.init({ sink: maker.fileSink("app.mlog") });
        log(13);
        await closer?.shutdown();
        log(closer === maker ? 0 : 2);
      }
      console.log(first.stats().dropped, second.stats().dropped);`);
    expect([stdout, stderr, read("app.mlog")]).toEqual(["0 0\n", "", steps(73)]);
  });

  test("wake each other's flush timer", async () => {
    const { stdout } = await run(`const alive = setInterval(() => {}, 1000);
      for (const [owner, logger] of [[first, second], [second, first]]) {
        await new Promise((sink) => { owner.init({ sink, flushInterval: 1 }); logger.detail(); });
        console.log("flushed");
      }
      clearInterval(alive);`);
    expect(stdout).toBe("flushed\nflushed\n");
  });

  test("follow each other's levels and exitOn", async () => {
    const { read, status } =
      await run(`first.init({ sink: first.fileSink("app.mlog"), exitOn: "error" });
      first.setLevel("info", "Shared"); second.detail();
      second.setLevel("debug", "Shared"); first.detail();
      second.fail(); log(1);`);
    expect([status, read("app.mlog")]).toEqual([1, [`${first} detail`, `${second} failed`]]);
  });

  test("save a crash and flush each other's sink", async () => {
    const { read, signal } = await run(`first.init({ sink: first.fileSink("app.mlog") });
      second.dumpOnCrash("crash.bin");
      log(20);
      setInterval(() => {}, 1000);
      process.kill(process.pid, "SIGTERM");`);
    expect([signal, read("crash.bin"), read("app.mlog")]).toEqual([
      "SIGTERM",
      steps(20),
      steps(20),
    ]);
  });
});

test.for([
  ["old", "new"],
  ["new", "old"],
])(
  "release 2 shares contexts, a filter and the reserve, if the %s runtime sets them up",
  async ([one, other]) => {
    const { app, stderr } = await appWith(
      `import * as one from "./out/${one}/library.js";
    import * as other from "./out/${other}/library.js";
    import { filterSink } from "./out/${one}/filter.js";
    const sink = filterSink(other.fileSink("app.mlog"), { level: "info", history: "error" });
    one.init({ size: 4096, reserve: 1024, sink });
    one.withContext({ reqId: "a" }, () => other.detail());
    await other.withContext({ reqId: "b" }, () => one.withContext({ attempt: 2 }, async () => {
      one.detail();
      await null;
      other.fail();
    }));
    for (let i = 0; i < 9000; i++) other.detail();
    writeFileSync("dump.bin", other.dump());`,
      2,
    );
    const logOf = (...args) =>
      app.records(...args).records.map(({ msg, context }) => [msg, context]);
    const context = { reqId: "b", attempt: 2 };
    const failure = [`${other} failed`, context];
    expect(stderr).toBe("");
    expect(logOf("app.mlog")).toEqual([[`${one} detail`, context], failure]);
    expect(logOf("dump.bin", "--level", "error")).toEqual([failure]);
  },
);

test("a release gives way to the old runtime, which may then make the ring as small as it likes", async () => {
  const { read, stderr } = await appWith(`import { $release } from "mlog-ts";
    import * as now from "./out/new/library.js";
    $release("r".repeat(100));
    const old = await import("./out/old/library.js");
    old.init({ size: 256 });
    now.step(1);
    old.step(2);
    writeFileSync("dump.bin", old.dump());`);
  expect(stderr).toMatch(/^mlog: .*first release, so the log does not name its release[^\n]*\n$/);
  expect(read("dump.bin")).toEqual([textOf("new", 1), textOf("old", 2)]);
});
