// Races between processes that share a path, made certain: a program is interrupted after each
// of its file operations in turn.
import { cpSync, readdirSync, readFileSync, statSync, utimesSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { beforeAll, expect, test } from "vitest";
import { tally } from "../support/counting.js";
import { Scratch } from "../support/project.js";

const app = new Scratch({
  "interrupt.ts": `import { execFileSync } from "node:child_process";
    import fs from "node:fs";
    import { syncBuiltinESMExports } from "node:module";
    export const settings = JSON.parse(process.argv[2]);
    export const die = () => process.kill(process.pid, "SIGKILL");
    export const runRival = () =>
      execFileSync(process.execPath, [process.argv[1], JSON.stringify({ ...settings, step: 0, ...settings.rival })], { stdio: "inherit" });
    export function interrupt(action) {
      const { writeSync } = fs;
      let steps = 0;
      for (const verb of ["open", "stat", "fstat", "readdir", "rename", "rm", "write", "writeFile"]) {
        const real = fs[verb + "Sync"];
        fs[verb + "Sync"] = (...args) => {
          try { return real(...args); }
          finally { if (++steps === settings.step) { writeSync(1, "interrupted\\n"); action(); } }
        };
      }
      syncBuiltinESMExports();
    }`,
  "sink.ts": `import fs from "node:fs";
    import { init, MLOG_INFO, shutdown } from "mlog-ts";
    import { fileSink } from "mlog-ts/node";
    import { die, interrupt, runRival, settings } from "./interrupt";
    if (settings.quitWhileCompressing) fs.write = () => process.exit(0);
    interrupt(settings.kill ? die : runRival);
    init({ sink: fileSink(settings.folder + "/app.mlog", settings.options) });
    for (let i = 0; i < settings.count; i++) MLOG_INFO(\`Step \${i}\`);
    await shutdown();`,
  "dump.ts": `import { MLOG_INFO } from "mlog-ts";
    import { dumpOnCrash } from "mlog-ts/node";
    import { interrupt, runRival, settings } from "./interrupt";
    dumpOnCrash(settings.folder + "/crash.bin", { onExit: true });
    MLOG_INFO(\`Step \${0}\`);
    process.emit("SIGUSR2", "SIGUSR2");
    interrupt(runRival);`,
  "mapped.ts": `import { init, MLOG_INFO } from "mlog-ts";
    import { mappedBuffer } from "mlog-ts/node";
    import { interrupt, settings } from "./interrupt";
    function take() {
      try {
        init({ buffer: mappedBuffer(settings.folder + "/ring.bin", settings.size) });
        MLOG_INFO(\`Step \${0}\`);
        console.log("taken");
      } catch (error) { console.log(error.message); }
    }
    mappedBuffer(settings.folder + ".koffi-is-loaded", 256);
    interrupt(take);
    take();`,
});
app.link("koffi");
beforeAll(() => app.build(["sink.ts", "dump.ts", "mapped.ts"]));

const run = (program, settings) => app.node([`out/${program}.js`, JSON.stringify(settings)]);
const filesIn = (folder) => readdirSync(app.path(folder)).sort();
const shapeOf = (folder) => filesIn(folder).map((name) => name.replace(/\d{8}T[\dZ-]+/, "*"));

/** How many records of each run the folder holds, fewest first. */
function countsIn(folder) {
  const contents = filesIn(folder)
    .filter((name) => !name.endsWith(".tmp"))
    .map((name) => {
      const bytes = readFileSync(app.path(`${folder}/${name}`));
      return name.endsWith(".gz") ? gunzipSync(bytes) : bytes;
    });
  const { wrong, writers, remarks } = tally(app, contents);
  expect({ folder, wrong, remarks }).toEqual({ folder, wrong: 0, remarks: [] });
  return writers.map(({ records }) => records).sort((a, b) => a - b);
}

/** Runs the program once for each of its steps, each time on a new copy of the folder `start`. */
function* everyStep(program, start, settings) {
  for (let step = 1; ; step++) {
    const folder = `${start}-${step}`;
    cpSync(app.path(start), app.path(folder), { recursive: true });
    const { stdout, stderr } = run(program, { ...settings, folder, step });
    expect(stderr).toBe("");
    if (!stdout.includes("interrupted")) return expect(step).toBeGreaterThan(4);
    yield { folder, stdout };
  }
}

function fill(folder) {
  run("sink", { folder, count: 1000 });
  return statSync(app.path(`${folder}/app.mlog`)).size;
}

test.for([false, true])("a full file is rotated once, so keep loses nothing (gzip: %s)", (gzip) => {
  const start = `rotate-${gzip}`;
  const options = { maxSize: fill(start), keep: 1, gzip };
  for (const { folder } of everyStep("sink", start, { count: 1, options })) {
    expect([folder, countsIn(folder)]).toEqual([folder, [1, 1, 1000]]);
    expect(shapeOf(folder)).toEqual([gzip ? "app.*.mlog.gz" : "app.*.mlog", "app.mlog"]);
  }
});

test("a process that is killed while it rotates holds up no write, and rotation resumes", () => {
  const options = { maxSize: fill("killed"), gzip: true };
  for (const { folder } of everyStep("sink", "killed", { count: 1, options, kill: true })) {
    run("sink", { folder, count: 2, options });
    const earlier = new Date(Date.now() - 60_000);
    for (const name of filesIn(folder)) utimesSync(app.path(`${folder}/${name}`), earlier, earlier);
    run("sink", { folder, count: 3, options: { ...options, rotate: "run" } });

    expect(countsIn(folder).slice(-3)).toEqual([2, 3, 1000]);
    expect([...new Set(shapeOf(folder))]).toEqual(["app.*.mlog.gz", "app.mlog"]);
    expect(tally(app, [readFileSync(app.path(`${folder}/app.mlog`))]).records).toBe(3);
  }
});

test("two restarts may compress one left-over archive, and one may quit halfway", () => {
  fill("left");
  run("sink", { folder: "left", count: 1, options: { rotate: "run" } });
  const settings = { count: 0, options: { gzip: true } };
  const rival = { quitWhileCompressing: true };
  for (const { folder } of everyStep("sink", "left", { ...settings, rival })) {
    expect([folder, countsIn(folder)]).toEqual([folder, [1, 1000]]);
    run("sink", { ...settings, folder });
    expect(shapeOf(folder)).toEqual(["app.*.mlog.gz", "app.mlog"]);
  }
});

test("a process that replaces its own dump never deletes another's", () => {
  run("dump", { folder: "dumps" });
  for (const { folder } of everyStep("dump", "dumps", {}))
    expect([folder, countsIn(folder)]).toEqual([folder, [1, 1, 1]]);
});

test("of two that resize a mapped ring at once, one gets it", () => {
  run("mapped", { folder: "rings", size: 1024 });
  for (const { folder, stdout } of everyStep("mapped", "rings", { size: 2048 })) {
    expect(stdout.trim().split("\n").sort()).toEqual([
      "interrupted",
      expect.stringContaining("another process or thread has its ring in"),
      "taken",
    ]);
    expect(shapeOf(folder)).toEqual(["ring.*.bin", "ring.bin"]);
  }
});
