// What only a whole program shows.
import { expect, test } from "vitest";
import { Scratch } from "../support/project.js";

const SAVE =
  'import { writeFileSync } from "node:fs"; import { dump } from "mlog-ts"; const save = () => writeFileSync("dump.bin", dump());';

async function run(files, flags = []) {
  const app = new Scratch(files);
  await app.build();
  const result = app.node([...flags, "out/main.js"]);
  expect(result.stderr).toBe("");
  return { app, stdout: result.stdout };
}

test("an imported module that logs before init() keeps its record", async () => {
  const { app } = await run({
    "early.ts": 'import { MLOG_INFO } from "mlog-ts"; MLOG_INFO(Loaded);',
    "main.ts": `import "./early.js"; import { init, MLOG_INFO } from "mlog-ts"; ${SAVE}
      init({ size: 256 }); MLOG_INFO(Started); save();`,
  });
  expect(app.records("dump.bin").messages).toEqual(["Loaded", "Started"]);
});

test("the ESM and the CommonJS copy share one ring, its levels and its sinks", async () => {
  const { app, stdout } = await run({
    "main.ts": `import { createRequire } from "node:module"; import { init, MLOG_INFO } from "mlog-ts"; ${SAVE}
      const other = createRequire(import.meta.url)("mlog-ts");
      init({ size: 1024, sink: () => console.log("flushed", other.init !== init) });
      MLOG_INFO(First); other.$1(2, 6, "second"); MLOG_INFO(Third);
      other.setLevel("warn"); MLOG_INFO(Never); other.shutdown(); save();`,
  });
  expect(app.records("dump.bin").messages).toEqual(["First", "second", "Third"]);
  expect(stdout).toBe("flushed true\n");
});

test("awkward numbers are exact in JSON output", async () => {
  const { app } = await run({
    "main.ts": `import { MLOG_INFO_VALUE } from "mlog-ts"; ${SAVE}
      MLOG_INFO_VALUE(Values, 2n ** 64n, 1666666666666666700n, -0, NaN, 2 ** 53); save();`,
  });
  expect(app.records("dump.bin").records[0].values).toEqual([
    "18446744073709551616",
    "1666666666666666700",
    -0,
    "NaN",
    2 ** 53,
  ]);
});

test("without the transformer, strings and templates still log and decode, with one warning", () => {
  const app = new Scratch({
    "main.js": `import { MLOG_DEBUG, MLOG_ENSURE, MLOG_INFO, MLOG_INFO_VALUE, MLOG_TAG, MLOG_WARN, setLevel } from "mlog-ts"; ${SAVE}
      MLOG_TAG("Net"); setLevel("info"); MLOG_DEBUG("off");
      MLOG_INFO(\`Opened \${"a%s"} at 5%%\`); MLOG_WARN("status %#06x", 42); MLOG_INFO_VALUE("5%d", 1, 2);
      MLOG_ENSURE(true, "holds"); MLOG_ENSURE(false, "port %d", 0); save();`,
  });
  expect(app.node(["main.js"]).stderr).toMatch(/^mlog: a macro ran untransformed[^\n]*\n$/);
  const { records, status } = app.records("dump.bin");
  expect(records.map(({ level, msg }) => `${level} ${msg}`)).toEqual([
    "info Opened a%s at 5%%",
    "warn status 0x002a",
    "info 5%d 1 2",
    "error ENSURE port 0",
  ]);
  expect(status).toBe(0);
});

test("a logged slice does not keep its huge string alive", async () => {
  const { stdout } = await run(
    {
      "main.ts": `import { MLOG_INFO } from "mlog-ts";
        function logSlices(n) {
          const huge = Buffer.alloc(500_000, 97 + (n % 26)).toString("latin1").repeat(20);
          for (let i = 0; i < 600; i++) MLOG_INFO(\`\${huge.slice(0, 20 + n)}\`);
        }
        for (let n = 0; n < 20; n++) logSlices(n);
        gc();
        console.log(process.memoryUsage().heapUsed);`,
    },
    ["--expose-gc"],
  );
  expect(Number(stdout)).toBeLessThan(20e6);
});

test("fastClock() moves during a synchronous stretch and after idling, and lets the process end", async () => {
  const { stdout } = await run({
    "main.ts": `import { fastClock } from "mlog-ts/node";
      const clock = fastClock();
      const realNow = Date.now;
      let fallBacks = 0;
      Date.now = () => (fallBacks++, realNow());
      // Until the thread has given 20 different times, none of which came from this one.
      function spin() {
        for (let last = 0, seen = 0; seen < 20; ) {
          const [before, now] = [fallBacks, clock()];
          if (now < last || now > realNow()) throw new Error("wrong time");
          if (now > last && before === fallBacks) seen++;
          last = now;
        }
      }
      spin();
      const before = fallBacks;
      while (before === fallBacks) { await new Promise((resolve) => setTimeout(resolve, 100)); clock(); }
      spin();
      console.log("done");`,
  });
  expect(stdout).toBe("done\n");
});

test("fastClock() does not step back when its thread stores a stale time", async () => {
  const { stdout } = await run({
    "main.ts": `import { fastClock } from "mlog-ts/node";
      // The thread keeps the real clock, so all that it stores is a minute old.
      const realNow = Date.now;
      Date.now = () => realNow() + 60_000;
      const clock = fastClock();
      let stepsBack = 0;
      for (let last = clock(), end = realNow() + 1000; realNow() < end; ) {
        const now = clock();
        if (now < last) stepsBack++;
        last = now;
      }
      console.log(stepsBack + "");`,
  });
  expect(stdout).toBe("0\n");
});
