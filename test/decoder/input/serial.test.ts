import { expect, test } from "vitest";
import { pseudoTerminal } from "../../support/terminal.js";
import { folderWith, join, messagesIn, startDecoder, steps, streamOf, writer } from "./logs.js";

const app = folderWith();

/** A pseudo-terminal, and a decoder that reads it. */
async function connect(context, ...flags) {
  const terminal = await pseudoTerminal(context);
  const decoder = startDecoder(app, terminal.path, ...flags);
  await decoder.waitFor(/reading \/dev/);
  return { ...terminal, decoder, send: (...parts) => terminal.send(join(...parts)) };
}

test("all 256 byte values cross a pseudo-terminal, and none is echoed", async (context) => {
  const { decoder, send, echoed } = await connect(context, "--format", "json");
  const all = String.fromCharCode(...Array(256).keys());
  const run = writer();
  run.$2(4711, 2, 0, all);
  send(run.dump());
  await decoder.waitFor(/\}\n/);
  const { stdout, status } = await decoder.stop();
  expect([JSON.parse(stdout).values, status, echoed()]).toEqual([[0, all], 0, 0]);
});

test("text appears although nothing follows it", async (context) => {
  const { decoder, send } = await connect(context);
  const [first, second] = streamOf(100);
  send("Booting\r\n");
  await decoder.waitFor(/\| Booting\n/);
  send(first, "Kernel panic");
  await decoder.waitFor(/job-\d\n\| Kernel panic\n/);
  // The device crashes within a block, and then starts again.
  send(second.subarray(0, 60), "Watchdog reset\r\n");
  await decoder.waitFor(/Watchdog reset\n/);
  send(streamOf(1, { name: "again" }));
  await decoder.waitFor(/again.*Step 0 /);
  const { stdout, stderr, status } = await decoder.stop();
  expect([stdout.match(/Watchdog/g).length, stderr, status]).toEqual([
    1,
    expect.stringContaining("is truncated"),
    1,
  ]);
});

test("unplugged within a block, it remarks on the truncation and exits", async (context) => {
  const { decoder, send, unplug } = await connect(context);
  const [first] = streamOf(3);
  send(first, first.subarray(0, 50));
  await decoder.upTo(2);
  unplug();
  const { stdout, stderr, status } = await decoder.ended;
  expect([messagesIn(stdout), status]).toEqual([steps(0, 3), 1]);
  expect(stderr).toContain(`the block at byte ${first.length} is truncated`);
});

test("noise, as from a wrong speed, is remarked on at once", async (context) => {
  const { decoder, send } = await connect(context);
  send(Buffer.alloc(100, "\x80\0\n", "latin1"));
  await decoder.waitFor(/skipped \d+ bytes at byte 0/);
  expect(await decoder.stop()).toMatchObject({ stdout: "", status: 1 });
});

test("a reader that leaves ends the decoder quietly, although its input stays open", async () => {
  const { child, ended, upTo } = startDecoder(app);
  const [first, ...rest] = streamOf(300);
  child.stdin.write(first);
  await upTo(0);
  child.stdout.destroy();
  child.stdin.write(join(rest));
  expect(await ended).toMatchObject({ status: 0, stderr: "" });
});

test("text in a pipe appears as promptly", async () => {
  const decoder = startDecoder(app);
  decoder.child.stdin.write(join(streamOf(100).slice(1), "Segmentation fault"));
  await decoder.waitFor(/Step 99 of job-1\n\| Segmentation fault\n/);
  decoder.child.stdin.end();
  expect((await decoder.ended).status).toBe(0);
});
