import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import {
  APP,
  APP_LOG,
  APP_STACK,
  APP_WORDS,
  appWith,
  env,
  eventually,
  everythingIn,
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

const config = (entry, more = "") => ({
  "webpack.config.cjs": `const mlog = require("mlog-ts/webpack");
module.exports = ({ level, redact }) => ({
  mode: "production",
  target: "node",
  entry: "./${entry}",
  output: { filename: "main.cjs" },
  externals: { "mlog-ts": "commonjs mlog-ts" },
  optimization: { minimize: false },
  resolve: { extensionAlias: { ".js": [".ts", ".js"] } },
  plugins: [mlog({ level, redact: redact && ["pin"] })], ${more}
});`,
});
const tsLoader = (options = {}) =>
  `module: { rules: [{ test: /\\.ts$/, loader: "ts-loader", options: ${JSON.stringify(options)} }] },`;
const PACKAGES = ["webpack", "ts-loader", "typescript", "@types/node"];

test.for([{}, { transpileOnly: true }])(
  "ts-loader with %j keeps IDs, lines and stacks",
  async (options) => {
    const app = appWith(
      { ...APP, ...config("src/main.ts", `${tsLoader(options)} devtool: "source-map"`) },
      ...PACKAGES,
    );
    succeed(app, [WEBPACK]);
    expect(succeed(app, ["--enable-source-maps", "dist/main.cjs"])).toMatch(APP_STACK);
    expect(logOf(app)).toEqual(APP_LOG);
    expect(app.read("mlog.map.json")).toBe(await referenceMap(APP));
  },
);

test("what is compiled out gives ts-loader no type error, and no word is left", () => {
  const more = `${tsLoader({ compilerOptions: { target: "es2022" } })} optimization: {}`;
  const app = appWith({ ...APP, ...config("src/main.ts", more) }, ...PACKAGES);
  succeed(app, [WEBPACK, "--env", "level=info"]);
  succeed(app, ["dist/main.cjs"]);
  expect(logOf(app)).toEqual(APP_LOG.filter((line) => !/Detail|Opened/.test(line)));
  expect(everythingIn(app, "dist")).not.toMatch(APP_WORDS);
});

test("the filesystem cache gives a complete map, and never the code of other options", () => {
  const files = {
    "main.js": `import "./.generated/a.js";\n${logging("Main")}`,
    ".generated/a.js": logging("Hidden"),
  };
  const cache =
    'cache: { type: "filesystem", cacheDirectory: __dirname + "/.cache", buildDependencies: { defaultWebpack: [] } }, stats: { orphanModules: true, cachedModules: true }';
  const app = appWith({ ...files, ...config("main.js", cache) }, "webpack");
  const gates = () => app.read("dist/main.cjs").match(/\$on\b/g)?.length ?? 0;
  expect(succeed(app, [WEBPACK])).toMatch(/a\.js.*\[built\]/);
  expect(gates()).toBe(2);

  rmSync(app.path("mlog.map.json"));
  app.write({ "main.js": files["main.js"].replace("Main", "Edited") });
  expect(succeed(app, [WEBPACK])).not.toMatch(/a\.js.*\[built\]/);
  expect(sitesOf(app)).toEqual([".generated/a.js:2 Hidden", "main.js:3 Edited"]);

  succeed(app, [WEBPACK, "--env", "redact"]);
  expect(app.read("dist/main.cjs").match(/\$redact\b/g)).toHaveLength(2);

  succeed(app, [WEBPACK, "--env", "level=warn"]);
  expect(gates()).toBe(0);
});

test("it runs before a loader that is enforced to be first", () => {
  const rules =
    'module: { rules: [{ test: /main\\.js$/, enforce: "pre", loader: __dirname + "/other.cjs" }] }';
  const other = 'module.exports = (code) => code.replace("Up", "Down");';
  const app = appWith(
    { "main.js": logging("Up"), "other.cjs": other, ...config("main.js", rules) },
    "webpack",
  );
  succeed(app, [WEBPACK]);
  expect(app.read("dist/main.cjs")).toContain("$on");
  expect(sitesOf(app)).toEqual(["main.js:2 Up"]);
});

test("misuse fails the build, and a side effect is a warning", () => {
  const app = appWith({ "main.js": MISUSE, ...config("main.js") }, "webpack");
  expectMisuse(app, [WEBPACK]);
  app.write({ "main.js": SIDE_EFFECT });
  expect(succeed(app, [WEBPACK])).toContain("main.js:3:15: warning: this side effect depends");
});

test("under a watcher, ts-loader accepts a new symbol at once, and the map is complete", async () => {
  const tsconfig = {
    compilerOptions: { module: "preserve", lib: ["es2020"], types: [], skipLibCheck: true },
    include: ["src"],
  };
  const files = {
    "src/main.ts": `import "./a.js";\n${logging("In_main")}`,
    "src/a.ts": logging("Old_text"),
    "tsconfig.json": JSON.stringify(tsconfig),
  };
  const app = appWith({ ...files, ...config("src/main.ts", tsLoader()) }, ...PACKAGES);
  const watcher = app.start([WEBPACK, "--watch"], { env });
  await watcher.waitFor(/compiled/);
  const before = app.read("dist/main.cjs");
  rmSync(app.path("mlog.map.json"));
  app.write({ "src/a.ts": logging("New_text") });
  await eventually(() => app.read("dist/main.cjs")).not.toBe(before);
  await eventually(() => sitesOf(app)).toEqual(["src/a.ts:2 New text", "src/main.ts:3 In main"]);
  await watcher.waitFor(/compiled[\s\S]*compiled/);
  expect(watcher.output.stdout).not.toContain("ERROR");
  watcher.child.kill();
});
