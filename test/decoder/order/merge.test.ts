import { gzipSync } from "node:zlib";
import { firstRecord } from "@mlog/format";
import { expect, test } from "vitest";
import { dumpOf, folderWith, join, messagesIn, steps, streamOf, writer } from "../input/logs.js";

const app = folderWith();

test("inputs merge record by record in time order, and show their writers", () => {
  const [a, b, c] = ["a", "b", "c"].map((name, i) =>
    streamOf(3000, { name }, (n) => 1.7e12 + 3 * n + i),
  );
  // Two writers share a file, and one of them is far behind in it.
  app.write({ "ac.mlog": join(c, a), "b.txt": join(b).toString("base64") });
  const { records, stderr, status } = app.records("b.txt", "ac.mlog");
  expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
  expect(records.map(({ time }) => time - 1.7e12)).toEqual([...Array(9000).keys()]);
  const { stdout } = app.decode(["ac.mlog", "-"], { input: gzipSync(join(b)) });
  expect(stdout.split("\n", 3).map((line) => /\[(\w):\d+/.exec(line)[1])).toEqual(["a", "b", "c"]);
});

test.for([
  ["a clock", undefined],
  ["a clock that steps back", (n) => 1.7e12 - n],
  ["one time for all", () => 5],
])("dumps and a stream that overlap give each record once, with %s", ([, timeOf]) => {
  const stream = [];
  const run = writer({ sink: (block) => void stream.push(block) }, timeOf).log(300);
  run.flush();
  const sent = join(stream);
  app.write({ "3.bin": sent, "2.bin": run.log(200).dump(), "1.bin": run.log(200).dump() });
  run.shutdown();
  expect(app.records("1.bin", "2.bin", "3.bin", "1.bin")).toMatchObject({
    messages: steps(0, 700),
    stderr: "",
    status: 0,
  });
});

test("a folder of archives, of which the first is gone, gives the rest", () => {
  const blocks = streamOf(2000, { clock: false });
  const name = (n) => `logs/app.20261221T10234212${n}Z-4711-00000${n}.mlog`;
  app.write({
    [`${name(2)}.gz`]: join(gzipSync(join(blocks.slice(3, 5))), gzipSync(blocks[5])),
    [name(3)]: join(blocks.slice(6, 9)),
    [`${name(3)}.gz`]: gzipSync(join(blocks.slice(6, 9))),
    [`${name(3)}.gz.tmp`]: "\x1f",
    "logs/app.mlog": join(blocks.slice(9)),
    "logs/notes.txt": "Not a log\n",
  });
  const { stdout, stderr, status } = app.decode(["logs"]);
  expect([messagesIn(stdout), status]).toEqual([steps(firstRecord(blocks[3]), 2000), 0]);
  expect(stderr.trim().split("\n")).toEqual([
    expect.stringMatching(/skipped logs.notes\.txt: it is not an MLOG dump/),
    expect.stringContaining(`${firstRecord(blocks[3])} earlier records are not in this input`),
  ]);
});

test("a bad input among several is named, and the others decode", () => {
  const dump = dumpOf(5);
  app.write({
    "good.bin": dump,
    "cut.bin": dumpOf(5).subarray(0, 50),
    "text.bin": dump.toString(),
  });
  const { messages, stderr, status } = app.records("cut.bin", "text.bin", "good.bin");
  expect([messages, status]).toEqual([steps(0, 5), 1]);
  expect(stderr).toMatch(
    /cut\.bin: skipped 50 bytes at byte 0.*\n.*text\.bin: it is a dump that was converted to text/,
  );
});

test("a dump makes up for a ring's malformed block", () => {
  const buffer = new Uint8Array(4096);
  const dump = writer({ size: undefined, buffer }).log(50).dump();
  app.write({ "whole.bin": dump, "malformed.ring": buffer.fill(0, 100, 120) });
  expect(app.records("malformed.ring", "whole.bin")).toMatchObject({
    messages: steps(0, 50),
    stderr: expect.stringContaining("the block at byte 0 of malformed.ring is damaged"),
    status: 1,
  });
});

test("a folder without a log is refused", () => {
  app.write({ "none/notes.txt": "Not a log\n" });
  expect(app.decode(["none"])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/found no log in none\n$/),
  });
});
