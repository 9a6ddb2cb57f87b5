// Contexts, filters and the reserve in real processes, and on each way of building.
import { readFileSync } from "node:fs";
import { decode } from "mlog-ts/decoder";
import { describe, expect, test } from "vitest";
import { installed, MLOG, MLOG_DECODE, Scratch } from "../../support/project.js";
import { contextOf } from "../../support/runtime.js";

function read(app, file) {
  const entries = decode(readFileSync(app.path(file)), app.read("mlog.map.json"));
  return entries.filter(({ type }) => type === "record");
}

describe("a reserve in a mapped ring", () => {
  /** Warns `warnings` times amid chatter, says so, and chatters on without end. */
  async function chatterer(warnings, more = "") {
    const app = new Scratch({
      "main.ts": `import { init, MLOG_DEBUG, MLOG_WARN } from "mlog-ts";
        import { fileSink, mappedBuffer, withContext } from "mlog-ts/node";
        import { writeSync } from "node:fs";
        init({ buffer: mappedBuffer("ring.bin", 65536), reserve: 16384, ${more} });
        const chatter = (count) => { for (let i = 0; i < count; i++) MLOG_DEBUG(\`Chatter \${i}\`); };
        for (let n = 0; n < ${warnings}; n++) {
          withContext({ run: process.argv[2] }, () => MLOG_WARN(\`Warning \${n}\`));
          chatter(n % 7 ? 40 : 3000);
          if (n === 500) writeSync(1, "warning\\n");
        }
        chatter(100_000);
        writeSync(1, "chattering\\n");
        if (process.argv[2] !== "ends") for (;;) chatter(1000);`,
    });
    await app.build();
    return app;
  }

  async function killAt(app, pattern, name) {
    const program = app.start(["out/main.js", name]);
    await program.waitFor(pattern);
    program.child.kill("SIGKILL");
    await program.ended;
  }

  const warningsIn = (records) => records.filter(({ level }) => level === "warn");

  test("has the warnings of two runs after SIGKILL, once and in order, with the gaps", async () => {
    const app = await chatterer(300);
    for (const name of ["first", "second"]) await killAt(app, /chattering/, name);
    const { status, stderr } = app.decode(["ring.bin", "--level", "warn"]);
    expect([status, stderr.match(/\b40 earlier records were overwritten/g)?.length]).toEqual([
      0, 512,
    ]);
    expect(
      warningsIn(read(app, "ring.bin")).map((each) => [contextOf(each).run, each.msg]),
    ).toEqual(
      ["first", "second"].flatMap((run) =>
        Array.from({ length: 300 }, (_, n) => [run, `Warning ${n}`]),
      ),
    );
  });

  test("misses none of the latest warnings, whenever the kill comes", async () => {
    const app = await chatterer(Infinity);
    for (let round = 0; round < 8; round++) {
      await killAt(app, /warning/, `run ${round}`);
      const numbers = warningsIn(read(app, "ring.bin"))
        .filter((each) => contextOf(each).run === `run ${round}`)
        .map(({ values }) => values[0]);
      expect(numbers.length).toBeGreaterThan(400);
      expect(numbers).toEqual(numbers.map((_, i) => numbers[0] + i));
      expect(app.decode(["ring.bin", "--level", "fatal"]).status).toBe(0);
    }
  });

  test("merges with the whole stream and with a filtered one, without a repeat or a false gap", async () => {
    const sinks =
      'sink: [fileSink("all.mlog"), (await import("mlog-ts")).filterSink(fileSink("warn.mlog"), { level: "warn" })]';
    const app = await chatterer(600, sinks);
    app.node(["out/main.js", "ends"]);
    const text = (...files) => app.decode([...files, "--format", "{msg}"]);
    const whole = text("all.mlog");
    for (const merged of [text("ring.bin", "all.mlog"), text("warn.mlog", "all.mlog", "ring.bin")])
      expect([merged.status, merged.stderr, merged.stdout === whole.stdout]).toEqual([0, "", true]);
    const partial = text("warn.mlog", "ring.bin");
    expect([partial.status, partial.stdout === text("ring.bin").stdout]).toEqual([0, true]);
  });

  test("with a filtered stream, calls only those records overwritten that neither has", async () => {
    const sink =
      'sink: (await import("mlog-ts")).filterSink(fileSink("warn.mlog"), { level: "warn" })';
    const app = await chatterer(2100, sink);
    app.node(["out/main.js", "ends"]);
    const { stdout, stderr } = app.decode(["warn.mlog", "ring.bin", "--format", "{msg}"]);
    const counts = [...stderr.matchAll(/([\d,]+) earlier records? w/g)].map(([, n]) =>
      Number(n.replaceAll(",", "")),
    );
    const logged = 2100 + 300 * 3000 + 1800 * 40 + 100_000;
    expect(counts.reduce((sum, n) => sum + n, stdout.split("\n").length - 1)).toBe(logged);
  });

  test("is followed round and round", async () => {
    const app = new Scratch({
      "main.ts": `import { init, MLOG_INFO } from "mlog-ts";
        import { mappedBuffer } from "mlog-ts/node";
        init({ buffer: mappedBuffer("ring.bin", 4096), reserve: 2048 });
        let n = 0;
        const step = () => { for (const end = n + 200; n < end; n++) MLOG_INFO(\`Record \${n}\`); console.log("at", n); };
        step();
        process.stdin.on("data", step);`,
    });
    await app.build();
    const program = app.start(["out/main.js"]);
    await program.waitFor(/at 200/);
    const follower = app.start([MLOG_DECODE, "ring.bin", "--follow", "--format", "{msg}"]);
    for (let n = 200; n <= 2000; n += 200) {
      await follower.waitFor(new RegExp(`Record ${n - 1}\n`));
      if (n < 2000) program.child.stdin.write("more");
    }
    expect(follower.output.stdout).toBe(
      Array.from({ length: 2000 }, (_, n) => `Record ${n}\n`).join(""),
    );
  });
});

