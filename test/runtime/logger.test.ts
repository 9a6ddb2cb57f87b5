// The logger object, beside the real pino.
import { Socket } from "node:net";
import pino from "pino";
import { expect, test } from "vitest";
import { jsonValue } from "../../packages/format/src/render.js";
import { contextOf, freshRuntime } from "../support/runtime.js";

/** What each of the two makes of the same calls. */
function both(options, use) {
  const theirs = [];
  const destination = { write: (line) => theirs.push(JSON.parse(line)) };
  use(pino({ base: null, timestamp: false, ...options }, destination));
  const mlog = freshRuntime();
  use(mlog.createLogger(options));
  const ours = mlog.read().records.map(({ level, msg, names, values, context = [] }) => {
    const pairs = [...context, ...names.map((name, i) => [name, values[i]])];
    const fields = pairs.map(([name, value]) => [name, JSON.parse(jsonValue(value))]);
    return { level: pino.levels.values[level], ...Object.fromEntries(fields), ...(msg && { msg }) };
  });
  return { ours, theirs, bytes: Buffer.from(mlog.dump()) };
}

const atEachLevel = (log) => Object.keys(pino.levels.values).map((level) => log[level](level));
const user = () => ({ id: 7, password: "hunter2", cards: [{ pin: "hunter2", kind: "debit" }] });

test.for([
  ["every level", { level: "trace" }, atEachLevel],
  ["the default level", {}, atEachLevel],
  [
    "a level as a number",
    { level: 20 },
    (log) => [atEachLevel(log), atEachLevel(Object.assign(log, { level: 40 }))],
  ],
  [
    "placeholders without a value",
    {},
    (log) => log.info("%d %i %f %o %j %s", null, undefined, null, undefined, null, null),
  ],
  [
    "an error's message under a serializer of one's own",
    { serializers: { err: ({ name }) => ({ name }) } },
    (log) => [
      log.error(new Error("a")),
      log.error({ err: new Error("b") }),
      log.error({ err: new Error("c"), msg: "d" }),
    ],
  ],
  ["fields", {}, (log) => [log.info({ port: 0, gone: undefined }, "Up"), log.info({ a: [1] })]],
  ["a message among the fields", {}, (log) => log.info({ msg: "Up", a: 1 })],
  ["no fields", {}, (log) => [log.info(null, "a"), log.info(undefined, "b"), log.silent("c")]],
  [
    "placeholders",
    {},
    (log) => log.info("%s %d %i %f %o %j %O 100%% %s", "a", "2", 2.5, 2.5, { a: 1 }, "b", [1]),
  ],
  ["a percent sign", {}, (log) => [log.info("100% sure, 5%%"), log.info({ a: 1 }, "5%% of %s", 1)]],
  ["values without a placeholder", {}, (log) => [log.info("In", user()), log.info("%s", user())]],
  [
    "a level",
    { level: "warn" },
    (log) => [log.info("a"), log.warn("b"), log.child({ c: 1 }).info("c")],
  ],
  [
    "a level that changes",
    {},
    (log) => {
      const child = log.child({ a: 1 });
      const own = log.child({ b: 1 }, { level: "debug" });
      log.level = "error";
      for (const each of [log, child, own]) each.info(`${each.level} ${each.levelVal}`);
      log.error(`${log.level} ${log.isLevelEnabled("warn")} ${log.isLevelEnabled("fatal")}`);
    },
  ],
  [
    "children",
    {},
    (log) => {
      const child = log.child({ tenant: "acme", step: 1 }, { msgPrefix: "[a] " });
      const inner = child.child({ step: 2 }, { msgPrefix: "[b] " });
      inner.setBindings({ late: true });
      for (const each of [inner, child, log])
        each.info({ all: each.bindings() }, "Hello %s", "you");
    },
  ],
  [
    "serializers",
    { serializers: { user: ({ id }) => ({ id }) } },
    (log) => {
      log.info({ user: user(), other: 1 }, "a");
      log.child({ user: user() }, { serializers: { n: (n) => n + 1 } }).info({ n: 1 }, "b");
    },
  ],
  [
    "paths to redact",
    { redact: ["*.password", "user.cards[*].pin", 'headers["x-key"]', "list[1]", "all.*"] },
    (log) => {
      log.info({ user: user(), headers: { "x-key": "hunter2", id: 1 }, pin: 1 }, "a");
      log.info({ list: [1, "hunter2"], all: { a: "hunter2" } }, "%o", { user: user() });
      log.child({ user: user() }).info("b");
    },
  ],
  [
    "a serializer of the message",
    { serializers: { msg: (text) => text.replaceAll("hunter2", "*") } },
    (log) => [log.info("With hunter2"), log.info({ a: 1 }, "%s %o", "hunter2", { b: "hunter2" })],
  ],
  [
    "a logger among the fields, and its bindings",
    { redact: ["token"] },
    (log) => {
      const child = log.child({ token: "hunter2", deep: [{ a: 1 }] });
      log.info({ job: { log: child }, all: child.bindings() }, "a");
    },
  ],
  [
    "an array of fields",
    { redact: ["*.password"] },
    (log) => log.info([{ password: "hunter2" }], "a"),
  ],
  [
    "a toJSON that moves a secret",
    { redact: ["*.password", "account.login.pin"] },
    (log) => {
      class Account {
        password = "hunter2";
        login = { pin: "hunter2" };
        toJSON() {
          return { inner: { pw: this.password, code: this.login.pin } };
        }
      }
      const account = Object.freeze(new Account());
      log.info({ account }, "a");
      expect([account.password, account.login.pin]).toEqual(["hunter2", "hunter2"]);
    },
  ],
  ["a redacted message", { redact: { paths: ["msg"] } }, (log) => log.info("%s", "hunter2")],
])("%s come out as from pino", ([, options, use]) => {
  const { ours, theirs, bytes } = both(options, use);
  expect(theirs.length).toBeGreaterThan(0);
  expect(ours).toEqual(JSON.parse(JSON.stringify(theirs)));
  expect(bytes.includes("hunter2")).toBe(false);
});

