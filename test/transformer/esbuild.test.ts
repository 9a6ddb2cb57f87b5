import { existsSync, readFileSync, rmSync } from "node:fs";
import { build, context, transform } from "esbuild";
import mlog from "mlog-ts/esbuild";
import { expect, test } from "vitest";
import {
  APP,
  APP_LOG,
  APP_STACK,
  APP_WORDS,
  appWith,
  eventually,
  everythingIn,
  logging,
  logOf,
  MISUSE,
  referenceMap,
  SIDE_EFFECT,
  sitesOf,
  succeed,
} from "../support/bundlers.js";
import { Scratch } from "../support/project.js";

const DUMP =
  'import { dump } from "mlog-ts"; process.getBuiltinModule("fs").writeFileSync("dump.bin", dump());';
const failureOf = (building) =>
  building.then(
    () => expect.unreachable(),
    ({ errors }) => errors,
  );

test("the log and a stack have the original lines", async () => {
  const app = new Scratch(APP);
  await app.build("src/main.ts", {}, { sourcemap: true, minify: true });
  expect(succeed(app, ["--enable-source-maps", "out/main.js"])).toMatch(APP_STACK);
  expect(logOf(app)).toEqual(APP_LOG);
});

test("a level by tag compiles sites out, and no word of the rest is left", async () => {
  const app = new Scratch(APP);
  await app.build("src/main.ts", { level: { "*": "info", Radio: "debug" } }, { minify: true });
  succeed(app, ["out/main.js"]);
  expect(logOf(app)).toEqual(APP_LOG.slice(1));
  expect(everythingIn(app, "out")).not.toMatch(APP_WORDS);
});

test("an error has its place, in bytes, and its advice as a note", async () => {
  const app = new Scratch({ "main.ts": MISUSE.replace("MLOG_INFO(m", '"é"; MLOG_INFO(m') });
  expect(await failureOf(app.build())).toMatchObject([
    {
      pluginName: "mlog",
      text: expect.stringMatching(/^`message` is a variable/),
      location: { file: "main.ts", line: 3, column: 16, length: 7 },
      notes: [{ text: expect.stringContaining("${message}") }],
    },
  ]);
});

test("a side effect is a warning", async () => {
  const { warnings } = await new Scratch({ "main.ts": SIDE_EFFECT }).build();
  expect(warnings).toMatchObject([
    { text: expect.stringContaining("depends on the level"), location: { line: 3 } },
  ]);
});

