// The two builds of docs/running/engines.md, as the page gives them.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { codeBlocks, commandsOf, filesOf } from "../../support/manual.js";
import { needProgram } from "../../support/needs.js";
import { MLOG, MLOG_DECODE, root, Scratch } from "../../support/project.js";
import { engines } from "./engines.js";

const require = createRequire(import.meta.url);
const blocks = codeBlocks("docs/running/engines.md");
const [bundleFirst, compileFirst] = blocks.filter(({ language }) => language === "console");

const INSTALLED = {
  mlog: `node "${MLOG}"`,
  "mlog-decode": `node "${MLOG_DECODE}"`,
  esbuild: `"${join(root, "test/node_modules/.bin/esbuild")}"`,
};

function follow(context, transcript) {
  needProgram(context, "duk");
  const app = new Scratch(filesOf(blocks));
  app.link("esbuild");
  app.link("typescript");
  for (const { command, output } of commandsOf(transcript)) {
    const line = command.replace(/npx (\S+)/g, (_, name) => INSTALLED[name]);
    const { status, stdout, stderr } = app.run(line, [], { shell: true });
    expect({ status, stdout }, stderr).toEqual({ status: 0, stdout: output });
  }
  return app;
}

test("bundling and then lowering gives a script for Duktape", (context) => {
  const app = follow(context, bundleFirst);
  expect(app.read("build.js")).toBe(readFileSync(join(root, "examples/device/build.js"), "utf8"));
});

test("so does compiling to ES5, with a bundler or with the runtime as a global", (context) => {
  const app = follow(context, compileFirst);
  expect(app.node([MLOG, "tsc", "--module", "commonjs"]).status).toBe(0);
  app.write({
    "hosted.js": `${readFileSync(require.resolve("mlog-ts/es5"), "utf8")}
      (function (require, exports) { ${app.read("lowered/main.js")} })(function () { return mlog; }, {});`,
  });
  const input = engines.duktape(context, app, "hosted.js");
  expect(app.decode([], { input }).stdout).toBe(commandsOf(compileFirst).at(-1).output);
});

test("macros that are imported from mlog-ts/es5 itself are transformed too", async () => {
  const app = new Scratch({
    "main.ts": `import { dump, MLOG_INFO } from "mlog-ts/es5";
      MLOG_INFO(Link_is_up);
      process.stdout.write(dump());`,
  });
  await app.build();
  const input = app.node(["out/main.js"], { encoding: "buffer" }).stdout;
  expect(app.decode([], { input }).stdout).toContain("Link is up");
});
