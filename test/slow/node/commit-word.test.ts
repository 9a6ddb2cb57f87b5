// Until V8 has optimised a function, its DataView calls move a word one byte at a time. A kill or
// another thread could then see one record's length with another's count, and lose the block.
import { expect, test } from "vitest";
import { Scratch } from "../../support/project.js";
import { freshRuntime } from "../../support/runtime.js";

const app = new Scratch({
  "main.js": `import { isMainThread, Worker, workerData } from "node:worker_threads";
    import { $0, $1, dumpBuffer, init } from "mlog-ts";
    const [path, reader] = process.argv.slice(2);
    if (isMainThread) {
      const buffer = new SharedArrayBuffer(4096);
      const done = new Int32Array(new SharedArrayBuffer(4));
      new Worker(new URL(import.meta.url), { workerData: { buffer, done }, argv: [path] });
      const words = new Int32Array(buffer);
      const seen = new Set();
      const read = {
        memory: () => seen.add(Atomics.load(words, 2)),
        dumpBuffer() {
          const dump = Buffer.from(dumpBuffer(buffer));
          for (let at = 0; at < dump.length; at += dump.readUInt16LE(at + 8))
            seen.add(dump.readInt32LE(at + 8));
        },
      }[reader];
      while (!Atomics.load(done, 0)) read();
      console.log(JSON.stringify([...seen]));
    } else {
      init({ buffer: workerData.buffer, clock: false });
      const records = path === "hot" ? 2e7 : 3e6;
      for (let i = 0; i < records; i++) path === "hot" ? $0(4711, 2) : $1(4711, 2, []);
      Atomics.store(workerData.done, 0, 1);
    }`,
});

/** A header, and the site's ID once. */
const OVERHEAD = 44;

test.for([
  ["hot", "memory", 1],
  ["general", "memory", 3],
  ["hot", "dumpBuffer", 1],
])("unoptimised, the %s path's commit is whole when read by %s", ([path, reader, recordSize]) => {
  const { stdout, stderr } = app.node(["--no-opt", "main.js", path, reader]);
  expect(stderr).toBe("");
  const commits = JSON.parse(stdout)
    .map((word) => ({ count: word >> 16, length: word & 0xffff }))
    .filter(({ count }) => count > 0);
  expect(commits.length).toBeGreaterThan(1);
  expect(commits.filter(({ count, length }) => length !== OVERHEAD + count * recordSize)).toEqual(
    [],
  );
});

test.for([0, 1, 2, 3])("a ring may start at byte %i of its buffer", (offset) => {
  const buffer = new Uint8Array(1030).subarray(offset, offset + 1024);
  const mlog = freshRuntime({ buffer, clock: false });
  const logged = [];
  for (let i = 0; i < 500; i++) {
    mlog.log(i);
    mlog.log([]);
    logged.push(`s0 ${i}`, "s0 []");
  }
  expect(mlog.stats().overwritten).toBeGreaterThan(0);
  expect(mlog.read().messages).toEqual(logged.slice(mlog.stats().overwritten));
  expect(mlog.dumpBuffer(buffer)).toEqual(mlog.dump());
});
