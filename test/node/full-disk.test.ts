// Each program runs on a small disk of its own, which it fills.
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { tally } from "../support/counting.js";
import { withOwnMounts } from "../support/needs.js";
import { Scratch } from "../support/project.js";

const app = new Scratch({
  "dump.ts": `import { init, MLOG_INFO } from "mlog-ts";
    import { dumpOnCrash } from "mlog-ts/node";
    init({ size: 2 ** 20 });
    dumpOnCrash("disk/crash.bin", { onExit: true });
    for (let i = 0; i < 50_000; i++) MLOG_INFO(\`Step \${i}\`);
    if (process.argv[2] === "again") process.emit("SIGUSR2", "SIGUSR2");`,
  "mapped.ts": `import { init, MLOG_INFO } from "mlog-ts";
    import { mappedBuffer } from "mlog-ts/node";
    try {
      init({ buffer: mappedBuffer(process.argv[2], 2 ** 20) });
      for (let i = 0; i < Number(process.argv[3]); i++) MLOG_INFO(\`Step \${i}\`);
    } catch (error) { console.log(error.message); }`,
});
app.link("koffi");
mkdirSync(app.path("disk"));
beforeAll(() => app.build(["dump.ts", "mapped.ts"]));

/** Runs a shell script with 64 KiB in the folder `disk`. That is copied to `copy` afterwards. */
function onSmallDisk(context, script) {
  const [command, ...args] = withOwnMounts(context, "mount -t tmpfs -o size=64k none disk");
  const whole = `${script}; status=$?; rm -rf copy; cp -r disk copy; exit $status`;
  return app.run(command, [...args, "sh", "-c", whole, process.execPath]);
}

const tallyOf = (file) => tally(app, [readFileSync(app.path(file))]);

test.for(["once", "again"])("a dump without room keeps the newest records: %s", (when, context) => {
  const { status, stderr } = onSmallDisk(context, `"$0" out/dump.js ${when}`);
  const { records, wrong, writers } = tallyOf("copy/crash.bin");
  expect([status, wrong, writers[0].last]).toEqual([0, 0, 49_999]);
  expect(readFileSync(app.path("copy/crash.bin")).length).toBeGreaterThan(40_000);
  expect(stderr).toMatch(RegExp(`no room for the oldest ${50_000 - records} records.*ENOSPC.*\n$`));
});

test("a sparse copy of a mapped ring is refused at the start, and keeps its records", (context) => {
  app.node(["out/mapped.js", "ring.bin", 10]);
  const script = 'cp --sparse=always ring.bin disk; "$0" out/mapped.js disk/ring.bin 500000';
  expect(onSmallDisk(context, script)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/ring.bin cannot hold a ring of 1048576 bytes .*ENOSPC/),
  });
  expect(tallyOf("copy/ring.bin").records).toBe(10);
});

test("a mapped ring that does not fit leaves no file", (context) => {
  expect(onSmallDisk(context, '"$0" out/mapped.js disk/ring.bin 1').stdout).toContain("ENOSPC");
  expect(existsSync(app.path("copy/ring.bin"))).toBe(false);
});
