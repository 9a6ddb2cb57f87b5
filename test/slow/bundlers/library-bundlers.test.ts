// tsup with the plugin for esbuild, and tsdown and Rolldown with the one for Rollup.
import { readdirSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import {
  APP,
  APP_LOG,
  APP_STACK,
  eventually,
  logging,
  logOf,
  MISUSE,
  sitesOf,
} from "../../support/bundlers.js";
import { codeBlocks } from "../../support/manual.js";
import { MLOG, Scratch } from "../../support/project.js";
import { setUpRoute } from "../routes/routes.js";
import { installToolchain, userEnvironment } from "../toolchains/toolchains.js";

const manifest = (mlog) =>
  JSON.stringify({ name: "app", type: "module", dependencies: { "mlog-ts": "*" }, mlog });

/** Its declarations name the runtime, so they look like a file with macros. */
const LIBRARY = {
  ...APP,
  "package.json": manifest({ map: "dist/map.json" }),
  "src/main.ts": `${APP["src/main.ts"]}export * from "./logger.js";\n`,
  "src/logger.ts": `import { createLogger } from "mlog-ts";
    export const make: typeof createLogger = createLogger;`,
  "src/unused.ts": logging("Never_imported"),
};

function setUp(context, route, files) {
  const app = new Scratch(files);
  const { run, env } = setUpRoute(context, app, route);
  function succeed(command) {
    const { status, stdout, stderr } = run(command);
    expect(status, stdout + stderr).toBe(0);
    return stdout + stderr;
  }
  return { app, env, succeed };
}

test.for([
  ["tsup", ["main.js", "main.cjs"], ["main.d.ts", "main.d.cts"]],
  ["tsdown", ["main.mjs", "main.cjs"], ["main.d.mts", "main.d.cts"]],
])(
  "%s builds two formats and their types, and cleans around the map",
  ([tool, scripts, types], context) => {
    const { app, succeed } = setUp(context, tool, LIBRARY);
    app.write({ "dist/old.js": "" });
    succeed(`npx ${tool} --clean --sourcemap`);
    expect(readdirSync(app.path("dist"))).not.toContain("old.js");
    expect(sitesOf(app, "dist/map.json")).toContain("src/unused.ts:2 Never imported");
    app.write({ "mlog.map.json": app.read("dist/map.json") });
    for (const script of scripts) {
      expect(succeed(`node --enable-source-maps dist/${script}`)).toMatch(APP_STACK);
      expect(logOf(app)).toEqual(APP_LOG);
    }
    for (const file of types)
      expect(app.read(`dist/${file}`)).toContain("make: typeof createLogger");
  },
);

test("tsup 8 checks a new bare symbol with the command that the manual gives", (context) => {
  const blocks = codeBlocks("docs/building/bundlers.md");
  const config = blocks.find(({ route }) => route === "tsup/tsup.config.ts").code;
  const app = new Scratch({ ...APP, "tsup.config.ts": config });
  installToolchain(context, app, "tsup-8");
  app.link("@types/node");
  app.link(".bin/mlog", MLOG);
  const { code } = blocks.find(({ code }) => code.includes("&& npx tsup"));
  const options = { shell: true, env: userEnvironment(context, app) };
  const { status, stdout, stderr } = app.run(code.replaceAll("npx ", ""), [], options);
  expect(status, stdout + stderr).toBe(0);
  expect(app.read("dist/main.d.ts")).toContain("interface Unused");
  expect(app.node(["dist/main.js"]).status).toBe(0);
  expect(logOf(app)).toEqual(APP_LOG);
});

test("Rolldown's cleanDir leaves a map in the output folder", (context) => {
  const { app, succeed } = setUp(context, "rolldown", LIBRARY);
  app.write({ "dist/old.js": "" });
  succeed("npx rolldown --config --dir dist --cleanDir");
  expect(readdirSync(app.path("dist")).sort()).toEqual(["main.js", "map.json"]);
  expect(sitesOf(app, "dist/map.json")).toHaveLength(6);
});

test.for([
  ["tsup", "main.js", /Watching for changes/],
  ["tsdown", "main.mjs", /Rebuilt in/],
])(
  "%s --watch shows misuse, and restores a deleted map",
  async ([tool, script, ready], context) => {
    const { app, env } = setUp(context, tool, {
      "package.json": manifest({}),
      "src/main.ts": logging("First"),
      "src/unused.ts": logging("Unused"),
    });
    const { child, output, waitFor } = app.start(["--watch", "--no-dts"], { env }, tool);
    await waitFor(ready);
    // Neither tool says when its watcher has begun, so save until it notices.
    await expect
      .poll(
        () => {
          app.write({ "src/main.ts": MISUSE });
          return output.stdout + output.stderr;
        },
        { timeout: 150_000, interval: 1000 },
      )
      .toContain("`message` is a variable");

    rmSync(app.path("mlog.map.json"));
    app.write({ "src/main.ts": logging("Second") });
    await eventually(() => sitesOf(app)).toEqual([
      "src/main.ts:2 Second",
      "src/unused.ts:2 Unused",
    ]);
    const { sites } = JSON.parse(app.read("mlog.map.json"));
    const id = Object.keys(sites).find((each) => sites[each].text === "Second");
    await eventually(() => app.read(`dist/${script}`)).toContain(id);
    child.kill();
  },
);
