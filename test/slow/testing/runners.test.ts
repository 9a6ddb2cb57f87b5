// One suite of a user's, under each test runner.
import { expect, test } from "vitest";
import { Scratch } from "../../support/project.js";
import { setUpRoute } from "../routes/routes.js";

const PAY = `import { init, MLOG_INFO, MLOG_WARN } from "mlog-ts";
  init({ name: "shop" });
  export function check(card) { MLOG_WARN("Card %H", card); }
  export async function pay(orderId, turn) {
    MLOG_INFO(Payment_started, { orderId });
    await turn;
    MLOG_INFO(Order_paid, { orderId, items: [{ sku: "a" }] });
  }`;

/** Each of the two concurrent tests waits for the other to start, so they must overlap. */
const suite = (imports, concurrent, equal) => `${imports}
  import { captureLogs } from "mlog-ts/testing";
  import { check, pay } from "./pay.js";
  const equal = ${equal};
  const summary = (records) => records.map(({ level, msg, fields }) => ({ level, msg, fields }));

  let started = 0;
  let open;
  const bothStarted = new Promise((resolve) => { open = resolve; });
  async function paysAlone(orderId) {
    const records = await captureLogs(() => {
      if (++started === 2) open();
      return pay(orderId, bothStarted);
    });
    equal(summary(records), [
      { level: "info", msg: "Payment started", fields: { orderId } },
      { level: "info", msg: "Order paid", fields: { orderId, items: [{ sku: "a" }] } },
    ]);
  }
  ${concurrent}

  test("what was logged before stays out", () => {
    check("early");
    const records = captureLogs(() => check("ab"));
    equal(records.map(({ msg, file, writer }) => [msg, file, writer.name]), [["Card 61 62", "pay.js", "shop"]]);
  });`;

const CONCURRENT = "for (const id of [1, 2]) test.concurrent(`order ${id}`, () => paysAlone(id));";
const EXPECT = "(actual, expected) => expect(actual).toStrictEqual(expected)";

const RUNNERS = {
  Jest: ["babel-jest", "jest pay", suite("", CONCURRENT, EXPECT), /Tests: +3 passed, 3 total/],
  "Jest with jsdom": [
    "babel-jest",
    "jest pay --env jsdom",
    suite("", CONCURRENT, EXPECT),
    /Tests: +3 passed, 3 total/,
  ],
  Vitest: [
    "vitest",
    "vitest run pay",
    suite('import { expect, test } from "vitest";', CONCURRENT, EXPECT),
    /Tests +3 passed \(3\)/,
  ],
  "bun test": [
    "bun-test",
    "bun test pay",
    suite('import { expect, test } from "bun:test";', CONCURRENT, EXPECT),
    / 3 pass/,
  ],
  "node:test": [
    "register",
    "node --import mlog-ts/register --test --test-reporter=tap pay.test.js",
    suite(
      'import assert from "node:assert/strict"; import { describe, test } from "node:test";',
      'describe("orders", { concurrency: 2 }, () => { for (const id of [1, 2]) test(`order ${id}`, () => paysAlone(id)); });',
      "assert.deepEqual",
    ),
    /# pass 3\n/,
  ],
};

test.for(Object.keys(RUNNERS))("under %s, each test gets its own records", (name, context) => {
  const [route, command, code, passed] = RUNNERS[name];
  const manifest = { name: "app", type: name.startsWith("Jest") ? "commonjs" : "module" };
  const app = new Scratch({
    "package.json": JSON.stringify(manifest),
    "pay.js": PAY,
    "pay.test.js": code,
  });
  const { run } = setUpRoute(context, app, route);
  const { status, stdout, stderr } = run(`NO_COLOR=1 ${command}`);
  expect(stdout + stderr).toMatch(passed);
  expect(status).toBe(0);
});