test.for([
  ["no serializer", undefined],
  ["pino's serializer", pino.stdSerializers],
])("an error stays an error with %s, and gives its message", ([, serializers]) => {
  const mlog = freshRuntime();
  const error = Object.assign(new RangeError("too far"), { code: 7 });
  const log = mlog.createLogger({ serializers });
  log.error(error);
  log.error({ err: error }, "Failed");
  const { records, messages } = mlog.read();
  expect(messages).toEqual(["too far", "Failed"]);
  for (const { names, values } of records) {
    const { name, message, stack } = error;
    expect([names, values]).toEqual([
      ["err"],
      [{ kind: "error", name, message, stack, entries: [["code", 7]], missing: 0 }],
    ]);
  }
});

const secretError = (message = "failed") =>
  Object.assign(new Error(message), { config: { auth: "hunter2" } });

test.for([
  [["err.message", "err.stack"], () => new Error("a", { cause: new Error("hunter2") })],
  [["err.config.auth"], () => new Error("a", { cause: new Error("b", { cause: secretError() }) })],
  [["err.other"], () => new Error("a", { cause: { pin: "hunter2" } })],
  [["err.aggregateErrors[*].config"], () => new AggregateError([secretError()], "a")],
])("what pino hides of an error with %j stays hidden", ([redact, make]) => {
  const { theirs, ours, bytes } = both({ redact }, (log) => log.error({ err: make() }, "Failed"));
  expect([JSON.stringify(theirs).includes("hunter2"), bytes.includes("hunter2")]).toEqual([
    false,
    false,
  ]);
  expect(ours).toMatchObject([{ msg: "Failed", err: { name: expect.stringContaining("Error") } }]);
});

test("an err that is no Error gives its message too", () => {
  const { ours, theirs } = both({}, (log) => log.error({ err: { message: "a" } }));
  expect([ours[0].msg, theirs[0].msg]).toEqual(["a", "a"]);
});

test("err.type is the error's name", () => {
  const { ours } = both({ redact: ["err.type"] }, (log) => log.error(new RangeError("a")));
  expect(ours).toMatchObject([{ msg: "a", err: { name: "[Redacted]" } }]);
});

test("errWithCause keeps the cause under any redact", () => {
  const options = {
    serializers: { err: pino.stdSerializers.errWithCause },
    redact: ["err.cause.pin"],
  };
  const cause = Object.assign(new Error("b"), { code: 7, pin: "hunter2" });
  const { ours, theirs } = both(options, (log) => log.error(new Error("a", { cause })));
  expect(ours[0].err.cause).toEqual(theirs[0].err.cause);
  expect(ours[0].err.cause).toMatchObject({ message: "b", code: 7, pin: "[Redacted]" });
});

