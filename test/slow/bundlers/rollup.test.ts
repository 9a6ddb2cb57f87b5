import { rmSync } from "node:fs";
import { expect, test } from "vitest";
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
  ROLLUP,
  referenceMap,
  SIDE_EFFECT,
  sitesOf,
  succeed,
} from "../../support/bundlers.js";

const config = (input, plugins, more = "") => ({
  "rollup.config.cjs": `const mlog = require("mlog-ts/rollup");
module.exports = {
  input: "${input}",
  output: { dir: "dist", sourcemap: true },
  external: [/^node:/, "mlog-ts"],
  plugins: [${plugins}], ${more}
};`,
});
const RUN = [ROLLUP, "--config", "rollup.config.cjs"];

test("with the TypeScript plugin, IDs, lines and stacks are those of the original", async () => {
  const plugins =
    'mlog(), require("@rollup/plugin-typescript")({ outDir: "dist", noEmitOnError: true })';
  const app = appWith(
    { ...APP, ...config("src/main.ts", plugins) },
    "@rollup/plugin-typescript",
    "@types/node",
    "tslib",
  );
  expect(succeed(app, RUN)).not.toContain("(!)");
  expect(succeed(app, ["--enable-source-maps", "dist/main.js"])).toMatch(APP_STACK);
  expect(logOf(app)).toEqual(APP_LOG);
  expect(app.read("mlog.map.json")).toBe(await referenceMap(APP));
  expect(app.read("dist/main.js")).not.toMatch(/Detail|Link.made|Opened|Spans|Radio|secret-link/);
});

test("it runs before a plugin that is listed earlier", () => {
  const banner =
    '{ name: "banner", transform: (code) => ({ code: code.replace("Up", "Down"), map: null }) }';
  const app = appWith({ "main.js": logging("Up"), ...config("main.js", `${banner}, mlog()`) });
  succeed(app, RUN);
  expect(app.read("dist/main.js")).toContain(
    Object.keys(JSON.parse(app.read("mlog.map.json")).sites)[0],
  );
  expect(sitesOf(app)).toEqual(["main.js:2 Up"]);
});

test("a plugin that changes a statement while loading it is an error", () => {
  const other = `{ name: "other", load: (id) => require("fs").readFileSync(id, "utf8").replace("Up", "Down") }`;
  const app = appWith({ "main.js": logging("Up"), ...config("main.js", `${other}, mlog()`) });
  const { status, stderr } = app.node(RUN, { env });
  expect(stderr).toContain("main.js:2:1: error: another tool changed a statement");
  expect(status).toBe(1);
});

test("a virtual module is rewritten", () => {
  const other = `{ name: "other", resolveId: (id) => "\\0" + id, load: () => ${JSON.stringify(logging("Up"))} }`;
  const app = appWith(config("made-up", `${other}, mlog()`));
  succeed(app, RUN);
  expect(sitesOf(app)).toEqual(["made-up:2 Up"]);
});

test("misuse fails the build, and a side effect is a warning", () => {
  const app = appWith({ "main.js": MISUSE, ...config("main.js", "mlog()") });
  expectMisuse(app, RUN);
  app.write({ "main.js": SIDE_EFFECT });
  expect(succeed(app, RUN)).toContain("main.js:3:15: warning: this side effect depends");
});

test("a cache gives a complete map, and never the code of another level", () => {
  const app = appWith(
    {
      // No search for sources looks into a hidden folder.
      ".generated/main.js": logging("Up"),
      "build.js": `import { readFileSync, rmSync } from "node:fs";
import mlog from "mlog-ts/rollup";
import { rollup } from "rollup";
let cache;
for (const level of ["info", "info", "warn"]) {
  rmSync("mlog.map.json", { force: true });
  let isCached = true;
  const observer = { name: "observer", transform() { isCached = false; } };
  const bundle = await rollup({ input: ".generated/main.js", external: "mlog-ts", cache, plugins: [mlog({ level }), observer], onwarn() {} });
  cache = bundle.cache;
  const [{ code }] = (await bundle.generate({})).output;
  console.log(isCached, code.includes("$on"), readFileSync("mlog.map.json", "utf8").includes("Up"));
}`,
    },
    "rollup",
  );
  expect(succeed(app, ["build.js"])).toBe("false true true\ntrue true true\nfalse false true\n");
});

test("a cache does not keep `redact` from a file that only makes a logger", () => {
  const app = appWith(
    {
      "main.js": 'import { createLogger } from "mlog-ts";\nexport const log = createLogger();',
      "build.js": `import mlog from "mlog-ts/rollup";
import { rollup } from "rollup";
let cache;
for (const redact of [false, ["password"]]) {
  const bundle = await rollup({ input: "main.js", external: "mlog-ts", cache, plugins: [mlog({ redact })] });
  cache = bundle.cache;
  console.log((await bundle.generate({})).output[0].code.includes('$redact(["password"])'));
}`,
    },
    "rollup",
  );
  expect(succeed(app, ["build.js"])).toBe("false\ntrue\n");
});

test("the plugin for Vite names the right one", () => {
  const files = { "main.js": logging("Up"), ...config("main.js", 'require("mlog-ts/vite")()') };
  const { status, stderr } = appWith(files).node(RUN, { env });
  expect(stderr).toContain('is a plugin for Vite. Here, import "mlog-ts/rollup".');
  expect(status).toBe(1);
});

test("a watcher keeps the map complete and current", async () => {
  const app = appWith({
    "main.js": `import "./a.js";\n${logging("Main")}`,
    "a.js": logging("Old"),
    ...config("main.js", "mlog()"),
  });
  const watcher = app.start([...RUN, "--watch"], { env });
  await watcher.waitFor(/created/);
  // Rollup says so before it watches every file, so the edit is repeated until it is noticed.
  const edit = (text) => () => {
    app.write({ "a.js": text });
    return sitesOf(app);
  };
  rmSync(app.path("mlog.map.json"));
  const slowly = { timeout: 150_000, interval: 500 };
  await expect.poll(edit(logging("Newer")), slowly).toEqual(["a.js:2 Newer", "main.js:3 Main"]);
  await watcher.waitFor(/created[\s\S]*created/);
  app.write({ "a.js": "" });
  await eventually(() => sitesOf(app)).toEqual(["main.js:3 Main"]);
  watcher.child.kill();
});
