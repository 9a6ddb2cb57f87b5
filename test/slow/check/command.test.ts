// `mlog check` on compilers' output, and on what it must refuse or may not mistake.
import { existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { transformSync as babel } from "@babel/core";
import { transformSync as swc } from "@swc/core";
import ts from "typescript";
import { expect, test } from "vitest";
import { missing } from "../../support/needs.js";
import { installed, MLOG, root, Scratch } from "../../support/project.js";
import { check } from "./app.js";

const SOURCE = `import { MLOG_INFO as info, MLOG_TAG } from "mlog-ts";
import * as micro from "mlog-ts/micro";
import { MLOG_WARN } from "./own.js";
interface Unused {}
MLOG_TAG(Net);
export function open(port: number, MLOG_TAG: (text: string) => void) {
  info(Link_is_up);
  micro.MLOG_ERROR("Port %d", port);
  MLOG_TAG("MLOG_INFO(1)"); // info(In_a_comment)
  MLOG_WARN(port);
}
`;
const OWN = "export function MLOG_WARN(port: number) { return port; }";

function tsc(code, fileName, module) {
  const compilerOptions = { module, target: "es2020", inlineSourceMap: true };
  return ts.transpileModule(code, { fileName, compilerOptions }).outputText;
}

function withBabel(code, filename, modules) {
  const presets = [
    [installed("@babel/preset-env"), { modules }],
    installed("@babel/preset-typescript"),
  ];
  return babel(code, { filename, presets, sourceMaps: "inline" }).code;
}

function withSwc(code, filename, type) {
  const options = { filename, module: { type }, sourceMaps: "inline" };
  return swc(code, { ...options, jsc: { parser: { syntax: "typescript" } } }).code;
}

test("finds each call in the output of tsc, Babel and swc, as ES modules and as CommonJS", async () => {
  const app = new Scratch();
  const compilers = [
    [tsc, "es2020"],
    [tsc, "commonjs"],
    [withBabel, false],
    [withBabel, "commonjs"],
    [withSwc, "es6"],
    [withSwc, "commonjs"],
  ];
  await Promise.all(
    compilers.map(async ([compile, format], i) => {
      app.write({
        [`out${i}/main.js`]: compile(SOURCE, "main.ts", format),
        [`out${i}/own.js`]: compile(OWN, "own.ts", format),
      });
      const { status, stderr, origins } = await check(app, `out${i}`);
      expect(origins, stderr).toEqual([5, 7, 8].map((line) => `out${i}/main.ts:${line}`));
      expect(stderr).toContain("`MLOG_INFO` was not transformed");
      expect(stderr).not.toContain("warning");
      expect(status).toBe(1);
    }),
  );
});

test("names the place and the way out, and passes once the plugin has run", async () => {
  const app = new Scratch({
    "dist/main.js": 'import { MLOG_INFO } from "mlog-ts";\r\n\r\n  MLOG_INFO(Link_is_up);\r\n',
  });
  expect(await check(app, "dist")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining(`dist/main.js:3:3: error: \`MLOG_INFO\` was not transformed
  3 |   MLOG_INFO(Link_is_up);
    |   ^^^^^^^^^^^^^^^^^^^^^

mlog: found 1 untransformed macro in 1 file.
Add MLOG to the build`),
  });
  expect(existsSync(app.path("mlog.map.json"))).toBe(false);
  await app.build("dist/main.js");
  expect(await check(app, "out")).toMatchObject({
    status: 0,
    stdout: "Checked 1 file, and found no untransformed macro.\n",
  });
});

test("follows relative imports, links and re-exports, and tells packages apart", async () => {
  const app = new Scratch({
    "dist/main.js": `import { log } from "../shared/barrel.js";
      import { MLOG_INFO } from "passes-on";
      import { MLOG_WARN } from "has-its-own";
      log("one");
      MLOG_INFO("two");
      MLOG_WARN("not a macro");`,
    "shared/barrel.js": 'export { MLOG_INFO as log } from "@mlog/runtime";',
    "elsewhere/old.cjs": 'var mode = 0755, { MLOG_INFO: a } = require("mlog-ts");\na("\\033");',
    "elsewhere/old.cjs.map": "damaged",
    "node_modules/passes-on/index.js": 'export * from "mlog-ts";',
    "node_modules/has-its-own/index.js": "export const MLOG_WARN = console.warn;",
  });
  symlinkSync(app.path("elsewhere"), app.path("dist/linked"), "junction");
  symlinkSync(app.path("dist"), app.path("dist/loop"), "junction");
  const { stderr } = await check(app, "dist");
  expect(stderr.match(/^\S+:\d+(?=:\d+: )/gm).sort()).toEqual([
    "dist/main.js:4",
    "dist/main.js:5",
    "elsewhere/old.cjs:2",
  ]);
});

test("warns, and passes, where a call may be of the program's own method", async () => {
  const app = new Scratch({
    "dist/main.js": `class Log { MLOG_INFO() {} }
      export const use = (log) => log.MLOG_INFO("which?");
      const plain = { MLOG_INFO() {} };
      plain.MLOG_INFO("mine");`,
  });
  const { status, stderr } = await check(app, "dist");
  expect(stderr).toMatch(/^dist\/main.js:2:\d+: warning: cannot tell .* your own `MLOG_INFO`.*\n$/);
  expect(status).toBe(0);
});

