// However a file gets at the macros, they are transformed, or the build fails and names the file.
import { expect, test } from "vitest";
import { DUMP } from "../commands/support.js";
import { MLOG, Scratch } from "../support/project.js";

const LOG = 'MLOG_INFO("In", { password: "hunter2" })';
const REQUIRE = 'import { createRequire as makeLoader } from "node:module";';

test.for([
  `await import("mlog-ts").then(({ MLOG_INFO }) => ${LOG});`,
  `const loading = import("mlog-ts"); await loading.then(function (m) { m.${LOG}; });`,
  `${REQUIRE} const load = makeLoader(import.meta.url); const { MLOG_INFO } = load("mlog-ts"); ${LOG};`,
  `${REQUIRE} makeLoader(import.meta.url)("mlog-ts").${LOG};`,
])("%s is transformed", async (code) => {
  const app = new Scratch({ "main.js": code + DUMP });
  await app.build("main.js");
  expect(app.node(["out/main.js"]).stderr).toBe("");
  expect(app.records("dump.bin").records).toMatchObject([{ fields: { password: "[Redacted]" } }]);
});

test.for([
  [
    `const [{ MLOG_INFO }] = await Promise.all([import("mlog-ts")]); ${LOG};`,
    "cannot tell whether",
  ],
  [`let m; m = require("mlog-ts"); m.${LOG};`, "cannot tell whether"],
  ['module.exports = require("mlog-ts");', "this re-exports the macros"],
])("%s fails the build", async ([code, message]) => {
  const failure = new Scratch({ "main.js": code }).build("main.js");
  await expect(failure).rejects.toThrow(new RegExp(`main\\.js:1:\\d+: .*${message}`));
});

test.for(["mlog-ts", "mlog-ts/micro"])("without any build, %s names each file once", (runtime) => {
  const code = `import { MLOG_ENSURE, MLOG_INFO } from "${runtime}"; MLOG_ENSURE(0, "a"); MLOG_INFO("b");`;
  const app = new Scratch({ "main.js": `import "./other.js"; ${code}`, "other.js": code });
  const lines = app.node(["main.js"]).stderr.trim().split("\n");
  expect(lines.map((line) => /ran untransformed.*\/(\w+\.js)$/.exec(line)?.[1])).toEqual([
    "other.js",
    "main.js",
  ]);
});

const JOINED = Array.from({ length: 3000 }, (_, i) => `"${i % 10}"`).join(" + ");
const LONG_CHAINS = `import { MLOG_DEBUG, MLOG_INFO } from "mlog-ts";
  import * as mlog from "mlog-ts";
  const text = ${JOINED};
  MLOG_DEBUG("Off", { value: text + ${JOINED} });
  MLOG_INFO(${JOINED}, { value: text.slice(2998) + ${JOINED} });
  mlog.init({ size: 2 ** 20 });
  ${DUMP}`;

test.for([
  ["the plugin", (app) => app.build("main.ts", { level: "info" })],
  ["mlog tsc", (app) => app.node([MLOG, "tsc", "--level", "info"])],
  [
    "mlog transform",
    async (app) => {
      await app.build("main.ts", {}, { plugins: [], bundle: false, sourcemap: true });
      return app.node([MLOG, "transform", "out", "--level", "info"]);
    },
  ],
])("3,000 strings joined by + build with %s", async ([, build]) => {
  const compilerOptions = { module: "nodenext", outDir: "out", noCheck: true };
  const app = new Scratch({
    "main.ts": LONG_CHAINS,
    "tsconfig.json": JSON.stringify({ compilerOptions }),
  });
  expect((await build(app)).stderr ?? "").toBe("");
  app.node(["out/main.js"]);
  const text = "0123456789".repeat(300);
  expect(app.records("dump.bin").records).toMatchObject([
    { msg: text, fields: { value: `89${text}` } },
  ]);
});

test("%O takes a value, and a hint of another language is refused", async () => {
  const program = (call) => ({
    "main.js": `import { MLOG_INFO } from "mlog-ts"; ${call}; ${DUMP}`,
  });
  const app = new Scratch(program('MLOG_INFO("v %O", { a: 1 }); MLOG_INFO("%PATH% 5%", { a: 1 })'));
  await app.build("main.js");
  app.node(["out/main.js"]);
  expect(app.records("dump.bin").messages).toEqual(["v { a: 1 }", "%PATH% 5%"]);
  app.write(program('MLOG_INFO("v %lu", { a: 1 })'));
  await expect(app.build("main.js")).rejects.toThrow("`%lu` is not a hint");
});
