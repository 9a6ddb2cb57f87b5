// With "typescript": "npm:@typescript/typescript6", the package only passes on another's exports.
import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { App, logging } from "../../tsc/app.js";
import { installToolchain } from "../toolchains/toolchains.js";

const CLI = "node_modules/mlog-ts/packages/transformer/dist/esm/cli.js";
const SUCCESS = { status: 0, stdout: "", stderr: "" };

function project(context, files = {}) {
  const app = new App({ "src/main.ts": logging("MLOG_INFO(Link_is_up);"), ...files });
  installToolchain(context, app, "typescript-6");
  // A package manager may give MLOG the project's copy too.
  rmSync(app.path("node_modules/mlog-ts/node_modules/typescript"));
  return app;
}

test("mlog tsc builds with it", (context) => {
  const app = project(context);
  expect(app.tsc()).toMatchObject(SUCCESS);
  expect(app.log()).toEqual(["Link is up"]);
});

test("mlog tsc builds when it is MLOG's own TypeScript as well", (context) => {
  const app = project(context);
  expect(app.node([CLI, "tsc"])).toMatchObject(SUCCESS);
  expect(app.log()).toEqual(["Link is up"]);
});

test("mlog extract and mlog transform work around its tsc6", (context) => {
  const app = project(context);
  for (const args of [
    [CLI, "extract"],
    ["node_modules/.bin/tsc6", "--sourceMap"],
    [CLI, "transform", "dist"],
  ])
    expect(app.node(args)).toMatchObject({ status: 0, stderr: "" });
  expect(app.log()).toEqual(["Link is up"]);
});

test("the transformer runs in its API", (context) => {
  const app = project(context, {
    "build.js": `import ts from "typescript";
      import mlog from "mlog-ts/transformer";
      const program = ts.createProgram(["src/main.ts"], { outDir: "dist", noLib: true });
      program.emit(undefined, undefined, undefined, false, { before: [mlog(program)] });`,
  });
  expect(app.node(["build.js"])).toMatchObject(SUCCESS);
  expect(app.log()).toEqual(["Link is up"]);
});
