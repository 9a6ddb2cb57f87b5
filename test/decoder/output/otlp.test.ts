import { beforeAll, expect, test, vi } from "vitest";
import { CollectorTarget } from "../../../packages/decoder-cli/src/output/collector.js";
import { otlpRecord, otlpRequest } from "../../../packages/decoder-cli/src/render/otlp.js";
import { needProgram } from "../../support/needs.js";
import { MLOG_DECODE } from "../../support/project.js";
import { program, run } from "../../support/report.js";
import { freshRuntime } from "../../support/runtime.js";
import { closedPort } from "./loopback.js";
import { byKey, partial, Request, startCollector as startFor } from "./otlp-collector.js";
import { HOSTILE, linesOf, MESSAGES, Sample, START, UNSAFE } from "./sample.js";

let app;
beforeAll(async () => {
  app = await Sample.with("api", "boot", "numbers", "hostile", "many");
});

const startCollector = (context, answer, tls) => startFor(app, context, answer, tls);

test("OpenTelemetry's definitions parse the records", async (context) => {
  const { send, requests, records } = await startCollector(context);
  expect(await send(["api.bin"])).toMatchObject({ stdout: "", stderr: "", status: 0 });
  expect(requests[0].request).toMatchObject({
    ...{ method: "POST", url: "/v1/logs" },
    headers: { "content-type": "application/x-protobuf" },
  });
  const all = records();
  expect(all.map(({ body }) => body.stringValue)).toEqual(MESSAGES);
  expect(all.map(({ severityNumber }) => severityNumber)).toEqual([10, 9, 5, 9, 13, 1, 17, 9, 21]);
  expect(all[7]).toMatchObject({
    ...{ timeUnixNano: `${START + 10500}000000`, severityText: "INFO", scope: "Net" },
    resource: { "service.name": { stringValue: "app" } },
    attributes: {
      ...{ path: { stringValue: "/api/cart" }, ms: { doubleValue: 100.5 } },
      "code.file.path": { stringValue: "src/net/http.ts" },
      "code.line.number": { intValue: "4" },
    },
  });
  expect(byKey(all[4].attributes.user.kvlistValue.values)).toEqual({
    name: { stringValue: "Bob" },
    roles: { arrayValue: { values: [{ stringValue: "guest" }] } },
  });
  expect(all[6].attributes["exception.stacktrace"].stringValue).toContain("at save (db.ts:7)");
});

test("values arrive exactly, and a clock since boot is no date", async (context) => {
  const { send, records } = await startCollector(context);
  for (const name of ["numbers", "hostile", "boot"]) await send([`${name}.bin`]);
  const [numbers, , hostile, , long, , undated] = records();
  expect(numbers.attributes).toMatchObject({
    ...{ big: { stringValue: "18446744073709551616" }, nanos: { intValue: "1666666666666666700" } },
    ...{ zero: { doubleValue: -0 }, nan: { doubleValue: Number.NaN }, level: { intValue: "-7" } },
  });
  expect(hostile.attributes.path.stringValue).toBe(HOSTILE);
  expect(long.attributes.path.stringValue).toBe(`${"é".repeat(1500)}\ufffd`);
  expect(undated.timeUnixNano).toBeUndefined();
  expect(undated.attributes["mlog.uptime"]).toEqual({ intValue: "1500" });
});

