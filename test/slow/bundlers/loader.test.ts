// mlog-ts/loader in Rspack and in webpack. next-build.test.ts and next-dev.test.ts have Turbopack.
import { existsSync, readdirSync, readFileSync, rmSync, utimesSync } from "node:fs";
import { describe, expect, test } from "vitest";
import {
  APP,
  APP_LOG,
  APP_STACK,
  appWith,
  env,
  eventually,
  expectMisuse,
  logging,
  logOf,
  MISUSE,
  referenceMap,
  SIDE_EFFECT,
  sitesOf,
  succeed,
  WEBPACK,
} from "../../support/bundlers.js";
import { Scratch } from "../../support/project.js";
import { installToolchain } from "../toolchains/toolchains.js";

const TOOLS = {
  Rspack: {
    command: ["node_modules/@rspack/cli/bin/rspack.js", "build", "-c", "config.cjs"],
    cache: '{ type: "persistent" }',
    typescript: 'loader: "builtin:swc-loader"',
    make(context, files) {
      const app = new Scratch(files);
      installToolchain(context, app, "rspack");
      return app;
    },
  },
  webpack: {
    command: [WEBPACK, "-c", "config.cjs"],
    cache:
      '{ type: "filesystem", idleTimeoutForInitialStore: 0, buildDependencies: { defaultWebpack: [] } }',
    typescript: 'loader: "ts-loader", options: { transpileOnly: true }',
    make: (_, files) => appWith(files, "webpack", "ts-loader", "typescript", "@types/node"),
  },
};

/** The loader's options come from `.options`, a file that the tool knows nothing of. */
const config = (entry, { more = "", rules = "", rule = "" } = {}) => ({
  "config.cjs": `const fs = require("node:fs");
const options = fs.existsSync(".options") ? JSON.parse(fs.readFileSync(".options")) : undefined;
module.exports = {
  mode: "production",
  target: "node",
  entry: "./${entry}",
  output: { filename: "main.cjs" },
  optimization: { minimize: false },
  resolve: { extensionAlias: { ".js": [".ts", ".js"] } },
  module: { rules: [
    { test: /\\.[cm]?[jt]sx?$/, enforce: "pre", loader: "mlog-ts/loader", options, ${rule} },
    { test: /\\.js$/, exclude: /node_modules|packages/, loader: __dirname + "/spy.cjs" },
    ${rules}
  ] },
  ${more}
};`,
  "spy.cjs": `module.exports = function (code, map) {
    require("node:fs").appendFileSync(".seen", require("node:path").basename(this.resourcePath) + " ");
    this.callback(null, code, map);
  };`,
});

/** The files that were built since the last call. */
function built(app) {
  const names = app.read(".seen").split(" ").filter(Boolean);
  app.write({ ".seen": "" });
  return [...new Set(names)].sort();
}

const PROGRAM = {
  "main.js": `import { writeFileSync } from "node:fs";
import { dump, MLOG_DEBUG } from "mlog-ts";
import "./a.js";
import "./logger.js";
import "./plain.js";
MLOG_DEBUG(Done);
writeFileSync("dump.bin", dump());`,
  "a.js": logging("Old_text"),
  // Only `redact` changes this file.
  "logger.js": `import { createLogger } from "mlog-ts";
createLogger().info({ pin: "hunter2" }, "Login");`,
  "plain.js": "globalThis.plain = true;",
};

function runAndDecode(app) {
  succeed(app, ["dist/main.cjs"]);
  return app.decode(["dump.bin", "--map", "mlog.map.json", "--format", "{msg} {fields}"]).stdout;
}

const setDefaults = (app, mlog) =>
  app.write({ "package.json": JSON.stringify({ name: "app", type: "module", mlog }) });

