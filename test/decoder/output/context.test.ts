// A record's context reaches every format and filter.
import { readFileSync } from "node:fs";
import { decode, decodingSink } from "mlog-ts/decoder";
import { beforeAll, expect, test } from "vitest";
import { parseCondition } from "../../../packages/decoder-cli/src/query/condition.js";
import { checkFormat } from "../../../packages/decoder-cli/src/render/formats.js";
import { program, run } from "../../support/report.js";
import { freshRuntime } from "../../support/runtime.js";
import { formatted } from "./in-process.js";
import { HOSTILE, UNSAFE } from "./sample.js";

let app;
let records;
beforeAll(async () => {
  app = await program(`import { withContext } from "mlog-ts/node";
    init({ clock: false });
    const paid = (orderId, total) => MLOG_INFO(Order_paid, { orderId, total });
    withContext({ requestId: "r7" }, () => paid(41, 9.5));
    paid(42, 1);
    withContext({ requestId: "r8", total: 2, level: "fatal", user: { id: 3 } }, () => paid(43, 5));
    withContext({ requestId: "r8" }, () => MLOG_WARN(Replaying, { requestId: "r7" }));
    withContext({ error: new Error("earlier") }, () => MLOG_INFO(Retrying));
    MLOG_INFO(Nested, { context: { depth: 1 } });
    const hostile = ${JSON.stringify(HOSTILE)};
    withContext({ [hostile]: hostile, text: hostile }, () => MLOG_INFO(\`Step \${1}\`));
    save("dump.bin");`);
  run(app);
  records = decode(readFileSync(app.path("dump.bin")), app.read("mlog.map.json"));
});

test("text has it after the named fields, and without an error's stack", () => {
  expect(app.decode(["dump.bin"]).stdout.split("\n").slice(0, 6)).toEqual([
    "INFO   Global Order paid orderId=41 total=9.5 requestId=r7",
    "INFO   Global Order paid orderId=42 total=1",
    "INFO   Global Order paid orderId=43 total=5 requestId=r8 _total=2 level=fatal user={ id: 3 }",
    "WARN   Global Replaying requestId=r7 _requestId=r8",
    "INFO   Global Retrying error=Error: earlier",
    "INFO   Global Nested context={ depth: 1 }",
  ]);
});

test("JSON has it under its own key, where there is one", () => {
  const [, without, clashing] = formatted(records, "json").map((line) => JSON.parse(line));
  expect(without).not.toHaveProperty("context");
  expect(clashing).toMatchObject({
    level: "info",
    fields: { orderId: 43, total: 5 },
    context: { requestId: "r8", total: 2, level: "fatal", user: { id: 3 } },
  });
});

const TEXT = "orderId=43 total=5 requestId=r8 _total=2 level=fatal user={ id: 3 }";

test.for([
  [
    "pino",
    '{"level":30,"name":"Global","requestId":"r8","_total":2,"_level":"fatal","user":{"id":3},"orderId":43,"total":5,"msg":"Order paid"}',
  ],
  [
    "logfmt",
    'level=info tag=Global msg="Order paid" orderId=43 total=5 requestId=r8 _total=2 _level=fatal user="{\\"id\\":3}"',
  ],
  ["mlog", `Global INFO Order_paid ${TEXT}`],
  ["syslog", `<14>1 - host app Global - Order paid ${TEXT}`],
  ["{fields} {context}", TEXT],
  [
    "{fields.total} {context.total} {context.user.id} [{fields.requestId}{context.orderId}]",
    "5 2 3 []",
  ],
])("in %s, no key is lost, repeated or taken for the record's own", ([format, line]) => {
  expect(formatted(records, format, { time: "none" })[2]).toBe(line);
});

test("a pattern needs a name after the dot", () => {
  expect(() => checkFormat("{context.}")).toThrow(/not a valid placeholder.*context\.<name>/);
});

test.for(["text", "json", "pino", "logfmt", "mlog", "syslog", "{context}", "{context.text}"])(
  "in %s, it cannot forge a line",
  (format) => {
    const line = formatted(records, format).at(-1);
    expect(line).toContain("forged");
    expect(line).not.toMatch(UNSAFE);
    expect(line).not.toContain("\n");
  },
);

test.for([
  ["requestId = r7", [0, 3]],
  ["requestId = r8", [2]],
  ["context.requestId = r8", [2, 3]],
  ["context.requestId != r8", [0]],
  ["total = 2", []],
  ["context.total = 2", [2]],
  ["context.orderId > 0", []],
  ["user.id = 3", [2]],
  ["context.error.message = earlier", [4]],
  ["context.depth = 1", [5]],
])("the condition %s holds for the records %j", ([condition, numbers]) => {
  expect(records.filter(parseCondition(condition).test).map(({ index }) => index)).toEqual(numbers);
});

test("--grep finds it, and only a name that is nowhere gets a remark", () => {
  expect(app.records("dump.bin", "--grep", "requestId=r8").messages).toEqual([
    "Order paid",
    "Replaying",
  ]);
  const conditions = ["user.id = 9", "context.level = x", "usr = 1"];
  const { stdout, stderr } = app.decode(["dump.bin", ...conditions.map((each) => `-w${each}`)]);
  expect(stdout).toBe("");
  expect(stderr).toMatch(/^mlog-decode: no site has the field usr; .*, user, .*\n$/);
});

test("decodingSink gives it to the callback and to a rule's pattern", () => {
  const mlog = freshRuntime({ context: () => ({ requestId: "r7" }) });
  mlog.log(1);
  const seen = [];
  const rules = {
    rules: [{ format: "{context.requestId} {msg}", to: { file: app.path("a.log") } }],
  };
  const onRecord = ({ context }) => seen.push(context);
  mlog.init({ sink: decodingSink({ map: mlog.map, rules, onRecord }) });
  mlog.flush();
  expect([seen, app.read("a.log")]).toEqual([[[["requestId", "r7"]]], "r7 s0 1\n"]);
});
