// The tools that load the classic transformer.
import { cpSync, existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../support/project.js";
import { App, logging, tsconfig } from "../../tsc/app.js";

const FILES = {
  "src/main.ts": logging('import "./other.js"; MLOG_INFO(In_main);'),
  "src/other.ts": logging("MLOG_DEBUG(In_other);"),
};
const PLUGIN = { transform: "mlog-ts/transformer", transformProgram: true };

function installed(app, ...names) {
  for (const name of ["typescript", ...names]) app.link(name);
  return app;
}

const tspc = (app, ...args) => app.node(["node_modules/ts-patch/bin/tspc.js", ...args]);
const SILENT = { status: 0, stdout: "", stderr: "" };

test.for([["--noEmitOnError"], ["-b"]])("ts-patch builds incrementally with %j", (args) => {
  const app = installed(new App(FILES, { incremental: true, plugins: [PLUGIN] }), "ts-patch");
  expect(tspc(app, ...args)).toMatchObject(SILENT);
  expect(app.log()).toEqual(["In other", "In main"]);

  // Nothing is emitted now: the new file has no output.
  rmSync(app.path("mlog.map.json"));
  app.write({ "src/types.d.ts": "export {};" });
  expect(tspc(app, ...args)).toMatchObject(SILENT);
  expect(app.texts()).toEqual(["In main", "In other"]);

  app.write({
    "tsconfig.json": tsconfig({ incremental: true, plugins: [{ ...PLUGIN, level: "info" }] }),
  });
  expect(tspc(app, ...args)).toMatchObject(SILENT);
  expect(app.log()).toEqual(["In main"]);

  app.write({ "src/other.ts": logging("MLOG_INFO(typo.name);") });
  const { status, stdout } = tspc(app, ...args);
  expect(stdout).toMatch(/TS2304: Cannot find name 'typo'[\s\S]*TS77001[\s\S]*\^{9}/);
  expect(status).not.toBe(0);
});

test("ts-patch also takes it as a plain source transformer", () => {
  const app = installed(new App(FILES, { plugins: [{ transform: PLUGIN.transform }] }), "ts-patch");
  expect(tspc(app)).toMatchObject(SILENT);
  expect(app.log()).toEqual(["In other", "In main"]);
});

test("after `ts-patch install`, tsc transforms, and `mlog tsc` follows its own flags", () => {
  const app = new App(FILES, { plugins: [PLUGIN] });
  const modules = join(root, "test/slow/node_modules");
  cpSync(join(modules, "typescript"), app.path("node_modules/typescript"), {
    recursive: true,
    dereference: true,
  });
  const install = [
    join(modules, "ts-patch/bin/ts-patch.js"),
    "install",
    "-d",
    "node_modules/typescript",
  ];
  expect(app.node(install).status).toBe(0);
  expect(app.node(["node_modules/typescript/bin/tsc"])).toMatchObject(SILENT);
  expect(app.log()).toEqual(["In other", "In main"]);
  app.compile("--level", "info");
  expect(app.log()).toEqual(["In main"]);
});

test("a linter's program on a patched TypeScript accepts symbols, and writes nothing", () => {
  const script = `const ts = require("ts-patch/compiler");
    const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(require("node:path").resolve("tsconfig.json"), {}, ts.sys);
    console.log(ts.createProgram(fileNames, options).getSemanticDiagnostics().length);`;
  const app = installed(
    new App({ ...FILES, "lint.cjs": script }, { plugins: [PLUGIN] }),
    "ts-patch",
  );
  expect(app.node(["lint.cjs"])).toMatchObject({ stdout: "0\n", stderr: "" });
  expect(existsSync(app.path("mlog.map.json"))).toBe(false);
});

test("ts-loader takes it from getCustomTransformers", () => {
  const config = `import mlog from "mlog-ts/transformer";
    import webpack from "webpack";
    const options = { transpileOnly: true, getCustomTransformers: () => ({ before: [mlog()] }) };
    webpack({
      mode: "none",
      entry: "./src/main.ts",
      output: { filename: "main.cjs" },
      externals: { "mlog-ts": "commonjs mlog-ts" },
      resolve: { extensionAlias: { ".js": ".ts" } },
      module: { rules: [{ test: /\\.ts$/, loader: "ts-loader", options }] },
    }, (error, stats) => process.stdout.write(String(error ?? stats.toString("errors-only"))));`;
  const app = installed(
    new App({ ...FILES, "build.js": config }, { module: "esnext" }),
    "webpack",
    "ts-loader",
  );
  expect(app.node(["build.js"])).toMatchObject(SILENT);
  expect(app.log("dist/main.cjs")).toEqual(["In other", "In main"]);
});

test("@rollup/plugin-typescript takes it from transformers", () => {
  const config = `import typescript from "@rollup/plugin-typescript";
    import mlog from "mlog-ts/transformer";
    import { rollup } from "rollup";
    const plugins = [typescript({ transformers: { before: [mlog()] } })];
    await (await rollup({ input: "src/main.ts", external: ["mlog-ts"], plugins })).write({ dir: "dist" });`;
  const app = installed(
    new App({ ...FILES, "build.js": config }),
    "rollup",
    "@rollup/plugin-typescript",
    "tslib",
  );
  expect(app.node(["build.js"]).status).toBe(0);
  expect(app.log()).toEqual(["In other", "In main"]);
});
