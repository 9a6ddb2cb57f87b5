// Hosts that end a program without an exit event, or that restrict its timers.
import { expect, test } from "vitest";
import { env } from "../../support/bundlers.js";
import { codeBlocks, filesOf } from "../../support/manual.js";
import { installed, Scratch } from "../../support/project.js";
import { runBinary } from "../engines/engines.js";

test.for([
  ["is terminated", "worker.terminate()"],
  ["is still there when the main thread exits", "process.exit()"],
])("the record of a worker that %s is in its file", async ([, ending]) => {
  const app = new Scratch({
    "main.ts": `import { isMainThread, parentPort, Worker } from "node:worker_threads";
      import { init, MLOG_INFO } from "mlog-ts";
      import { fileSink } from "mlog-ts/node";
      if (isMainThread) {
        const worker = new Worker(new URL(import.meta.url)).on("message", () => ${ending});
      } else {
        init({ sink: fileSink("worker.mlog") });
        MLOG_INFO(Job_done);
        parentPort.postMessage("done");
        for (;;);
      }`,
  });
  await app.build();
  expect(app.node(["out/main.js"])).toMatchObject({ status: 0, stderr: "" });
  expect(app.records("worker.mlog").messages).toEqual(["Job done"]);
});

const RUNNERS = {
  Jest: ["jest/bin/jest.js"],
  Vitest: ["vitest/vitest.mjs", "run", "--globals"],
  "Vitest's threads": ["vitest/vitest.mjs", "run", "--globals", "--pool=threads"],
};

/** Runs one passing test, which is built beforehand, and gives the messages in its sink's file. */
async function logOfTest(runner, body) {
  const isJest = runner === "Jest";
  const app = new Scratch({
    "package.json": JSON.stringify({ name: "app", type: isJest ? "commonjs" : "module" }),
    "main.ts": `import { init, MLOG_INFO } from "mlog-ts";
      import { fileSink } from "mlog-ts/node";
      const tools = ${isJest ? "jest" : "vi"};
      test("it logs", () => { ${body} });`,
  });
  app.link(isJest ? "jest" : "vitest");
  await app.build("main.ts", {}, { format: isJest ? "cjs" : "esm", entryNames: "[name].test" });
  const [program, ...args] = RUNNERS[runner];
  const { status, stdout, stderr } = app.node([installed(program), ...args], {
    env,
  });
  expect(status, stdout + stderr).toBe(0);
  return app.records("test.mlog").messages;
}

test.for(Object.keys(RUNNERS))("a passing test under %s leaves its log", async (runner) => {
  const body = 'init({ sink: fileSink("test.mlog") }); MLOG_INFO(First); MLOG_INFO(Second);';
  expect(await logOfTest(runner, body)).toEqual(["First", "Second"]);
});

test.for(["Jest", "Vitest"])(
  "running all of %s's fake timers ends, and flushes",
  async (runner) => {
    const body = `tools.useFakeTimers();
    const blocks = [];
    init({ sink: (block) => void blocks.push(block) });
    MLOG_INFO(First);
    tools.runAllTimers();
    expect(blocks).toHaveLength(1);
    init({ sink: fileSink("test.mlog") });
    MLOG_INFO(Second);
    tools.runAllTimers();`;
    expect(await logOfTest(runner, body)).toEqual(["Second"]);
  },
);

test("the manual's Cloudflare Worker starts in workerd, and each request's records arrive", async (context) => {
  const app = new Scratch({
    "worker.js": filesOf(codeBlocks("docs/running/sinks.md"))["worker.js"],
    "caller.js": `export default { async test(_, env) {
      for (const path of ["/first", "/second"]) await (await env.worker.fetch("http://worker" + path)).text();
    } };`,
    "config.capnp": `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [
        (name = "worker", worker = (compatibilityDate = "2026-01-01", modules = [(name = "worker", esModule = embed "out/worker.js")])),
        (name = "caller", worker = (compatibilityDate = "2026-01-01", modules = [(name = "caller", esModule = embed "caller.js")],
          bindings = [(name = "worker", service = "worker")])),
      ]);`,
  });
  await app.build("worker.js", {}, { platform: "browser", packages: "bundle" });
  const { status, stdout, stderr } = runBinary(context, app, "workerd", ["test", "config.capnp"]);
  expect(status, stderr).toBe(0);
  app.write({ "console.txt": stdout });
  expect(app.records("console.txt").messages).toEqual(["Serving /first", "Serving /second"]);
});