test("a hidden message of an error does not come back as the record's", () => {
  const options = { serializers: pino.stdSerializers, redact: ["err.message", "err.stack"] };
  const { ours, bytes } = both(options, (log) => log.error(new Error("hunter2")));
  expect([ours[0].msg, bytes.includes("hunter2")]).toEqual(["[Redacted]", false]);
});

test("without a level of its own, it follows one that the program sets", () => {
  const mlog = freshRuntime();
  const [http, db] = ["Http", "Db"].map((name) => mlog.createLogger({ name }));
  mlog.setLevel("trace", "Db");
  expect([http.level, db.level]).toEqual(["info", "trace"]);
  mlog.init({ level: "debug" });
  expect([http.level, db.level]).toEqual(["debug", "debug"]);
});

test("of what looks like a request or a response, the rest is dropped as by pino", () => {
  const { theirs, ours, bytes } = both({}, (log) => {
    log.info({ method: "GET", url: "/", headers: {}, socket: new Socket(), body: "hunter2" }, "a");
    log.info({ statusCode: 200, headersSent: true, setHeader() {}, body: "hunter2" }, "b");
  });
  const expected = [{ req: { method: "GET", url: "/" } }, { res: { statusCode: 200 } }];
  expect([theirs, ours]).toMatchObject([expected, expected]);
  expect([JSON.stringify(theirs).includes("hunter2"), bytes.includes("hunter2")]).toEqual([
    false,
    false,
  ]);
});

test("a path leads into a message that is an object, and a child refuses formatters", () => {
  const mlog = freshRuntime();
  const log = mlog.createLogger({ redact: ["msg.pin"] });
  log.info({}, { pin: "hunter2" });
  expect(mlog.read().messages).toEqual(["{ pin: [Redacted] }"]);
  expect(() => log.child({}, { formatters: {} })).toThrow(/no formatters/);
});

test("nothing that throws reaches the caller, or lets a hidden value through", () => {
  const mlog = freshRuntime();
  const fail = () => JSON.parse("{");
  const log = mlog.createLogger({ serializers: { user: fail } });
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  log.info({ user: "hunter2", id: 1 }, "a");
  log.child({ user: "hunter2" }).info(proxy, "%s %d", proxy, Symbol());
  log
    .child(proxy)
    .info(Object.defineProperty({ user: "hunter2" }, "b", { get: fail, enumerable: true }));
  expect(mlog.read().messages).toEqual(["a", "[Unreadable] [Unreadable]", ""]);
  expect(Buffer.from(mlog.dump()).includes("hunter2")).toBe(false);
});

test("its name is a tag, and its bindings join the surrounding context", () => {
  const mlog = freshRuntime({ level: "info,Http=warn" });
  mlog.$redact(["password"]);
  const log = mlog.createLogger({ name: "Http" }).child({ password: "hunter2" });
  log.info("quiet");
  mlog.withContext({ requestId: 1 }, () => [log.warn("loud"), mlog.log()]);
  const { records } = mlog.read();
  expect(log.level).toBe("warn");
  expect(records.map((each) => [each.tag, each.level, contextOf(each)])).toEqual([
    ["Http", "warn", { requestId: 1, password: "[Redacted]" }],
    ["Global", "info", { requestId: 1 }],
  ]);
});

test("a record too large for its block keeps the start of its message", () => {
  const mlog = freshRuntime({ size: 256 });
  mlog.createLogger().info({ text: "y".repeat(999) }, "x".repeat(999));
  expect(mlog.read().messages[0]).toMatch(/^x{5,}.*\d+ characters cut/);
});

test.for([
  [{ transport: {} }, /has no option "transport"/],
  [{ level: "loud" }, /"loud" is not a valid level/],
  [{ redact: "password" }, /redact is a list of paths/],
  [{ redact: ["password,token"] }, /"password,token" is not a path to redact/],
  [{ level: 35 }, /35.* is not a valid level/],
  [{ redact: ["a..b"] }, /"a..b" is not a path to redact/],
])("%j is refused", ([options, message]) => {
  expect(() => freshRuntime().createLogger(options)).toThrow(message);
});
