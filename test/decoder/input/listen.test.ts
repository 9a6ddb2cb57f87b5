import { createSocket } from "node:dgram";
import { once } from "node:events";
import { connect } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { folderWith, join, messagesIn, startDecoder, steps, streamOf } from "./logs.js";

const app = folderWith();

async function listen(address) {
  const decoder = startDecoder(app, "--listen", address);
  const [, url, port] = await decoder.waitFor(/listening on (\S+):(\d+)\n/);
  return { ...decoder, url, port: Number(port) };
}

function sender(port) {
  const socket = createSocket("udp4");
  const send = (bytes) => new Promise((sent) => socket.send(bytes, port, "127.0.0.1", sent));
  return { send, close: () => socket.close() };
}

const linesOf = (stdout, name) =>
  stdout
    .split("\n")
    .filter((line) => line.includes(`[${name}:`))
    .join("\n");

test("UDP on loopback is the default; each sender's loss and noise is its own", async () => {
  const decoder = await listen("0");
  expect(decoder.url).toBe("udp://127.0.0.1");
  const [a, b] = ["a", "b"].map((name) => ({
    ...sender(decoder.port),
    blocks: streamOf(300, { name }),
  }));
  onTestFinished(() => [a, b].map(({ close }) => close()));
  for (const [i, block] of a.blocks.entries()) {
    // One sender splits its blocks and repeats them, and the other loses one.
    await a.send(block.subarray(0, 50));
    await b.send(i === 2 ? Buffer.alloc(9) : b.blocks[i]);
    await a.send(join(block.subarray(50), block));
  }
  await decoder.waitFor(/Step 299 [\s\S]*Step 299 /);
  const { stdout, stderr, status } = await decoder.stop();
  expect(messagesIn(linesOf(stdout, "a"))).toEqual(steps(0, 300));
  const lost = 300 - messagesIn(linesOf(stdout, "b")).length;
  expect(stderr).toMatch(
    new RegExp(`127.0.0.1:\\d+: skipped 9 bytes.*\n.*\\[b:\\d+\\] ${lost} records were lost`),
  );
  expect(status).toBe(1);
});

test("of more senders than are remembered, the one silent for longest is given up", async () => {
  const decoder = await listen("udp:0");
  const [block] = streamOf(1);
  const first = sender(decoder.port);
  onTestFinished(first.close);
  await first.send(block.subarray(0, 20));
  // The system picks the ports at random, so some repeat.
  for (let round = 0; round < 100 && !decoder.output.stderr.includes("truncated"); round++) {
    for (let i = 0; i < 100; i++) {
      const other = sender(decoder.port);
      await other.send(i < 99 ? block : join(block, `round ${round}\n`));
      other.close();
    }
    await decoder.waitFor(new RegExp(`round ${round}\n`));
  }
  expect(decoder.output.stderr).toMatch(/skipped 20 bytes at byte 0: .* truncated/);
  expect(messagesIn((await decoder.stop()).stdout)).toEqual(steps(0, 1));
});

test("TCP takes many connections at once, and outlives one that breaks", async () => {
  const decoder = await listen("tcp://:0");
  expect(decoder.url).toBe("tcp://127.0.0.1");
  const open = () => connect(decoder.port, "127.0.0.1");
  open().end(streamOf(1)[0].subarray(0, 30));
  await decoder.waitFor(/truncated/);
  const names = Array.from({ length: 20 }, (_, i) => `w${i}`);
  const streams = names.map((name) => [open(), join(streamOf(500, { name }))]);
  for (const [socket, bytes] of streams) socket.write(bytes.subarray(0, 777));
  await Promise.all(
    streams.map(([socket, bytes]) => once(socket.end(bytes.subarray(777)), "close")),
  );
  for (const name of names) await decoder.waitFor(new RegExp(`\\[${name}:.*Step 499 `));

  expect(app.decode(["--listen", `tcp:${decoder.port}`])).toMatchObject({
    status: 2,
    stderr: `mlog-decode: cannot listen on tcp://127.0.0.1:${decoder.port}: address already in use\n`,
  });
  const { stdout } = await decoder.stop();
  for (const name of names) expect(messagesIn(linesOf(stdout, name))).toEqual(steps(0, 500));
});

test.for(["http://localhost:0", "70000"])("--listen %s is refused", (address) => {
  expect(app.decode(["--listen", address])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--listen takes a port or an address"),
  });
});
