// The Babel plugin behind babel-loader's own cache, which runs no plugin for a file that it holds.
import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { env, logging, sitesOf } from "../../support/bundlers.js";
import { Scratch } from "../../support/project.js";
import { installToolchain } from "../toolchains/toolchains.js";

function appFor(context, { loader = "babel-loader", cacheDirectory = true, plugins = "" }) {
  const options = { cacheDirectory, plugins: ["mlog-ts/babel"] };
  const app = new Scratch({
    "main.js": logging("Up"),
    "webpack.config.cjs": `module.exports = {
      mode: "none",
      entry: "./main.js",
      externals: { "mlog-ts": "commonjs mlog-ts" },
      module: { rules: [${JSON.stringify({ loader, options })}] },
      plugins: [${plugins}],
    };`,
  });
  installToolchain(context, app, "babel-loader");
  return app;
}

const build = (app, MLOG_RELEASE) =>
  app.node(["node_modules/webpack/bin/webpack.js"], { env: { ...env, MLOG_RELEASE } });

test("babel-loader 10 with `cacheDirectory` is refused, also the second time", (context) => {
  const app = appFor(context, {});
  for (const release of ["first", "second"]) {
    const { status, stdout } = build(app, release);
    expect(stdout).toMatch(/`cacheDirectory`[\s\S]*"mlog-ts\/webpack"/);
    expect(status).toBe(1);
  }
});

test.for([
  ["with the webpack plugin", { plugins: 'require("mlog-ts/webpack")()' }],
  ["without the cache", { cacheDirectory: false }],
  ["in babel-loader 9", { loader: "babel-loader-9" }],
])("%s, a new release applies and a deleted map comes back", ([, settings], context) => {
  const app = appFor(context, settings);
  for (const release of ["first", "second", "second"]) {
    rmSync(app.path("mlog.map.json"), { force: true });
    const { status, stdout } = build(app, release);
    expect(status, stdout).toBe(0);
    expect(app.read("dist/main.js")).toContain(`("${release}")`);
    expect(sitesOf(app)).toEqual(["main.js:2 Up"]);
  }
});
