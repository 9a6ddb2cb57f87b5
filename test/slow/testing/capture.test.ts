// `captureLogs` under node:test, in the cases that do not depend on the test runner.
import { expect, test } from "vitest";
import { env } from "../../support/bundlers.js";
import { installed, Scratch } from "../../support/project.js";
import { STATE } from "../../support/runtime.js";

const PRELUDE = `import assert from "node:assert/strict";
  import * as mlog from "mlog-ts";
  import { MLOG_DEBUG, MLOG_ERROR, MLOG_INFO } from "mlog-ts";
  import { captureLogs } from "mlog-ts/testing";
  const texts = (records) => records.map((record) => record.msg);`;

const CASES = {
  "it keeps more than the ring holds, across a change of the ring": `
    mlog.init({ size: 256 });
    const records = captureLogs(() => {
      for (let i = 0; i < 5000; i++) {
        if (i === 2500) mlog.init({ size: 512 });
        MLOG_INFO(\`\${i}\`);
      }
    });
    assert.deepEqual(texts(records), Array.from({ length: 5000 }, (_, i) => String(i)));`,

  "the program's own sinks, trigger and dump go on as without it": `
    const { decodingSink, decode } = await import("mlog-ts/decoder");
    const { readFileSync } = await import("node:fs");
    const got = [];
    const records = captureLogs(() => {
      mlog.init({ sink: decodingSink({ onRecord: ({ msg }) => got.push(msg) }), trigger: "error" });
      MLOG_INFO("quiet");
      assert.deepEqual(got, []);
      MLOG_ERROR("loud");
    });
    assert.deepEqual([texts(records), got], [["quiet", "loud"], ["quiet", "loud"]]);
    MLOG_INFO("later");
    assert.equal(got.length, 2);
    MLOG_ERROR("loud");
    assert.equal(got.length, 4);
    assert.equal(decode(mlog.dump(), readFileSync("mlog.map.json")).length, 4);`,

  "a site that is hot already is captured, and one that is turned off is not": `
    const work = () => { MLOG_INFO("on"); MLOG_DEBUG("off"); };
    mlog.init({ clock: false, level: "info" });
    for (let i = 0; i < 10; i++) work();
    assert.deepEqual(texts(captureLogs(() => { work(); work(); })), ["on", "on"]);`,

  "captures nest, and what an earlier one left running stays out": `
    const { promise, resolve } = (() => { let resolve; return { promise: new Promise((r) => (resolve = r)), resolve }; })();
    let late;
    captureLogs(() => { late = promise.then(() => MLOG_INFO("late")); });
    let inner;
    const outer = await captureLogs(async () => {
      MLOG_INFO("before");
      inner = captureLogs(() => MLOG_INFO("inner"));
      resolve();
      await late;
    });
    assert.deepEqual([texts(outer), texts(inner)], [["before", "inner"], ["inner"]]);`,

  "a server that was started earlier needs the option all": `
    const { createServer } = await import("node:http");
    const server = createServer((_, response) => { MLOG_INFO("served"); response.end(); });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    const ask = () => fetch("http://127.0.0.1:" + server.address().port);
    assert.deepEqual(texts(await captureLogs(ask)), []);
    assert.deepEqual(texts(await captureLogs(ask, { all: true })), ["served"]);
    server.close();
    server.closeAllConnections();`,

  "contexts, errors and a logger object's calls are plain data": `
    const { withContext } = await import("mlog-ts/node");
    const [first, second] = captureLogs(() => withContext({ requestId: "r7" }, () => {
      MLOG_ERROR("Declined", { error: new RangeError("too much"), card: { last: 4242 } });
      mlog.createLogger().warn({ port: 80 }, "Busy");
    }));
    assert.deepEqual(first.context, { requestId: "r7" });
    assert.deepEqual([first.fields.error.message, first.fields.card], ["too much", { last: 4242 }]);
    assert.deepEqual([second.level, second.msg, second.fields], ["warn", "Busy", { port: 80 }]);`,

  "what the function throws is thrown on, and the ring is left as it was": `
    assert.throws(() => captureLogs(() => { MLOG_INFO("lost"); throw new Error("own"); }), /own/);
    await assert.rejects(captureLogs(async () => { await 0; throw new Error("own"); }), /own/);
    assert.equal(Object.getOwnPropertyDescriptor(globalThis["${STATE}"].ring, "alertLevel").value, 7);
    assert.deepEqual(texts(captureLogs(() => MLOG_INFO("next"))), ["next"]);`,

  "its ESM and CommonJS forms work at the same time": `
    const other = (await import("node:module")).createRequire(import.meta.url)("mlog-ts/testing");
    const log = async (turns) => { for (let i = 0; i < turns; i++) { await 0; MLOG_INFO(\`\${turns}\`); } };
    const both = await Promise.all([captureLogs(() => log(1)), other.captureLogs(() => log(9))]);
    assert.deepEqual(both.map((records) => texts(records).join("")), ["1", "999999999"]);`,

  "a map that lacks the statement, or a wrong argument, is an error that names the cause": `
    const { renameSync } = await import("node:fs");
    renameSync("mlog.map.json", "moved.json");
    const log = () => MLOG_INFO("text");
    assert.throws(() => captureLogs(log), /mlog\\.map\\.json is missing or lacks.*npx mlog extract/);
    assert.deepEqual(texts(captureLogs(log, { map: "moved.json" })), ["text"]);
    assert.throws(() => captureLogs(log, { map: "none.json" }), /none\\.json/);
    assert.throws(() => captureLogs(log, { maps: [] }), /any of map, all/);
    assert.throws(() => captureLogs(Promise.resolve()), /takes a function/);`,
};

test.for(Object.keys(CASES))("%s", (name) => {
  const app = new Scratch({ "main.js": `${PRELUDE}${CASES[name]}\nconsole.log("done");` });
  const { status, stdout, stderr } = app.node(["--import", "mlog-ts/register", "main.js"], { env });
  expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: "done\n", stderr: "" });
});

test("it finds the map that package.json names, from a folder within the project", () => {
  const app = new Scratch({
    "package.json": '{ "name": "app", "type": "module", "mlog": { "map": "logs/app.json" } }',
    "test/main.js": `${PRELUDE}\nconsole.log(texts(captureLogs(() => MLOG_INFO(Found_it)))[0]);`,
  });
  const options = { env, cwd: app.path("test") };
  expect(app.node(["--import", "mlog-ts/register", "main.js"], options).stdout).toBe("Found it\n");
});

test("its type says whether it gives a promise", () => {
  const app = new Scratch({
    "main.ts": `import { captureLogs } from "mlog-ts/testing";
      declare const maybe: () => void | Promise<void>;
      declare const unsure: () => unknown;
      export const counts: number[] = [
        captureLogs(() => {}).length,
        (await captureLogs(async () => 1).then((records) => records)).length,
        (await captureLogs(maybe)).length,
        // @ts-expect-error
        captureLogs(maybe).length,
        // @ts-expect-error
        captureLogs(unsure).length,
      ];`,
  });
  const flags = ["--noEmit", "--strict", "--module", "nodenext", "--lib", "es2022", "main.ts"];
  expect(app.node([installed("typescript/bin/tsc"), ...flags]).stdout).toBe("");
});
