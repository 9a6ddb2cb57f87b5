import { createSocket } from "node:dgram";
import { once } from "node:events";
import { createServer } from "node:net";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { lossReport, sumOf, tally } from "../support/counting.js";
import { Scratch } from "../support/project.js";

const HEAD = `import { connect } from "node:net";
  import { flush, init, MLOG_INFO, shutdown, stats } from "mlog-ts";
  import { streamSink, udpSink } from "mlog-ts/node";
  const port = Number(process.argv[2]);
  let i = 0;
  function log(count) { while (count--) { MLOG_INFO(\`Step \${i} of \${"job"}\`); i++; } }`;

const app = new Scratch({
  "udp.ts": `${HEAD}
    init({ sink: udpSink(port, process.argv[3], JSON.parse(process.argv[4])) });
    log(3000);
    if (process.argv[3] === "localhost") await shutdown();
    process.exit(3);`,
  "stalled.ts": `${HEAD}
    const socket = connect(port, "127.0.0.1");
    init({ sink: streamSink(socket) });
    const memory = [];
    for (let round = 0; round < 10; round++) {
      for (let part = 0; part < 10; part++) { log(100_000); await new Promise(setImmediate); }
      gc();
      // The second collection waits until the first has freed its buffers.
      gc();
      memory.push(process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
    }
    console.log("logged");
    await shutdown();
    socket.end();
    console.log(JSON.stringify({ memory, ...stats() }));`,
  "reconnect.ts": `${HEAD}
    init({ sink: streamSink(() => connect(port, "127.0.0.1")) });
    const timer = setInterval(() => { log(1); flush(); }, 10);
    process.stdin.on("end", () => { clearInterval(timer); console.log(JSON.stringify(stats())); }).resume();`,
  "replaced.ts": `${HEAD}
    let socket;
    init({ sink: streamSink(() => (socket = connect(port, "127.0.0.1"))) });
    log(7); flush();
    socket.destroy();
    // The next connection is due, and the first has not yet said that it is closed.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1100);
    log(1); flush();
    console.log(stats().dropped);
    process.kill(process.pid, "SIGKILL");`,
  "pipe.ts": `${HEAD}
    init({ sink: streamSink(process.stdout) });
    while (stats().dropped < 5) { log(1); await flush(); await new Promise(setImmediate); }
    console.error("went on");`,
});
beforeAll(() => app.build(["udp.ts", "stalled.ts", "reconnect.ts", "replaced.ts", "pipe.ts"]));

async function listen(onConnection) {
  const server = createServer(onConnection).listen(0, "127.0.0.1");
  onTestFinished(() => server.close());
  await once(server, "listening");
  return server.address().port;
}

test.for([
  ["127.0.0.1", {}],
  ["localhost", {}],
  ["127.0.0.1", { maxSize: 509 }],
  ["127.0.0.1", { maxSize: 510 }],
  ["127.0.0.1", { maxSize: 511 }],
])(
  "udpSink to %s with %j sends datagrams that fit and decode alone, up to the exit",
  async ([host, options]) => {
    const receiver = createSocket({ type: "udp4", recvBufferSize: 2 ** 20 }).bind(0, "127.0.0.1");
    onTestFinished(() => receiver.close());
    await once(receiver, "listening");
    const datagrams = [];
    const last = new Promise((resolve) => {
      receiver.on("message", (datagram) => {
        datagrams.push(datagram);
        if (tally(app, [datagram]).writers[0].last === 2999) resolve();
      });
    });
    const args = ["out/udp.js", receiver.address().port, host, JSON.stringify(options)];
    expect(await app.start(args).ended).toMatchObject({
      status: 3,
      stderr: "",
    });
    await last;
    expect(Math.max(...datagrams.map(({ length }) => length))).toBeLessThanOrEqual(
      options.maxSize ?? 1400,
    );
    expect(tally(app, datagrams)).toMatchObject({ records: 3000, wrong: 0, remarks: [] });
  },
);

test("a sink stalled for ten million records leaves memory flat; delivered plus dropped is logged", async () => {
  let accept;
  const connection = new Promise((resolve) => {
    accept = resolve;
  });
  const run = app.start(["--expose-gc", "out/stalled.js", await listen(accept)]);
  await run.waitFor(/logged\n/);
  const chunks = await (await connection).toArray();
  const { stdout, stderr } = await run.ended;
  const { memory, logged, dropped } = JSON.parse(stdout.slice(7));
  const { records, wrong, remarks } = tally(app, chunks);
  expect({ logged, wrong, sum: records + dropped, shown: sumOf(remarks) }).toEqual({
    logged: 1e7,
    wrong: 0,
    sum: 1e7,
    shown: dropped,
  });
  expect(dropped).toBeGreaterThan(5e6);
  // The records are 60 MB.
  expect(Math.max(...memory.slice(3)) - Math.min(...memory.slice(3))).toBeLessThan(2e6);
  expect(stderr).toMatch(lossReport("queue is full", dropped));
});

test("given a function, streamSink connects again after its peer has gone", async () => {
  const received = [];
  let connections = 0;
  const port = await listen((socket) => {
    const isFirst = ++connections === 1;
    socket.on("data", (chunk) => {
      received.push(chunk);
      if (isFirst) socket.resetAndDestroy();
      else run.child.stdin.end();
    });
  });
  const run = app.start(["out/reconnect.js", port]);
  const { status, stdout, stderr } = await run.ended;
  expect([status, connections]).toEqual([0, 2]);
  expect(stderr).toMatch(lossReport("ECONNRESET|EPIPE", JSON.parse(stdout).dropped));
  const { wrong, remarks } = tally(app, received);
  expect([wrong, remarks[0][0]]).toEqual([0, "lost"]);
  expect(JSON.parse(stdout).dropped).toBeGreaterThan(0);
});

test("a broken pipe is reported once, and the program goes on", async () => {
  const { child, ended } = app.start(["out/pipe.js"]);
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await ended).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(
      /^mlog: the stream sink .*(EPIPE|ECONNRESET).*\nwent on\n.* 5 records .*\n$/,
    ),
  });
});

test("what waits for a stream that has failed is counted when the next one is opened", async () => {
  const port = await listen((socket) => socket.on("error", () => undefined));
  expect(app.node(["out/replaced.js", `${port}`]).stdout).toBe("7\n");
});
