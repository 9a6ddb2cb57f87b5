import { cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { BlockFormat, blockLength, Header, recordCount } from "@mlog/format";
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { tally } from "../../support/counting.js";
import { root, Scratch } from "../../support/project.js";

const app = new Scratch({
  // After each call has returned, its number goes to a second mapped file.
  "main.ts": `import { init, MLOG_INFO } from "mlog-ts";
    import { mappedBuffer } from "mlog-ts/node";
    const [mode, file, size] = process.argv.slice(2);
    init({ buffer: mappedBuffer(file, Number(size)) });
    const returned = new Int32Array(mappedBuffer(file + ".returned", 256), 8, 1);
    const hoard = [];
    for (let i = 0; mode !== "few" || i < 3; i++) {
      if (i % 3) MLOG_INFO(\`Step \${i} of \${"job-" + (i % 7)} at \${i / 8}\`);
      else MLOG_INFO(\`Step \${i} with \${[i]}\`);
      returned[0] = i + 1;
      if (i === 0) console.log("running");
      if (mode === "hoard") hoard.push(new Array(1000).fill(i));
    }`,
});
app.link("koffi");
beforeAll(() => app.build());

const textOf = (i) => (i % 3 ? `Step ${i} of job-${i % 7} at ${i / 8}` : `Step ${i} with [ ${i} ]`);
const count = (file) =>
  tally(app, [readFileSync(app.path(file))], ({ index, msg }) => msg === textOf(index));

/** The blocks in a ring's slots, newest first, found without the decoder. */
function slotsOf(file) {
  const ring = readFileSync(app.path(file));
  const magic = Buffer.from(Int32Array.of(BlockFormat.Magic).buffer);
  const slotSize = ring.readUInt16LE(ring.indexOf(magic) + Header.SlotSize);
  const slots = Array.from({ length: Math.floor(ring.length / slotSize) }, (_, i) =>
    ring.subarray(i * slotSize, (i + 1) * slotSize),
  );
  const sequenceOf = (slot) => slot.readInt32LE(Header.Sequence);
  const blocks = slots.filter((slot) => magic.equals(slot.subarray(0, 4)));
  return { slots, slotSize, blocks: blocks.sort((a, b) => sequenceOf(b) - sequenceOf(a)) };
}

function expectAllThatFit(file) {
  const { records, wrong, writers, remarks } = count(file);
  const returned = readFileSync(app.path(`${file}.returned`)).readInt32LE(8);
  const overwritten = writers[0].last + 1 - records;
  expect({ wrong, remarks }).toEqual({
    wrong: 0,
    remarks: overwritten ? [["overwritten", overwritten]] : [],
  });
  // The kill can fall between a call's commit and the note that it returned.
  expect([returned - 1, returned]).toContain(writers[0].last);

  const { slots, slotSize, blocks } = slotsOf(file);
  expect(records).toBe(blocks.reduce((sum, block) => sum + recordCount(block), 0));
  // Nothing was overwritten while there was room. The kill can catch one slot as it is reused.
  if (overwritten) expect(slots.length - blocks.length).toBeLessThanOrEqual(1);
  const unused = blocks.slice(1).map((block) => slotSize - blockLength(block, 0));
  expect(Math.max(0, ...unused)).toBeLessThanOrEqual(96);
}

test("100 SIGKILLs at random moments lose no record whose call had returned", async () => {
  const trials = fc.sample(fc.tuple(fc.constantFrom(256, 4096, 65536), fc.nat(25)), {
    seed: 9,
    numRuns: 100,
  });
  for (const [trial, [size, delay]] of trials.entries()) {
    const { child, waitFor, ended } = app.start(["out/main.js", "loop", `${trial}.ring`, size]);
    await waitFor(/running/);
    await sleep(delay);
    child.kill("SIGKILL");
    expect((await ended).signal).toBe("SIGKILL");
    expectAllThatFit(`${trial}.ring`);
  }
});

test("running out of heap loses none either", () => {
  const command = `ulimit -c 0; exec "${process.execPath}" --max-old-space-size=32 out/main.js hoard heap.ring 65536`;
  expect(app.run("sh", ["-c", command]).stderr).toMatch(/heap out of memory/);
  expectAllThatFit("heap.ring");
});

test("the file decodes while the program runs, and a second program is refused", async () => {
  const { child, waitFor, ended } = app.start(["out/main.js", "loop", "live.ring", 2 ** 20]);
  await waitFor(/running/);
  for (let i = 0; i < 3; i++) {
    const { records, stderr, status } = app.records("live.ring", "--map", "mlog.map.json");
    expect(status, stderr).toBe(0);
    expect(records.length).toBeGreaterThan(0);
    expect(records.filter(({ msg, values }) => msg !== textOf(values[0]))).toEqual([]);
  }
  expect(app.node(["out/main.js", "few", "live.ring", 2 ** 20]).stderr).toMatch(
    /another process or thread has its ring in live\.ring/,
  );
  child.kill("SIGKILL");
  await ended;
});

function runBriefly(file, size) {
  rmSync(app.path(`${file}.returned`), { force: true });
  return app.node(["out/main.js", "few", file, size]);
}

test("after a restart both runs are there, and another size sets the old ring aside", () => {
  const pids = [runBriefly("again/app.ring", 4096).pid, runBriefly("again/app.ring", 4096).pid];
  const { records, status } = app.records("again/app.ring", "--map", "mlog.map.json");
  expect(records.map(({ writer, values }) => [writer.process, values[0]])).toEqual(
    pids.flatMap((pid) => [0, 1, 2].map((i) => [pid, i])),
  );
  expect(status).toBe(0);

  runBriefly("again/app.ring", 8192);
  const rings = readdirSync(app.path("again"))
    .filter((name) => name.endsWith(".ring"))
    .sort();
  expect(rings.map((name) => count(`again/${name}`).records)).toEqual([6, 3]);
});

test.for([4096, 5000])("a file of %i bytes that is no ring is left alone", (size) => {
  app.write({ "notes.txt": "x".repeat(size) });
  expect(runBriefly("notes.txt", 4096).stderr).toMatch(/notes\.txt is not a ring/);
  expect(app.read("notes.txt")).toBe("x".repeat(size));
});

test("without koffi, or on another system, the message says so", () => {
  const bare = new Scratch();
  cpSync(`${root}/packages/runtime/dist/esm/node.js`, bare.path("node.js"));
  const call = 'const { mappedBuffer } = await import("./node.js"); mappedBuffer("a.ring", 4096);';
  const { NODE_PATH, ...env } = process.env;
  const stderr = (code) => bare.node(["--input-type=module", "-e", code], { env }).stderr;
  expect(stderr(call)).toMatch(
    /Error: mlog: mappedBuffer\(\) needs the package koffi; run `npm install koffi`/,
  );
  expect(stderr(`Object.defineProperty(process, "platform", { value: "win32" }); ${call}`)).toMatch(
    /not on win32/,
  );
});