describe.for(Object.keys(TOOLS))("in %s", (name) => {
  const { command, cache, typescript, make } = TOOLS[name];

  async function watch(context, app) {
    // A watcher takes a file that is about as young as itself for one that has changed.
    const past = new Date(Date.now() - 60_000);
    for (const file of [...readdirSync(app.folder), ".generated/hidden.js", "."])
      if (file !== "node_modules") utimesSync(app.path(file), past, past);
    const watcher = app.start([...command, "--watch"], { env });
    context.onTestFinished(() => void watcher.child.kill());
    await watcher.waitFor(/compiled/);
    return watcher;
  }

  test("IDs, lines and stacks are those of the source", async (context) => {
    const rules = `{ test: /\\.ts$/, ${typescript} }`;
    const app = make(context, {
      ...APP,
      ...config("src/main.ts", { rules, more: 'devtool: "source-map"' }),
    });
    succeed(app, command);
    expect(succeed(app, ["--enable-source-maps", "dist/main.cjs"])).toMatch(APP_STACK);
    expect(logOf(app)).toEqual(APP_LOG);
    expect(app.read("mlog.map.json")).toBe(await referenceMap(APP));
  });

  test("misuse fails the build, and a side effect is one warning", (context) => {
    const app = make(context, { "main.js": MISUSE, ...config("main.js") });
    expectMisuse(app, command);
    app.write({ "main.js": SIDE_EFFECT });
    expect(succeed(app, command).match(/main\.js:3:15: warning: this side/g)).toHaveLength(1);
    app.write({ ".options": '{ "levle": "info" }' });
    const { stdout, stderr } = app.node(command, { env });
    expect(stdout + stderr).toMatch(/"levle" in MLOG's options is not a valid option/);
  });

  test("an asset that is named like a script keeps its bytes", (context) => {
    const clip = Buffer.concat([Buffer.of(0x47, 0xff, 0xfe), Buffer.from(MISUSE)]);
    const rules = '{ test: /\\.ts$/, type: "asset/resource", generator: { filename: "clip.ts" } }';
    const main = 'import url from "./clip.ts"; console.log(url);';
    const app = make(context, {
      "clip.ts": clip,
      "main.js": main,
      ...config("main.js", { rules }),
    });
    succeed(app, command);
    expect(readFileSync(app.path("dist/clip.ts"))).toEqual(clip);
  });

  test("the cache on disk gives a complete map, and never the code of other options", (context) => {
    const files = { ...PROGRAM, ...config("main.js", { more: `cache: ${cache}` }) };
    const app = make(context, { ...files, ".options": "{}" });
    succeed(app, command);
    expect(built(app)).toContain("plain.js");
    expect(runAndDecode(app)).toMatch(/hunter2.*\nDone/);

    const map = app.read("mlog.map.json");
    rmSync(app.path("mlog.map.json"));
    succeed(app, command);
    expect(built(app)).not.toContain("plain.js");
    expect(app.read("mlog.map.json")).toBe(map);

    setDefaults(app, { redact: ["pin"] });
    succeed(app, command);
    expect(runAndDecode(app)).toMatch(/pin=\[Redacted\].*\nDone/);

    app.write({ ".options": '{ "level": "info" }' });
    succeed(app, command);
    expect(runAndDecode(app)).toMatch(/pin=\[Redacted\].*\n$/);
  });

  test("a watcher rebuilds what was edited, restores the map and follows package.json", async (context) => {
    const app = make(context, {
      ...PROGRAM,
      "plain.js": 'import "./.generated/hidden.js";',
      ".generated/hidden.js": logging("Hidden"),
      ...config("main.js", { more: 'mode: "development", devtool: false' }),
    });
    const watcher = await watch(context, app);
    const bundle = () => app.read("dist/main.cjs");
    const before = bundle();
    built(app);
    app.write({ "a.js": logging("New_text") });
    await eventually(bundle).not.toBe(before);
    const sites = [".generated/hidden.js:2 Hidden", "a.js:2 New text", "main.js:6 Done"];
    expect(sitesOf(app)).toEqual(sites);

    rmSync(app.path("mlog.map.json"));
    await eventually(() => existsSync(app.path("mlog.map.json")) && sitesOf(app)).toEqual(sites);
    // No search for sources finds the hidden file, so it depends on the map and may come by too.
    expect(built(app).filter((file) => file !== "hidden.js")).toEqual(["a.js"]);

    setDefaults(app, { redact: 1 });
    await watcher.waitFor(/"redact" in the "mlog" key of package\.json/);
    setDefaults(app, { redact: ["pin"] });
    await eventually(() => bundle().includes("_mlogRedact")).toBe(true);
    expect(runAndDecode(app)).toContain("pin=[Redacted]");
  });

  test("what a watcher has cached is not used with other options", async (context) => {
    const files = { ...PROGRAM, ...config("main.js", { more: `cache: ${cache}` }) };
    // Like a watcher, it takes the modules' word that they may be cached. But it ends by itself.
    const pretend = "plugins: [(compiler) => { compiler.watchMode = true; }], mode:";
    files["config.cjs"] = files["config.cjs"].replace("mode:", pretend);
    const app = make(context, files);
    succeed(app, command);
    built(app);
    succeed(app, command);
    expect(built(app)).not.toContain("plain.js");
    app.node(command, { env: { ...env, MLOG_RELEASE: "second" } });
    expect(app.read("dist/main.cjs").includes('("second")')).toBe(true);

    app.write({ ".options": "{}" });
    succeed(app, command);
    expect(runAndDecode(app)).toContain("hunter2");
    app.write({ ".options": '{ "redact": ["pin"] }' });
    succeed(app, command);
    expect(runAndDecode(app)).toContain("pin=[Redacted]");
  });

  test.for([
    ['plugins: [require("mlog-ts/loader")]', /mlog-ts\/loader is a loader, not a plugin/],
    ['plugins: [require("mlog-ts/loader")()]', /mlog-ts\/loader is a loader, not a plugin/],
    ['plugins: [new (require("mlog-ts/loader"))()]', /mlog-ts\/loader is a loader, not a plugin/],
    ['module: { rules: [{ loader: "mlog-ts/webpack" }] }', /is a plugin, not.*mlog-ts\/loader/],
  ])("%s gets a message", ([more, message], context) => {
    const app = make(context, { "main.js": logging("Up"), ...config("main.js", { more }) });
    const { status, stdout, stderr } = app.node(command, { env });
    expect(stdout + stderr).toMatch(message);
    expect(stdout + stderr).not.toContain("TypeError");
    expect(status).not.toBe(0);
  });
});

test("Rspack is told to use the loader in place of the plugin", (context) => {
  const more = 'plugins: [require("mlog-ts/webpack")()]';
  const app = TOOLS.Rspack.make(context, { "main.js": "", ...config("main.js", { more }) });
  const { status, stderr } = app.node(TOOLS.Rspack.command, { env });
  expect(stderr).toMatch(/mlog-ts\/webpack does not work in Rspack.*loader: "mlog-ts\/loader"/);
  expect(status).not.toBe(0);
});

test("Rspack's worker threads share one map", (context) => {
  const names = Array.from({ length: 24 }, (_, n) => `.parts/${n}.js`);
  const rule =
    'loader: undefined, options: undefined, use: { loader: "mlog-ts/loader", parallel: { maxWorkers: 3 }, options: {} }';
  const app = TOOLS.Rspack.make(context, {
    ...Object.fromEntries(names.map((name) => [name, logging("Part")])),
    "main.js": names.map((name) => `import "./${name}";`).join("\n"),
    ...config("main.js", { rule }),
  });
  succeed(app, TOOLS.Rspack.command);
  expect(sitesOf(app)).toEqual(names.map((name) => `${name}:2 Part`).sort());
});

test("the webpack plugin's cache applies a new `redact` to a file that needed no change before", (context) => {
  const { command, cache, make } = TOOLS.webpack;
  const more = `module: {}, plugins: [require("mlog-ts/webpack")({ ...options })], cache: ${cache}`;
  const files = { "logger.js": PROGRAM["logger.js"], ...config("logger.js", { more }) };
  const app = make(context, files);
  succeed(app, command);
  expect(app.read("dist/main.cjs").includes("_mlogRedact")).toBe(false);
  app.write({ ".options": '{ "redact": ["pin"] }' });
  succeed(app, command);
  expect(app.read("dist/main.cjs").includes("_mlogRedact")).toBe(true);
});