test("a context gives attributes and the trace's own fields, and microseconds are exact", async (context) => {
  const [traceId, spanId] = ["4bf92f3577b34da6a3ce929d0e0e4736", "00f067aa0ba902b7"];
  const contexts = [
    { traceId, spanId, traceFlags: 1, requestId: "r7", total: 2, "exception.type": "Forged" },
    { trace_id: traceId.toUpperCase(), span_id: spanId, trace_flags: "03" },
    { traceId, spanId: "0".repeat(16), traceFlags: 256 },
    { traceId: "0".repeat(32), spanId, traceFlags: 1 },
    { traceId: traceId.slice(1), trace_id: `${traceId.slice(1)}g` },
  ];
  let fields;
  let now = START + 0.001;
  const mlog = freshRuntime({ microseconds: true, clock: () => now, context: () => fields });
  for (fields of contexts) {
    mlog.createLogger({ name: "Http" }).info({ total: 1 }, "Paid");
    now += 0.333;
  }
  app.write({ "traced.bin": mlog.dump() });
  const { send, records } = await startCollector(context);
  expect(await send(["traced.bin"])).toMatchObject({ stderr: "", status: 0 });

  const seen = records().map(({ traceId, spanId, flags, attributes }) => [
    ...[traceId?.toString("hex"), spanId?.toString("hex"), flags],
    Object.keys(attributes).slice(3),
  ]);
  expect(seen).toEqual([
    [traceId, spanId, 1, ["requestId", "_total", "_exception.type"]],
    [traceId, spanId, 3, []],
    [traceId, undefined, undefined, ["spanId", "traceFlags"]],
    [undefined, undefined, undefined, ["traceId", "spanId", "traceFlags"]],
    [undefined, undefined, undefined, ["traceId", "trace_id"]],
  ]);
  expect(records()[0]).toMatchObject({
    scope: "Http",
    attributes: { total: { intValue: "1" }, _total: { intValue: "2" } },
  });
  expect(
    records().map(({ timeUnixNano }) => BigInt(timeUnixNano) - BigInt(START) * 1000000n),
  ).toEqual([1000n, 334000n, 667000n, 1000000n, 1333000n]);
});

test("a long log goes in batches over one connection, with the standard variables applied", async (context) => {
  const { send, requests, records } = await startCollector(context);
  await send(["many.bin", "--where=ms < 2000"], {
    OTEL_EXPORTER_OTLP_HEADERS: "Authorization=Bearer%20abc=, x-team=1",
    OTEL_EXPORTER_OTLP_LOGS_COMPRESSION: "gzip",
    OTEL_RESOURCE_ATTRIBUTES: "site=north",
    OTEL_SERVICE_NAME: "shop",
  });
  expect(records().map(({ attributes }) => Number(attributes.ms.intValue))).toEqual(
    Array.from({ length: 2000 }, (_, i) => i),
  );
  expect(Math.max(...requests.map((each) => each.records.length))).toBe(512);
  expect(new Set(requests.map(({ request }) => request.socket)).size).toBe(1);
  expect(requests[0].request.headers).toMatchObject({
    authorization: "Bearer abc=",
    "content-encoding": "gzip",
  });
  expect(records()[0].resource).toMatchObject({
    site: { stringValue: "north" },
    "service.name": { stringValue: "shop" },
  });
  expect(await send(["api.bin"], { OTEL_EXPORTER_OTLP_HEADERS: "secret" })).toMatchObject({
    stderr: "mlog-decode: item 1 of OTEL_EXPORTER_OTLP_HEADERS is not name=value\n",
    status: 2,
  });
});

test("over HTTPS, records go only to a collector whose certificate is trusted", async (context) => {
  const request = "req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=test";
  const args = [...request.split(" "), "-addext", "subjectAltName=IP:127.0.0.1"];
  expect(app.run(needProgram(context, "openssl"), args).status).toBe(0);
  const tls = { key: app.read("key.pem"), cert: app.read("cert.pem") };
  const { send, records } = await startCollector(context, undefined, tls);

  const { stderr, status } = await send(["api.bin", "--retry=0"]);
  expect(stderr).toMatch(/self-signed certificate.*\n.*could not deliver 9 records\n$/);
  expect([status, records()]).toEqual([1, []]);

  const trusting = await send(["api.bin"], { NODE_EXTRA_CA_CERTS: app.path("cert.pem") });
  expect(trusting).toMatchObject({ stderr: "", status: 0 });
  expect(records().map(({ body }) => body.stringValue)).toEqual(MESSAGES);
});

test.concurrent.for([429, 502, 503, 504, "a disconnection", "silence"])(
  "after %s the same batch is sent again",
  async (failure, context) => {
    const { send, requests } = await startCollector(context, (number, request) => {
      if (number > 0) return [];
      if (failure === "a disconnection") request.socket.destroy();
      return typeof failure === "number" ? [failure] : new Promise(() => {});
    });
    const env = failure === "silence" ? { OTEL_EXPORTER_OTLP_TIMEOUT: "1000" } : {};
    const { status } = await send(["api.bin", "--tail=9", "--retry=150"], env);
    expect([status, requests[0].records.length]).toEqual([0, 9]);
    expect(requests[1].records).toEqual(requests[0].records);
  },
);