describe.for([
  [
    "esbuild",
    (app) => app.build(["main.ts", "logger.ts"], {}, { bundle: false, packages: undefined }),
  ],
  ["mlog tsc", (app) => app.node([MLOG, "tsc"])],
  [
    "mlog transform, on lowered classes",
    (app) => {
      app.node([installed("typescript/bin/tsc"), "--target", "es2017", "--sourceMap"]);
      for (const _ of [1, 2]) app.node([MLOG, "transform", "out"]);
    },
  ],
])("built with %s", ([, build]) => {
  const app = new Scratch({
    "package.json": JSON.stringify({
      name: "app",
      type: "module",
      mlog: { redact: ["password"], level: { Db: "info" } },
    }),
    "tsconfig.json": JSON.stringify({
      compilerOptions: {
        module: "nodenext",
        outDir: "out",
        rootDir: ".",
        types: ["node"],
        skipLibCheck: true,
      },
    }),
    "main.ts": `import { filterSink, init, MLOG_DEBUG, MLOG_INFO, MLOG_TAG } from "mlog-ts";
      import { fileSink } from "mlog-ts/node";
      MLOG_TAG(App);
      init({ level: process.env.LEVELS, sink: [filterSink(fileSink("db.mlog"), { tag: "Db" }), filterSink(fileSink("rest.mlog"), { tag: "!Db" })] });
      function connect() { MLOG_TAG(Net); MLOG_DEBUG("Connecting"); }
      class Store {
        static { MLOG_TAG(Db); }
        load() { MLOG_DEBUG("Compiled out"); MLOG_INFO("Loading"); }
      }
      MLOG_DEBUG("Switched off"); MLOG_INFO("Starting"); connect(); new Store().load();`,
    "logger.ts": `import { writeFileSync } from "node:fs";
      import { createLogger, dump } from "mlog-ts";
      createLogger().child({ password: "hunter2" }).info({ user: { password: "hunter2" } }, "Signed in");
      writeFileSync("dump.bin", dump());`,
  });
  app.link("@types/node");

  test("the tags of functions and classes reach the build's level, the runtime's and a filter", async () => {
    await build(app);
    app.node(["out/main.js"], { env: { LEVELS: "info,Net=debug,Db=trace" } });
    const shown = (file) => read(app, file).map(({ tag, msg }) => `${tag} ${msg}`);
    expect([shown("db.mlog"), shown("rest.mlog")]).toEqual([
      ["Db Loading"],
      ["App Starting", "Net Connecting"],
    ]);
  });

  test("a file that only makes a logger hands over the names to redact, once", () => {
    app.node(["out/logger.js"]);
    expect(read(app, "dump.bin").map(({ msg }) => msg)).toEqual(["Signed in"]);
    expect([
      app.read("dump.bin").includes("hunter2"),
      app.read("out/logger.js").split("$redact").length,
    ]).toEqual([false, 2]);
  });
});