test("finds by the map the tag that a minifier has left of MLOG_TAG", async () => {
  const app = new Scratch({
    "src/net.js": `import { MLOG_INFO, MLOG_TAG } from "mlog-ts";
      MLOG_TAG(Net); MLOG_INFO("Up");
      export function run() { MLOG_TAG(Worker); MLOG_INFO("Running"); }`,
    "src/main.js": `import { MLOG_TAG } from "mlog-ts";
      MLOG_TAG(Net); new Worker("a.js"); console.log(Worker, typeof Net);`,
  });
  await app.build("src/main.js", {}, { plugins: [], packages: "bundle", minify: true });
  expect(app.node(["out/main.js"]).stderr).toContain("Net is not defined");
  app.node([MLOG, "extract", "--map", "other.json"]);
  const { status, stderr } = await check(app, "out", "--map", "other.json");
  expect(stderr.match(/error: .*/g)).toEqual(["error: the bare symbol `Net` was not transformed"]);
  expect(status).toBe(1);
});

test("finds a tag that goes to an empty function in another chunk, and leaves a global of its name", async () => {
  const app = new Scratch({
    "src/net.js":
      'import { MLOG_INFO, MLOG_TAG } from "mlog-ts"; MLOG_TAG(Worker); MLOG_INFO("Up");',
    "dist/shared.js": "function e(e){}function n(e){new e}export{e as a,n as b};",
    "dist/main.js": 'import{a,b}from"./shared.js";\nb(Worker);\na(Worker);',
  });
  app.node([MLOG, "extract"]);
  const { stderr } = await check(app, "dist");
  expect(stderr.match(/.*error: .*/g)).toEqual([
    "dist/main.js:3:3: error: the bare symbol `Worker` was not transformed",
  ]);
});

test("finds a macro whose statements stand in place of its call", async () => {
  const warning = "mlog: a macro ran untransformed, so its text goes into the ring";
  const code = `var w,o=[127];function f(e){w||(w=!0,console.warn("${warning}")),4&o[0]&&n(1,2,e)}`;
  const { status, stderr } = await check(new Scratch({ "dist/main.js": code }), "dist");
  expect(stderr).toContain(`dist/main.js:1:${code.indexOf('"') + 1}: error: a macro was not`);
  expect(status).toBe(1);
});

test("prints little of a line of megabytes, and of thousands of calls", async () => {
  const filler = Array.from({ length: 60_000 }, (_, i) => `t.f${i}=function(e){return g(e,${i})}`);
  const calls = Array(3000).fill('(0,m.MLOG_INFO)("text")');
  const code = `var m=require("mlog-ts"),t={};${[...filler, ...calls, ...filler.slice(-9)]};`;
  const { stderr } = await check(new Scratch({ "dist/big.js": code }), "dist");
  expect(code.length).toBeGreaterThan(2e6);
  expect(stderr).toContain(`dist/big.js:1:${code.indexOf("(0,m.") + 1}: error`);
  expect(stderr).toContain("found 3000 untransformed macros in 1 file");
  expect(stderr.length).toBeLessThan(3000);
});

test("never passes what it could not read", async () => {
  const app = new Scratch({
    "good/main.js": "export {};",
    "styles/main.css": "a {}",
    "cut/main.js": "function f() {\n  g(1,",
    "deep/main.js": `${"[".repeat(50_000)}${"]".repeat(50_000)}`,
    "dev/main.js": 'eval("f();\\n//# sourceURL=webpack://app/./src/main.js?");',
  });
  const cases = {
    absent: /^mlog: absent does not exist/,
    styles: /^mlog: there is no JavaScript in styles/,
    cut: /^cut\/main.js: error: cannot be checked: it is not valid JavaScript at 2:7/,
    deep: /^deep\/main.js: error: cannot be checked: its code is nested too deeply/,
    dev: /^dev\/main.js: error: cannot be checked: its modules are strings for `eval`/,
    "--map=absent.json": /^mlog: .*absent.json does not exist/,
  };
  for (const [argument, message] of Object.entries(cases)) {
    const { status, stdout, stderr } = await check(app, "good", argument);
    expect(stderr).toMatch(message);
    expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  }
});

test("refuses Hermes bytecode, which React Native names like a script", async (context) => {
  const hermes = join(root, "test/slow/engines/node_modules/hermes-engine-cli/linux64-bin/hermes");
  if (!existsSync(hermes)) missing(context, "Hermes (see CONTRIBUTING.md)");
  const app = new Scratch({ "main.js": "print(1);" });
  app.run(hermes, ["-emit-binary", "-out", "index.android.bundle", "main.js"]);
  const { status, stderr } = await check(app, "index.android.bundle");
  expect(stderr).toContain("it is Hermes bytecode. Check the bundle before Hermes compiles it");
  expect(status).toBe(1);
});
