// Races between processes that share a path, made certain: a program is interrupted after each
// of its file operations in turn.
import { cpSync, readdirSync, readFileSync, statSync, utimesSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { logsIn, shapeOf, tally } from "../../support/counting.js";
import { Scratch } from "../../support/project.js";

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
  "paused.ts": `import fs from "node:fs";
    import { syncBuiltinESMExports } from "node:module";
    import { init, MLOG_INFO, shutdown } from "mlog-ts";
    import { fileSink } from "mlog-ts/node";
    import { runRival, settings } from "./interrupt";
    const { renameSync } = fs;
    // Just before its rename, the program stands still until its lock is stale and a rival has run.
    if (settings.step) fs.renameSync = (from, to) => {
      fs.renameSync = renameSync;
      syncBuiltinESMExports();
      const earlier = new Date(Date.now() - 6000);
      fs.utimesSync(settings.folder + "/.app.mlog.lock", earlier, earlier);
      runRival();
      renameSync(from, to);
    };
    syncBuiltinESMExports();
    init({ sink: fileSink(settings.folder + "/app.mlog", settings.options) });
    for (let i = 0; i < settings.count; i++) MLOG_INFO(\`Step \${i}\`);
    await shutdown();`,
  "late.ts": `import fs from "node:fs";
    import { syncBuiltinESMExports } from "node:module";
    import { init, MLOG_INFO, shutdown } from "mlog-ts";
    import { fileSink } from "mlog-ts/node";
    import { die, settings } from "./interrupt";
    const { writeSync } = fs;
    const tell = (word) => writeSync(1, word + "\\n");
    const waitForTest = () => fs.readSync(0, Buffer.alloc(1));
    if (settings.isCompressor) {
      // It stops once it has read the whole archive, and dies as soon as it has deleted that.
      const { fstatSync, rmSync } = fs;
      let hasStopped = false;
      const isZipped = () => fs.readdirSync(settings.folder).some((name) => name.endsWith(".tmp"));
      fs.fstatSync = (...args) => {
        if (!hasStopped && isZipped()) { hasStopped = true; tell("has read"); waitForTest(); }
        return fstatSync(...args);
      };
      fs.rmSync = (path, options) => { rmSync(path, options); if (path.endsWith(".mlog")) die(); };
    } else {
      fs.writeSync = (...args) => {
        fs.writeSync = writeSync;
        syncBuiltinESMExports();
        tell("will write");
        waitForTest();
        return writeSync(...args);
      };
    }
    syncBuiltinESMExports();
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
beforeAll(() => app.build(["sink.ts", "paused.ts", "late.ts", "dump.ts", "mapped.ts"]));

const run = (program, settings) => app.node([`out/${program}.js`, JSON.stringify(settings)]);
const filesIn = (folder) => readdirSync(app.path(folder)).sort();

/** How many records of each run the folder holds, fewest first. */
function countsIn(folder) {
  const { wrong, writers, remarks } = tally(app, logsIn(app, folder));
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
    expect(shapeOf(app, folder)).toEqual([gzip ? "app.*.mlog.gz" : "app.*.mlog", "app.mlog"]);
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
    expect([...new Set(shapeOf(app, folder))]).toEqual(["app.*.mlog.gz", "app.mlog"]);
    expect(tally(app, [readFileSync(app.path(`${folder}/app.mlog`))]).records).toBe(3);
  }
});

test("a process that pauses before its rename for longer than its lock lasts costs no record", () => {
  const options = { maxSize: fill("paused"), keep: 1 };
  const settings = { folder: "paused", count: 1, options, step: 1, rival: { count: 400 } };
  expect(run("paused", settings)).toMatchObject({ status: 0, stderr: "" });
  expect(countsIn("paused")).toEqual([1, 400, 1000]);
});

test("a compressor that is killed after deleting the archive has kept another's late records", async () => {
  fill("late");
  const start = (settings) =>
    app.start(["out/late.js", JSON.stringify({ folder: "late", ...settings })]);
  const writer = start({ count: 400 });
  await writer.waitFor(/will write/);
  const compressor = start({ isCompressor: true, options: { rotate: "run", gzip: true } });
  await compressor.waitFor(/has read/);
  writer.child.stdin.end("go");
  expect(await writer.ended).toMatchObject({ status: 0, stderr: "" });
  compressor.child.stdin.end("go");
  expect((await compressor.ended).signal).toBe("SIGKILL");
  expect(shapeOf(app, "late")).toEqual(["app.*.mlog.gz", "app.mlog"]);
  expect(countsIn("late")).toEqual([400, 1000]);
});

test("two restarts may compress one left-over archive, and one may quit halfway", () => {
  fill("left");
  run("sink", { folder: "left", count: 1, options: { rotate: "run" } });
  const settings = { count: 0, options: { gzip: true } };
  const rival = { quitWhileCompressing: true };
  for (const { folder } of everyStep("sink", "left", { ...settings, rival })) {
    expect([folder, countsIn(folder)]).toEqual([folder, [1, 1000]]);
    run("sink", { ...settings, folder });
    expect(shapeOf(app, folder)).toEqual(["app.*.mlog.gz", "app.mlog"]);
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
    expect(shapeOf(app, folder)).toEqual(["ring.*.bin", "ring.bin"]);
  }
});
