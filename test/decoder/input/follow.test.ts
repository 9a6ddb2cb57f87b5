import { appendFileSync, renameSync, rmSync } from "node:fs";
import { firstRecord, Header, headerSize, viewOf } from "@mlog/format";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import {
  dumpOf,
  folderWith,
  ID,
  join,
  messagesIn,
  startDecoder,
  steps,
  streamOf,
  textOf,
  writer,
} from "./logs.js";

const app = folderWith({
  // Logs as many records as each line of its input asks for.
  "main.js": `import { createInterface } from "node:readline";
    import { $2, flush, init } from "mlog-ts";
    import { fileSink, mappedBuffer, serve } from "mlog-ts/node";
    const [mode, path, size] = process.argv.slice(2);
    if (mode === "rotate") init({ sink: fileSink(path, { maxSize: 10_000, gzip: true }) });
    if (mode === "map") init({ buffer: mappedBuffer(path, Number(size)) });
    console.log(mode === "serve" ? (await serve()).url : "ready");
    let n = 0;
    for await (const count of createInterface(process.stdin)) {
      for (const end = n + Number(count); n < end; n++) $2(4711, 2, n, "job-" + (n % 7));
      await flush();
      console.log("logged " + n);
    }`,
});
beforeAll(() => app.link("koffi"));

async function startProgram(...args) {
  const run = app.start(["main.js", ...args]);
  onTestFinished(() => run.child.kill("SIGKILL"));
  const [first] = await run.waitFor(/^\S+(?=\n)/);
  return { ...run, first, log: (count) => run.child.stdin.write(`${count}\n`) };
}

async function expectSteps(decoder, count) {
  await decoder.upTo(count - 1);
  const { stdout, stderr, status } = await decoder.stop();
  expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
  expect(messagesIn(stdout)).toEqual(steps(0, count));
}

test("a file is followed as it grows, is moved away, is emptied and is deleted", async () => {
  const blocks = streamOf(400);
  const path = app.path("plain.mlog");
  const shown = (i) => decoder.upTo(firstRecord(blocks[i + 1]) - 1);
  app.write({ "plain.mlog": join(blocks[0], blocks[1].subarray(0, 20)) });
  const decoder = startDecoder(app, "--follow", "plain.mlog");
  await shown(0);
  appendFileSync(path, blocks[1].subarray(20));
  renameSync(path, `${path}.1`);
  app.write({ "plain.mlog": blocks[2] });
  await shown(2);
  app.write({ "plain.mlog": join(blocks[3], blocks[4]) });
  await shown(4);
  rmSync(path);
  app.write({ "plain.mlog": join(blocks.slice(5)) });
  await expectSteps(decoder, 400);
});

test.for(["file/app.mlog", "folder"])(
  "%s is followed through many rotations at once",
  async (input) => {
    const program = await startProgram("rotate", `${input.split("/")[0]}/app.mlog`);
    program.log(1);
    await program.waitFor(/logged 1\n/);
    const decoder = startDecoder(app, "--follow", input);
    for (const [count, last] of [
      [0, 0],
      [10_000, 10_000],
      [10_000, 20_000],
    ]) {
      program.log(count);
      await decoder.upTo(last);
    }
    await expectSteps(decoder, 20_001);
  },
);

test("a file that appears in a followed folder is read, from where its stream starts", async () => {
  app.write({ "fleet/a.bin": dumpOf(1) });
  const decoder = startDecoder(app, "--follow", "fleet");
  await decoder.upTo(0);
  app.write({ "fleet/b/app.mlog": join(streamOf(200).slice(1)) });
  await decoder.upTo(199);
  expect(await decoder.stop()).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/earlier records are not in this input\n$/),
  });
});

test("a mapped ring is followed round its circle", async () => {
  const program = await startProgram("map", "slow.ring", 4096);
  const decoder = startDecoder(app, "--follow", "slow.ring");
  let total = 0;
  for (const count of [1, 1, 200, 200, 200, 3, 200]) {
    program.log(count);
    total += count;
    await decoder.upTo(total - 1);
  }
  await expectSteps(decoder, total);
});

