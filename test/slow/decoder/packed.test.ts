// Logs that the real programs have compressed or archived.
import zlib from "node:zlib";
import { expect, test } from "vitest";
import {
  folderWith,
  join,
  messagesIn,
  startDecoder,
  steps,
  streamOf,
} from "../../decoder/input/logs.js";
import { needProgram } from "../../support/needs.js";
import { MLOG_DECODE } from "../../support/project.js";
import { runBinary } from "../engines/engines.js";

const COUNT = 40_000;
const blocks = streamOf(COUNT, { size: 65536 });
const app = folderWith({
  "a.mlog": join(blocks.slice(0, 9)),
  "b.mlog": join(blocks.slice(9)),
  "all.mlog": join(blocks),
  "all.mlog.gz": zlib.gzipSync(join(blocks)),
  "peak.js": 'process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS));',
});

function shell(context, command) {
  needProgram(context, command.split(" ")[0]);
  const { status, stdout, stderr } = app.run("sh", ["-ec", command], { encoding: "buffer" });
  expect(status, String(stderr)).toBe(0);
  return stdout;
}

const REFUSED = [
  ["zip", "zip -q - a.mlog b.mlog", "unzip"],
  ["stored.zip", "zip -q0 s.zip a.mlog && zip -q9 s.zip b.mlog && cat s.zip", "unzip"],
  ["tar", "tar -c a.mlog b.mlog", "tar -xf"],
  ["tar.gz", "tar -cz --format=pax a.mlog b.mlog", "tar -xf"],
  ["xz", "xz -c all.mlog", "xz -dc"],
  ["lzma", "xz -c --format=lzma all.mlog", "xz -dc"],
  ["xz.gz", "xz -c all.mlog | gzip", "xz -dc"],
  ["bz2", "bzip2 -c all.mlog", "bzip2 -dc"],
  ["lz4", "lz4 -c all.mlog", "lz4 -dc"],
  ...(zlib.createZstdDecompress ? [] : [["zst", "zstd -c all.mlog", "zstd -dc"]]),
];

const refusal = (name, advice) =>
  expect.stringMatching(`^mlog-decode: ${name}: .*; unpack it first, as with \`${advice} .*\n?$`);

test("in a folder, each file that cannot be unpacked is skipped with a way out", async (context) => {
  for (const [ending, command] of REFUSED)
    app.write({ [`in/a.${ending}`]: shell(context, command) });
  app.write({ "in/other.mlog": join(streamOf(3)) });
  const followed = startDecoder(app, "--follow", "in");
  await followed.upTo(2);
  for (const { stdout, stderr, status } of [await followed.stop(), app.decode(["in"])]) {
    const remarks = stderr.trim().split("\n");
    expect([messagesIn(stdout), remarks.length, status]).toEqual([steps(0, 3), REFUSED.length, 0]);
    for (const [ending, , advice] of REFUSED)
      expect(remarks).toContainEqual(refusal(`skipped in.a.${ending}`, advice));
  }
});

test.for(REFUSED.slice(1, 5))("a .%s is refused as a file and on stdin", async (row, context) => {
  const [, command, advice] = row;
  const bytes = shell(context, command);
  app.write({ packed: bytes });
  const expected = (name) => ({ stdout: "", stderr: refusal(name, advice), status: 2 });
  expect(app.decode(["packed"])).toMatchObject(expected("packed"));
  // The pipe stays open, so the refusal does not wait for its end.
  const piped = startDecoder(app);
  piped.child.stdin.on("error", () => {}).write(bytes);
  expect(await piped.ended).toMatchObject(expected("stdin"));
});

function decodeOn24(context, bytes, ...nodeFlags) {
  app.write({ "log.zst": bytes });
  const result = runBinary(context, app, "node24", [...nodeFlags, MLOG_DECODE, "log.zst"]);
  return { ...result, messages: messagesIn(result.stdout) };
}

test.for([
  ["one frame", "zstd -c all.mlog"],
  ["several frames", "zstd -c a.mlog b.mlog"],
  ["frames to skip", "pzstd -c all.mlog"],
  ["gzip within", "zstd -c all.mlog.gz"],
])("zstd with %s decodes on Node 24", ([, command], context) => {
  const { messages, stderr, status } = decodeOn24(context, shell(context, command));
  expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
  expect(messages).toEqual(steps(0, COUNT));
});

test("zstd that is cut short says so, even where no block is cut", (context) => {
  const [first, second] = ["a", "b"].map((name) => shell(context, `zstd -c ${name}.mlog`));
  for (const kept of [2, 100, second.length - 1]) {
    const { messages, stderr, status } = decodeOn24(context, join(first, second.subarray(0, kept)));
    expect([stderr, status]).toEqual([expect.stringContaining("zstd data is damaged or cut"), 1]);
    expect(messages).toEqual(steps(0, Math.max(1, messages.length)));
  }
});

test("a few kilobytes of zstd that unpack to 300 MB take little memory", (context) => {
  needProgram(context, "zstd");
  const bomb = shell(context, "head -c 300000000 /dev/zero | cat - all.mlog | zstd -c");
  const { messages, stderr } = decodeOn24(context, bomb, "--import", "./peak.js");
  expect(messages.length).toBe(COUNT);
  expect(Number(/peak (\d+)/.exec(stderr)[1]) / 1024).toBeLessThan(250);
});