/** The decoder's clocks stand still, except that each wait is printed and skipped. */
const VIRTUAL_TIME = `const timers = require("node:timers/promises");
  let elapsed = 0;
  Date.now = () => 1.8e12 + elapsed;
  performance.now = () => elapsed;
  timers.setTimeout = async (delay) => { elapsed += delay; console.error("waited " + delay); };
  require("node:module").syncBuiltinESMExports();`;

async function waitsOf(context, answer) {
  const { send, requests } = await startCollector(context, answer);
  app.write({ "virtual-time.cjs": VIRTUAL_TIME });
  const { status, stderr } = await send(["api.bin", "--retry=150"], {
    NODE_OPTIONS: "--require ./virtual-time.cjs",
  });
  expect(status, stderr).toBe(0);
  const waits = [...stderr.matchAll(/^waited (\S+)$/gm)].map((match) => Number(match[1]));
  return { waits, tries: requests.length };
}

test.for([100, new Date(1.8e12 + 100_000).toUTCString()])(
  "Retry-After: %s is honoured",
  async (header, context) => {
    const refusal = [429, { "retry-after": header }];
    const { waits, tries } = await waitsOf(context, (number) => (number ? [] : refusal));
    expect([tries, waits.reduce((sum, wait) => sum + wait)]).toEqual([2, 100_000]);
  },
);

test("the waits between tries grow", async (context) => {
  const { waits } = await waitsOf(context, (number) => (number < 3 ? [503] : []));
  expect(waits).toHaveLength(3);
  for (const [i, wait] of waits.entries()) expect(wait).toBeGreaterThanOrEqual(125 * 2 ** i);
});

test.concurrent.for([
  [[400, {}, Buffer.from("\x12\x04bad\x1b")], "HTTP 400 Bad Request (bad\\u001b)", 9],
  [[413], "HTTP 413 Payload Too Large", 9],
  [[500, { "content-type": "text/plain" }, "oops\n"], "HTTP 500 Internal Server Error (oops)", 9],
  [[308, { location: "/moved" }], "HTTP 308 Permanent Redirect (/moved)", 9],
  [
    [503, { "retry-after": 3600 }],
    "HTTP 503 Service Unavailable; it asks for a wait of 3600 s, but retries end after 30 s",
    9,
  ],
  [[200, { "content-type": "text/html" }], "a web page answered, not a collector", 9],
  [[200, {}, partial(2, "too old")], "the collector rejected some records: too old", 2],
  [
    [200, {}, partial(3, "x".repeat(200_000))],
    `the collector rejected some records: ${"x".repeat(300)}`,
    3,
  ],
  [[200, {}, partial(3, "x".repeat(2 ** 22))], "the answer is larger than 4 MiB", 9],
  [[200, {}, partial(0, "slow down")], "the collector warns: slow down", 0],
])(
  "answer %# is said and counted, and not tried again",
  async ([answer, problem, lost], context) => {
    const { url, send, requests } = await startCollector(context, () => answer);
    const { stderr, status } = await send(["api.bin", "--tail=9"]);
    const said = lost ? [problem, `could not deliver ${lost} records`] : [problem];
    expect(linesOf(stderr)).toEqual(said.map((text) => `mlog-decode: ${url}/v1/logs: ${text}`));
    expect(stderr).not.toMatch(UNSAFE);
    expect([requests.length, status]).toEqual([1, lost ? 1 : 0]);
  },
);

test("a collector that stays away costs the time for retries once, and hides its password", async () => {
  const place = `127.0.0.1:${await closedPort()}/logs`;
  const { stderr, status } = app.decode([
    "many.bin",
    `--otlp=http://me:secret@${place}`,
    "--retry=1",
  ]);
  expect(linesOf(stderr)).toEqual([
    expect.stringMatching(/ECONNREFUSED.*; trying again for up to 1 s$/),
    `mlog-decode: http://${place}: could not deliver 20000 records`,
  ]);
  expect(status).toBe(1);
});

test("stopping a live input ends the retries, and counts what is left", async (context) => {
  const { url } = await startCollector(context, () => [503, { "retry-after": 3000 }]);
  const run = app.startDecode(["api.bin", "--follow", "--otlp", url, "--retry=3600"]);
  await run.waitFor(/trying again/);
  run.child.kill("SIGTERM");
  expect(await run.ended).toMatchObject({
    stderr: expect.stringMatching(/could not deliver 9 records\n$/),
    status: 1,
  });
});

