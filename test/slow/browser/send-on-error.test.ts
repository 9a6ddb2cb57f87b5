import { sendOnError } from "mlog-ts/browser";
import { beforeAll, expect, test } from "vitest";
import { Scratch } from "../../support/project.js";
import { openSite } from "./site.js";

const app = new Scratch({
  "page.ts": `
    import { init, MLOG_INFO } from "mlog-ts";
    import { sendOnError } from "mlog-ts/browser";
    Object.assign(globalThis, {
      init,
      sendOnError,
      step: (n, detail = "") => MLOG_INFO(\`Step \${n}\${detail}\`),
      // Not a timer, so that tests may stop the page's clock.
      fail: (text) => queueMicrotask(() => { throw new RangeError(text); }),
      reject: (text) => void Promise.reject(new Error(text)),
      fill(count) {
        init({ size: 1 << 20 });
        for (let n = 0; n < count; n++) step(n, " " + n + "x".repeat(100));
      },
    });`,
  "worker.ts": `
    import { MLOG_INFO } from "mlog-ts";
    import { sendOnError } from "mlog-ts/browser";
    sendOnError("/mlog");
    MLOG_INFO(Worker_started);
    throw new Error("in the worker");`,
});

beforeAll(() =>
  app.build(
    ["page.ts", "worker.ts"],
    {},
    { platform: "browser", format: "iife", packages: "bundle" },
  ),
);

const BEACON_LIMIT = 65536;
const HIDE = `
  Object.defineProperty(document, "visibilityState", { value: "hidden" });
  document.dispatchEvent(new Event("visibilitychange", { bubbles: true }));`;

test("an error and a rejection each deliver the ring, as its last record", async (context) => {
  const site = await openSite(context, app);
  const reported = site.page.waitForEvent("pageerror");
  await site.page.evaluate(`sendOnError("/mlog"); step(1); fail("too far")`);
  const { records } = await site.untilLogged("too far");
  expect(records[1]).toMatchObject({
    level: "fatal",
    values: [{ stack: expect.stringContaining("page.js") }],
  });
  expect((await reported).message).toBe("too far");

  await site.page.evaluate(`step(2); reject("refused")`);
  expect(await site.untilLogged("refused")).toMatchObject({
    messages: [
      "Step 1",
      "Uncaught exception: RangeError: too far",
      "Step 2",
      "Unhandled rejection: Error: refused",
    ],
    remarks: [],
  });
});

test("a worker's error delivers the worker's ring", async (context) => {
  const site = await openSite(context, app);
  await site.page.evaluate(`void new Worker("/worker.js")`);
  expect((await site.untilLogged("in the worker")).messages).toEqual([
    "Worker started",
    "Uncaught exception: Error: in the worker",
  ]);
});

test.for([
  ["a beacon", {}, undefined],
  ["fetch, given headers", { headers: { "x-build": "7" } }, "7"],
])("leaving the page delivers the ring by %s", async ([, options, build], context) => {
  const site = await openSite(context, app);
  await site.page.evaluate(`
    sendOnError("mlog", ${JSON.stringify(options)});
    history.pushState(null, "", "/some/route");
    step(1);`);
  await site.page.goto(`${site.origin}/next`);
  expect(await site.untilLogged("Step")).toMatchObject({ messages: ["Step 1"], remarks: [] });
  expect(site.posts.map(({ url, headers }) => [url, headers["x-build"]])).toEqual([
    ["/mlog", build],
  ]);
});

test("a page that is left with a large ring delivers its newest records", async (context) => {
  const site = await openSite(context, app);
  await site.page.evaluate(`sendOnError("/mlog"); fill(3000)`);
  await site.page.goto(`${site.origin}/next`);
  await site.untilLogged("Step 2999 ");
  const { length } = site.posts.find(({ body }) => body.includes(" 2999x")).body;
  expect(length).toBeGreaterThan(BEACON_LIMIT / 2);
  expect(length).toBeLessThan(BEACON_LIMIT);
});

test.for([
  ["an error", `fail("late")`, 3001],
  ["being hidden", HIDE, 3000],
  // The page's own beacon leaves no room for another, nor for a `keepalive` request.
  [
    "being hidden with no allowance left",
    `navigator.sendBeacon("/own", new Uint8Array(65000));${HIDE}`,
    3000,
  ],
])(
  "after %s, a page that lives on delivers all of a large ring",
  async ([, cause, count], context) => {
    const site = await openSite(context, app);
    await site.page.evaluate(`sendOnError("/mlog"); fill(3000); ${cause}`);
    const { records, remarks } = await site.until((log) => log.records.length >= count);
    expect(records.map(({ index }) => index)).toEqual([...Array(count).keys()]);
    expect(remarks).toEqual([]);
  },
);

test("errors in a loop share a request, and blocks are not sent again", async (context) => {
  const site = await openSite(context, app);
  await site.page.clock.install({ time: 0 });
  await site.page.clock.pauseAt(1e9);
  await site.page.evaluate(
    `sendOnError("/mlog"); fill(300); for (let n = 0; n < 50; n++) fail("#" + n)`,
  );
  await site.untilLogged("#0");
  await site.page.clock.runFor(1000);
  expect((await site.untilLogged("#49")).records).toHaveLength(350);
  expect(site.posts.map(({ body }) => body.includes(" 0x"))).toEqual([true, false]);
});

test("what the server refused is told once, and sent again with the next error", async (context) => {
  const site = await openSite(context, app);
  site.status = 503;
  const told = site.page.waitForEvent("console", (message) => message.type() === "warning");
  await site.page.evaluate(`sendOnError("/mlog"); fill(300); fail("first")`);
  await told;
  const refused = site.page.waitForEvent("response");
  await site.page.evaluate(`fail("second")`);
  await refused;
  site.status = 204;
  await site.page.evaluate(`fail("third")`);
  expect((await site.untilLogged("third")).records).toHaveLength(303);
  expect(site.warnings).toEqual([
    `mlog: could not send the ring to ${site.origin}/mlog (status 503)`,
  ]);
});

test("nothing is sent by a call that was stopped or replaced, or on hiding if told so", async (context) => {
  const site = await openSite(context, app);
  await site.page.evaluate(`sendOnError("/stopped")(); step(1); fail("unseen")`);
  await site.page.evaluate(
    `sendOnError("/replaced"); sendOnError("/mlog", { onHide: false }); ${HIDE}`,
  );
  await site.page.evaluate(`fail("seen")`);
  expect((await site.untilLogged("seen")).messages).toEqual([
    "Step 1",
    "Uncaught exception: RangeError: seen",
  ]);
  expect(site.posts.map(({ url }) => url)).toEqual(["/mlog"]);
});

test("wrong arguments and the wrong platform are named", async (context) => {
  expect(() => sendOnError("/mlog")).toThrow("in Node, use dumpOnCrash()");
  const { page } = await openSite(context, app);
  for (const url of ['""', "undefined", '"data:,"', '"http://"']) {
    await expect(page.evaluate(`sendOnError(${url})`)).rejects.toThrow("takes an HTTP address");
  }
  await expect(page.evaluate(`sendOnError("/mlog", { onhide: false })`)).rejects.toThrow(
    'has no option "onhide"',
  );
});
