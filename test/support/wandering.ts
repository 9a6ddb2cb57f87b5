// A program whose requests wander through every kind of callback. Each record holds the ID that the
// engine's own AsyncLocalStorage has at that moment, which its context must have too.
import { readFileSync } from "node:fs";
import { decode } from "mlog-ts/decoder";
import { expect } from "vitest";

export const WANDERING = `
  import { AsyncLocalStorage, AsyncResource } from "node:async_hooks";
  import { EventEmitter, once } from "node:events";
  import { stat, writeFileSync } from "node:fs";
  import { Agent, createServer, get } from "node:http";
  import { dump, init, MLOG_INFO } from "mlog-ts";
  import { withContext } from "mlog-ts/node";

  init({ size: 2 ** 22 });
  const store = new AsyncLocalStorage();
  const enter = (id, run) => store.run(id, () => withContext({ id }, run));
  const log = () => MLOG_INFO(Step, { id: store.getStore() });
  let seed = 13;
  const random = (n) => (seed = (seed * 48271) % 2147483647) % n;

  // What requests share was made before any of them, and is used again and again.
  const early = new Promise((resolve) => setTimeout(resolve, 5));
  const bell = new EventEmitter().setMaxListeners(0);
  const ring = () => { log(); bell.emit("ring"); };
  const timer = setTimeout(ring, 1);
  const outside = new AsyncResource("outside");
  const agent = new Agent({ keepAlive: true, maxSockets: 3 });
  const server = createServer((request, response) => {
    log();
    enter(request.url, () => request.resume().on("end", () => { log(); response.end(); }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = "http://127.0.0.1:" + server.address().port + "/";

  const steps = [
    (next) => process.nextTick(next),
    (next) => queueMicrotask(next),
    (next) => setImmediate(next),
    (next) => setTimeout(next, 1),
    (next) => early.then(next),
    async (next) => { await { then: (done) => { log(); setImmediate(done); } }; next(); },
    (next) => stat(".", next),
    (next) => { bell.once("ring", next); setImmediate(() => timer.refresh()); },
    (next) => { const bound = AsyncResource.bind(next); outside.runInAsyncScope(() => { log(); bound(); log(); }); },
    (next) => get(url + random(99), { agent }, (response) => { log(); response.resume().on("end", next); }),
    (next) => enter("inner " + random(99), next),
    (next) => { try { enter("failing", () => { log(); throw 1; }); } catch { next(); } },
  ];
  function wander(left, done) {
    log();
    if (!left) return done();
    steps[random(steps.length)](() => wander(left - 1, done));
    log();
  }
  await Promise.all(Array.from({ length: 60 }, (_, id) =>
    new Promise((done) => (id % 6 ? enter(id, () => wander(30, done)) : wander(30, done)))));
  writeFileSync("dump.bin", dump());
  process.exit();`;

export function expectOwnContexts(app) {
  const records = decode(readFileSync(app.path("dump.bin")), app.read("mlog.map.json"));
  const ids = records.map(({ values }) => values[0]);
  expect(records.map(({ context }) => context?.[0][1])).toEqual(ids);
  expect(new Set(ids).size).toBeGreaterThan(100);
  expect(ids).toContain(undefined);
}