test("a stalled collector holds the input back", async () => {
  const answers = [];
  const target = new CollectorTarget(
    {
      name: "stalled",
      encoder: () => (record) => record,
      sizeOf: () => 1,
      send: () => new Promise((answer) => answers.push(answer)),
    },
    () => {},
    150,
  );
  const take = target.route();
  let room;
  while (!room && target.waiting < 1e5) {
    take({});
    room = target.flush();
  }
  expect(target.waiting).toBe(1 + 4 * 512 + 1);

  let hasRoom = false;
  room.then(() => {
    hasRoom = true;
  });
  for (let i = 0; i < 3; i++) {
    answers.shift()({ retryAfter: 0 });
    await vi.waitUntil(() => answers.length, { timeout: 60000, interval: 10 });
  }
  expect(hasRoom).toBe(false);
  answers.shift()({});
  await room;
  expect(target.undelivered).toBe(0);
});

test("named fields are attributes, and the body is the message alone", async (context) => {
  const shop = await program(
    'MLOG_INFO(Order_paid, { orderId: 41, ...{ total: 9.5 } }); save("dump.bin");',
  );
  run(shop);
  const { url, records } = await startCollector(context);
  await shop.start([MLOG_DECODE, "dump.bin", "--otlp", url]).ended;
  expect(records()).toMatchObject([
    {
      body: { stringValue: "Order paid" },
      attributes: { orderId: { intValue: "41" }, total: { doubleValue: 9.5 } },
    },
  ]);
});

test("a record's release is service.version, unless the user has set that", () => {
  const mlog = freshRuntime();
  mlog.log(1);
  const [record] = mlog.read().records;
  const records = ["1.2", undefined, "1.2"].map((release) => otlpRecord({ ...record, release }));
  const versions = (attributes) =>
    Request.decode(otlpRequest(records, attributes)).resourceLogs.map(
      ({ resource }) => byKey(resource.attributes)["service.version"]?.stringValue,
    );
  expect(versions({})).toEqual(["1.2", undefined]);
  expect(versions({ "service.version": "mine" })).toEqual(["mine", "mine"]);
});

function resourcesAndAttributes(records) {
  const { resourceLogs } = Request.toObject(
    Request.decode(otlpRequest(records.map(otlpRecord), {})),
    {
      longs: Number,
    },
  );
  return resourceLogs.map(({ resource, scopeLogs }) => ({
    resource: byKey(resource.attributes),
    attributes: scopeLogs[0].logRecords[0].attributes,
  }));
}

test("the devices of a fleet are instances of one service", () => {
  const records = ["pump-1", "pump-2"].flatMap((name) => {
    const mlog = freshRuntime({ name });
    mlog.log(1);
    mlog.createLogger().info("no site");
    const [record, call] = mlog.read().records;
    return [{ ...record, site: { ...record.site, package: "pump" } }, call];
  });
  expect(resourcesAndAttributes(records).map(({ resource }) => resource)).toMatchObject(
    [records[0], records[2]].map(({ writer }) => ({
      "service.name": { stringValue: "pump" },
      "service.instance.id": { stringValue: `${writer.name}:${writer.run}` },
    })),
  );
});

test("a standard attribute has its standard type, and keys are unique and not empty", () => {
  const mlog = freshRuntime();
  const err = Object.assign(new Error(), { message: 404, stack: null });
  const wrong = {
    "thread.id": "main",
    "process.pid": 1.5,
    "mlog.writer": "w",
    "mlog.id": 1,
    "": 1,
  };
  const right = { "code.line.number": 7, "\ud83d": 1, "\ud83e": 2 };
  mlog
    .createLogger()
    .child({ "service.name": 5 })
    .info({ ...wrong, ...right, err }, "");
  const [record] = mlog.read().records;
  const [{ attributes }] = resourcesAndAttributes([
    { ...record, writer: { ...record.writer, thread: 0 } },
  ]);
  expect(attributes.map(({ key }) => key)).toEqual([
    ...["mlog.id", "mlog.index", "exception.type", "exception.message"],
    ...Object.keys(wrong).map((key) => `_${key}`),
    ...["code.line.number", "\ufffd", "\ufffd_2", "err", "_service.name"],
  ]);
  expect(byKey(attributes)["exception.message"]).toEqual({ stringValue: "404" });
});