test.for([256, 4096, 32768])(
  "a ring of %i bytes that is written at full speed gives no wrong record",
  async (size) => {
    const program = await startProgram("map", `${size}.ring`, size);
    program.log(1);
    program.log(Infinity);
    await program.waitFor(/logged 1\n/);
    const decoder = startDecoder(app, "--follow", `${size}.ring`, "--format", "json");
    await decoder.waitFor(/(overwritten\n[^\n]*){3}/);
    for (const { stdout, stderr, status } of [await decoder.stop(), app.records(`${size}.ring`)]) {
      const records = stdout
        .split("\n")
        .filter(Boolean)
        .map((line) => JSON.parse(line));
      const gaveUp = stderr.includes("faster than a block can be read");
      expect(status, stderr).toBe(gaveUp ? 1 : 0);
      expect(gaveUp || records.length > 0).toBe(true);
      const isWrong = ({ msg, values: [n] }, i) =>
        msg !== textOf(n) || n <= records[i - 1]?.values[0];
      expect(records.filter(isWrong)).toEqual([]);
      // Every record up to the last is either shown or counted.
      const overwritten = (stderr.match(/\d+(?= earlier)/g) ?? []).reduce(
        (sum, count) => sum + Number(count),
        0,
      );
      expect(overwritten + records.length).toBeGreaterThanOrEqual(
        (records.at(-1)?.values[0] ?? -1) + 1,
      );
    }
  },
);

test("a ring that is too large to copy is read in place", () => {
  const buffer = new Uint8Array(40 * 2 ** 20);
  const { $2 } = writer({ size: undefined, buffer });
  for (let n = 0; n < 6000; n++) $2(ID, 2, n, `${n} `.padEnd(8000, "."));
  app.write({ "large.ring": buffer });
  const { stdout, stderr, status } = app.decode(["large.ring"]);
  const overwritten = Number(
    /^mlog-decode: (\d+) earlier records were overwritten\n$/.exec(stderr)[1],
  );
  expect([stdout.match(/(?<=Step )(\d+)(?= of \1 )/g).map(Number), status]).toEqual([
    [...Array(6000).keys()].slice(overwritten),
    0,
  ]);
});

test("a damaged slot of a ring is reported, with its records", () => {
  const buffer = new Uint8Array(4096);
  writer({ size: undefined, buffer }).log(300);
  app.write({ "damaged.ring": buffer.with(1024 + 20, 0xff) });
  const { messages, stderr, status } = app.records("damaged.ring");
  expect(stderr).toMatch(
    new RegExp(`block at byte 1024 is damaged\n.* ${300 - messages.length} records were lost`),
  );
  expect(status).toBe(1);
});

test("a ring that has only an empty block is not blamed for being overwritten too fast", () => {
  const buffer = new Uint8Array(256);
  const { $2 } = writer({ size: undefined, buffer });
  // The second record does not fit beside the first, so it gets a block that says one came before.
  for (const n of [0, 1]) $2(ID, 2, n, `${n}`.repeat(150));
  // That block, as it was before its record was committed, is all that is left.
  viewOf(buffer).setInt32(128 + Header.Length, headerSize(buffer, 128), true);
  app.write({ "empty.ring": buffer.fill(0, 0, 128) });
  expect(app.decode(["empty.ring"])).toMatchObject({
    stdout: "",
    stderr: "mlog-decode: 1 earlier record was overwritten\n",
    status: 0,
  });
});

test("the URL of serve() is followed, and its token is never shown", async () => {
  const program = await startProgram("serve");
  const decoder = startDecoder(app, "--follow", program.first);
  program.log(2);
  await decoder.upTo(1);
  program.log(2);
  await expectSteps(decoder, 4);
  const { stderr, status } = app.decode([`${program.first}wrong`]);
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/:\d+\/dump: the server answered 401 .* with its token\n$/),
  ]);
  expect(stderr).not.toContain("wrong");
});
