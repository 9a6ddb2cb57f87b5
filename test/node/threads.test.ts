import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { tally } from "../support/counting.js";
import { Scratch } from "../support/project.js";

test("the main thread dumps a worker's ring while it writes, and after it has died", async () => {
  const app = new Scratch({
    "main.ts": `import { once } from "node:events";
      import { writeFileSync } from "node:fs";
      import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
      import { dump, dumpBuffer, init, MLOG_INFO } from "mlog-ts";
      const step = (i) => MLOG_INFO(\`Step \${i} of \${"job-" + (i % 5)}\`);
      if (isMainThread) {
        const buffer = new SharedArrayBuffer(16384);
        const worker = new Worker(new URL(import.meta.url), { workerData: buffer });
        await once(worker, "message");
        for (let n = 0; n < 300; n++) writeFileSync(n + ".bin", dumpBuffer(buffer));
        const { threadId } = worker;
        await worker.terminate();
        step(0);
        writeFileSync("dead.bin", Buffer.concat([dump(), dumpBuffer(buffer)]));
        console.log(threadId + "");
      } else {
        init({ buffer: workerData, name: "cruncher" });
        for (let i = 0; ; i++) { step(i); if (i === 9999) parentPort.postMessage(0); }
      }`,
  });
  await app.build();
  const { stdout, stderr, pid } = app.node(["out/main.js"]);
  expect(stderr).toBe("");
  const count = (name) =>
    tally(
      app,
      [readFileSync(app.path(name))],
      ({ index, values }) => values[1] === `job-${index % 5}`,
    );
  for (let n = 0; n < 300; n++) {
    const { records, wrong, remarks, writers } = count(`${n}.bin`);
    expect({ wrong, remarks }).toEqual({
      wrong: 0,
      remarks: [["overwritten", writers[0].last + 1 - records]],
    });
  }
  expect(count("dead.bin")).toMatchObject({
    wrong: 0,
    writers: [
      { process: pid, thread: 0, name: "", records: 1 },
      { process: pid, thread: Number(stdout), name: "cruncher" },
    ],
  });
});