test.for([
  [{ level: "loud" }, /"loud" in MLOG's options is not a valid level/],
  [{ map: "main.ts/map.json" }, /cannot write the map/],
])("the options %j give one plain error", async ([options, text]) => {
  const errors = await failureOf(
    new Scratch({ "main.ts": logging("Up") }).build("main.ts", options),
  );
  expect(errors).toMatchObject([{ text: expect.stringMatching(text), location: null }]);
});

test("an error in a file outside the build does not fail it", async () => {
  const app = new Scratch({
    "main.ts": logging("Up"),
    "draft.ts": MISUSE,
    "more.ts": logging("More"),
  });
  await app.build();
  expect(sitesOf(app)).toEqual(["main.ts:2 Up", "more.ts:2 More"]);
});

test("the user's loaders decide how a file is read", async () => {
  const jsx = (symbol) => `import { MLOG_INFO } from "mlog-ts";
const h = (_tag, props) => props.run();
<a run={() => MLOG_INFO(${symbol})}>it's text</a>;`;
  const app = new Scratch({
    "main.js": `import "./a.js"; import "./b.ts"; import "./c.es6"; import text from "./d.sample.js";
console.log(text); ${DUMP}`,
    "a.js": jsx("In_js"),
    "b.ts": jsx("In_ts"),
    "c.es6": logging("In_es6"),
    "d.sample.js": logging("Only_text"),
  });
  const loader = { ".js": "jsx", ".ts": "tsx", ".es6": "js", ".sample.js": "text" };
  await app.build("main.js", {}, { loader, jsxFactory: "h", jsxSideEffects: true });
  expect(succeed(app, ["out/main.js"])).toContain("MLOG_INFO(Only_text)");
  expect(logOf(app)).toEqual(["a.js:3 In js", "b.ts:3 In ts", "c.es6:2 In es6"]);
});

test("files with a BOM, CRLF or UTF-16 read like clean ones", async () => {
  const app = new Scratch({
    "main.ts": `import "./a.js"; import "./b.js"; ${DUMP}`,
    "a.ts": `\uFEFF${logging("With_bom").replaceAll("\n", "\r\n")}`,
    "b.ts": Buffer.from(`\uFEFF${logging("In_utf16")}`, "utf16le"),
  });
  await app.build();
  succeed(app, ["out/main.js"]);
  expect(logOf(app)).toEqual(["a.ts:2 With bom", "b.ts:2 In utf16"]);
});

test("stdin is rewritten, also when the options serve twice", async () => {
  const app = new Scratch();
  const contents = `${logging("From_stdin")}const typed: number = 1; ${DUMP}`;
  const options = {
    ...{
      absWorkingDir: app.folder,
      outfile: "out.js",
      bundle: true,
      platform: "node",
      format: "esm",
    },
    stdin: { contents, loader: "ts", resolveDir: app.folder, sourcefile: "entry.ts" },
    plugins: [mlog()],
  };
  await build(options);
  await build(options);
  succeed(app, ["out.js"]);
  expect(logOf(app)).toEqual(["entry.ts:2 From stdin"]);
});

test.for(["inline", "maps/lib.js.map"])("a file's own source map, %s, is kept", async (where) => {
  const source = `type Gone = 1;\n\n${logging("Up")}MLOG_INFO(Up); console.log(new Error("here").stack);`;
  const sourcefile = where === "inline" ? "src/lib.ts" : "../src/lib.ts";
  const { code, map } = await transform(source, {
    loader: "ts",
    sourcemap: true,
    sourcefile,
    minifyWhitespace: true,
  });
  const url = where === "inline" ? `data:application/json;base64,${btoa(map)}` : where;
  const app = new Scratch({
    "lib.js": `${code}//# sourceMappingURL=${url}\n`,
    "maps/lib.js.map": map,
  });
  await app.build("lib.js", {}, { sourcemap: true });
  expect(succeed(app, ["--enable-source-maps", "out/lib.js"])).toContain(
    app.path("src/lib.ts:5:28"),
  );
});

test("a compiler's output gets the IDs and lines of its sources, if they are there", async () => {
  const app = new Scratch(APP);
  const compile = {
    bundle: false,
    packages: undefined,
    outdir: "dist",
    sourcemap: true,
    plugins: [],
  };
  await app.build(["src/main.ts", "src/secret-link.ts"], {}, compile);
  await app.build("dist/main.js");
  succeed(app, ["out/main.js"]);
  expect(logOf(app)).toEqual(APP_LOG);
  expect(app.read("mlog.map.json")).toBe(await referenceMap(APP));

  rmSync(app.path("src"), { recursive: true });
  await app.build("dist/main.js");
  succeed(app, ["out/main.js"]);
  expect(logOf(app)[0]).toMatch(/^dist\/main\.js:\d+ Detail number 7$/);
});

test("a watcher writes a complete map after the map is deleted, and survives an error", async (t) => {
  const app = new Scratch({
    "main.ts": `import "./a.js";\n${logging("Main")}`,
    "a.ts": logging("Old"),
  });
  const errors = [];
  const observer = {
    name: "observer",
    setup: (host) => host.onEnd((result) => void errors.push(result.errors.length)),
  };
  const watcher = await context({
    ...{
      absWorkingDir: app.folder,
      entryPoints: ["main.ts"],
      outdir: "out",
      bundle: true,
      logLevel: "silent",
    },
    plugins: [mlog(), observer],
  });
  t.onTestFinished(() => watcher.dispose());
  await watcher.watch();
  await eventually(() => errors.at(-1)).toBe(0);
  app.write({ "a.ts": MISUSE });
  await eventually(() => errors.at(-1)).toBe(1);
  rmSync(app.path("mlog.map.json"));
  app.write({ "a.ts": logging("Newer") });
  await eventually(() => errors.at(-1)).toBe(0);
  expect(sitesOf(app)).toEqual(["a.ts:2 Newer", "main.ts:3 Main"]);

  app.write({ "a.ts": "" });
  await watcher.rebuild();
  await eventually(() => sitesOf(app)).toEqual(["main.ts:3 Main"]);
});

const loading = (loader) => ({
  name: "other",
  setup: (host) =>
    host.onLoad({ filter: /a\.ts$/ }, ({ path }) => ({ contents: readFileSync(path), loader })),
});

test.for([true, false])(
  "another plugin that loads a file first is an error (bundle: %s)",
  async (bundle) => {
    const app = new Scratch({ "a.ts": logging("Up") });
    const building = app.build("a.ts", {}, { bundle, plugins: [loading("ts"), mlog()] });
    expect(await failureOf(building)).toMatchObject([
      {
        text: expect.stringContaining("macros were left untransformed"),
        location: { file: "a.ts", line: 2 },
      },
    ]);
  },
);

test("other plugins may load a file as text, and still get the files without macros", async () => {
  const app = new Scratch({ "a.ts": logging("Up"), "plain/a.ts": "not { a script" });
  await app.build("a.ts", {}, { plugins: [loading("text"), mlog()] });
  expect(app.read("out/a.js")).toContain("MLOG_INFO(Up)");
  await app.build("plain/a.ts", {}, { plugins: [mlog(), loading("text")] });
  expect(app.read("out/a.js")).toContain("not { a script");
});

test("TypeScript is loaded only once a file has a macro", () => {
  const script = `require("esbuild")
  .build({ entryPoints: ["main.ts"], outdir: "out", plugins: [require("mlog-ts/esbuild")()] })
  .then(() => console.log(Object.keys(require.cache).some((path) => path.endsWith("typescript.js"))));`;
  const app = appWith({ "build.cjs": script, "main.ts": DUMP, "tsconfig.json": "{}" }, "esbuild");
  expect(succeed(app, ["build.cjs"])).toBe("false\n");
  expect(existsSync(app.path("mlog.map.json"))).toBe(true);
  app.write({ "main.ts": logging("Up_and_running") });
  expect(succeed(app, ["build.cjs"])).toBe("true\n");
});
