// One program goes through every compiler, and then through one run of `mlog transform`.
import { createRequire } from "node:module";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { buildSync } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { mlog, sitesOf } from "../../commands/support.js";
import { root, Scratch } from "../../support/project.js";

const require = createRequire(import.meta.url);

const MAIN = `import { writeFileSync } from "node:fs";
import * as all from "mlog-ts";
import { dump, init, MLOG_DEBUG as debug, MLOG_ENSURE, MLOG_INFO, MLOG_INFO_VALUE, MLOG_TAG } from "mlog-ts";

MLOG_TAG(Net);
init({ clock: false });
export const port = 80;
enum Kind { Radio = 7 }

class Link {
  constructor(private readonly user: { id: number }) {
    MLOG_INFO(Twice);
  }
  // Compilers move this above the constructor's statement.
  early = MLOG_INFO(Twice);

  open = (a: number, b?: string) => {
    MLOG_INFO(\`\${a}\`);
    MLOG_INFO(\`\${a}\${b} and \${"and"} \${\`in\${a}\`} \${a + 1} \${"s".concat(b!)} 5%\`);
    debug(\`é😀 \${b?.length ?? 0} \` + "plus\\n" + \`\${port} \${Kind.Radio}\`);
    all.MLOG_WARN("%s %#x", (() => MLOG_INFO(Inner_call))(), this.user.id);
    MLOG_INFO_VALUE(\`Mixed \${a}\`, b as string, 1, 2, 3, 4);
    if (a > 5) MLOG_INFO(Same); else MLOG_INFO(Same);
    return MLOG_ENSURE(a === 1, One_only);
  };
}

function fail(): void {
  MLOG_INFO(
    \`Failing \${port}\`,
  ); throw new Error("here");
}

new Link({ id: 255 }).open(2, "b");
try {
  fail();
} catch (error) {
  console.log((error as Error).stack!.split("\\n")[1]);
}
const token = ["hunter", 2].join(""), rest = { token, port };
MLOG_INFO(\`Fields \${token}\`, { port, token, "a b": { key: token, port } });
MLOG_INFO(Spread, { kind: Kind.Radio, ...rest, [port]: 1 });
MLOG_INFO(Secret_beside_a_spread, { key: token, ...{ port }, ...rest, last: token });
writeFileSync("dump.bin", dump());
`;

const app = new Scratch({
  "src/main.ts": MAIN,
  "package.json": JSON.stringify({ name: "app", type: "module", mlog: { redact: ["token"] } }),
});
const input = app.path("src/main.ts");
const SOURCE = "../../src/main.ts";

function withMap({ code, map }) {
  const json = { ...(typeof map === "string" ? JSON.parse(map) : map), sources: [SOURCE] };
  return {
    "main.js": `${code}\n//# sourceMappingURL=main.js.map`,
    "main.js.map": JSON.stringify(json),
  };
}

const tsc = (name, options) => () => {
  const { outputText, sourceMapText } = require(name).transpileModule(MAIN, {
    fileName: "main.ts",
    compilerOptions: { sourceMap: true, esModuleInterop: true, ...options },
  });
  return withMap({ code: outputText.replace(/\/\/# source.*/, ""), map: sourceMapText });
};

const tsc7 = (flags) => (folder) => {
  const command = `${root}/test/node_modules/typescript7/bin/tsc`;
  const args = `src/main.ts --noCheck --rootDir src --outDir ${folder} ${flags}`.split(" ");
  expect(app.node([command, ...args]).stdout).toBe("");
};

const swc =
  (type, jsc, options = {}) =>
  () =>
    withMap(
      require("@swc/core").transformSync(MAIN, {
        filename: input,
        sourceMaps: true,
        module: { type },
        jsc: { parser: { syntax: "typescript" }, ...jsc },
        ...options,
      }),
    );

const babel = (env) => () =>
  withMap(
    require("@babel/core").transformSync(MAIN, {
      filename: input,
      sourceMaps: true,
      presets: [
        [require.resolve("@babel/preset-env"), env],
        require.resolve("@babel/preset-typescript"),
      ],
    }),
  );

const esbuild = (format) => (folder) => {
  const options = { bundle: true, packages: "external", platform: "node", sourcemap: "inline" };
  buildSync({ ...options, format, entryPoints: [input], outdir: app.path(folder) });
};

const COMPILERS = {
  "tsc7-esm": tsc7("--module esnext --sourceMap"),
  "tsc7-esm-inline": tsc7("--module esnext --inlineSourceMap --emitBOM --newLine crlf"),
  "tsc7-cjs": tsc7("--module commonjs --target es2015 --sourceMap"),
  "tsc7-cjs-roots": tsc7("--module commonjs --sourceMap --mapRoot /maps --sourceRoot /sources"),
  "tsc6-esm": tsc("typescript", { module: "esnext", target: "es2020" }),
  "tsc6-cjs-tslib": tsc("typescript", { module: "commonjs", importHelpers: true }),
  "tsc5-cjs-es5": tsc("typescript5", { module: "commonjs", target: "es5" }),
  "swc-esm": swc("es6", { target: "es2022" }),
  "swc-cjs-es5": swc("commonjs", { target: "es5" }),
  "swc-cjs-loose": swc("commonjs", { target: "es5", loose: true }),
  "swc-cjs-compact": swc("commonjs", { target: "es2022" }, { minify: true }),
  "babel-esm": babel({ modules: false, targets: { node: "20" } }),
  "babel-cjs-es5": babel({ modules: "cjs" }),
  "babel-cjs-loose": babel({ modules: "cjs", loose: true }),
  "esbuild-esm": esbuild("esm"),
  "esbuild-cjs": esbuild("cjs"),
};

function run(file) {
  const { status, stdout, stderr } = app.node(["--enable-source-maps", file]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  const { records } = app.records("dump.bin", "--map", "mlog.map.json");
  return { frame: stdout, records: records.map(({ writer, ...record }) => record) };
}

let expected;
let pluginMap;
beforeAll(async () => {
  await app.build("src/main.ts");
  expected = run("out/main.js").records;
  pluginMap = app.read("mlog.map.json");

  app.link("tslib");
  for (const [name, compile] of Object.entries(COMPILERS)) {
    const files = compile(`dist/${name}`) ?? {};
    if (name.includes("cjs")) files["package.json"] = '{ "type": "commonjs" }';
    for (const [file, text] of Object.entries(files)) app.write({ [`dist/${name}/${file}`]: text });
  }
  app.write({ "mlog.map.json": "" });
  expect(mlog(app, "transform", "dist")).toEqual({
    status: 0,
    stdout: "Rewrote 16 of 16 files; mlog.map.json has 15 sites.\n",
    stderr: "",
  });
});

test("the map is the one that the plugin writes", () => {
  expect(app.read("mlog.map.json")).toBe(pluginMap);
  expect(expected.map(({ line, msg }) => `${line} ${msg}`)).toEqual([
    "15 Twice",
    "12 Twice",
    "18 2",
    "19 2b and and in2 3 sb 5%",
    "20 é😀 1 plus\n80 7",
    "21 Inner call",
    "21 undefined 0xff",
    "22 Mixed 2 b 1 2 3 4",
    "23 Same",
    "24 ENSURE One only",
    "29 Failing 80",
    "41 Fields [Redacted]",
    "42 Spread",
    "43 Secret beside a spread",
  ]);
  expect(expected.slice(-3).map(({ fields }) => fields)).toEqual([
    {
      token_2: "[Redacted]",
      port: 80,
      token: "[Redacted]",
      "a b": { key: "[Redacted]", port: 80 },
    },
    { kind: 7, token: "[Redacted]", port: 80, 80: 1 },
    { key: "[Redacted]", port: 80, token: "[Redacted]", last: "[Redacted]" },
  ]);
});

test.for(Object.keys(COMPILERS))("%s logs what the plugin's build logs", (name) => {
  const { records, frame } = run(`dist/${name}/main.js`);
  expect(records).toEqual(expected);
  if (!name.includes("roots")) expect(frame).toContain("src/main.ts:31:12)");
  const code = app.read(`dist/${name}/main.js`).replace(/sourceMappingURL=.*/, "");
  expect(code).not.toMatch(/MLOG_|Twice|Failing|Inner_call|\bNet\b/);
});

test("a value keeps its place in the source map, and the map keeps its root", () => {
  const map = JSON.parse(app.read("dist/tsc7-cjs-roots/main.js.map"));
  expect(map).toMatchObject({ file: "main.js", sourceRoot: "/sources/", sources: ["main.ts"] });
  const lines = app.read("dist/tsc7-cjs-roots/main.js").split("\n");
  const line = lines.findIndex((each) => each.includes("this.user.id"));
  const column = lines[line].indexOf("this.user.id");
  expect(originalPositionFor(new TraceMap(map), { line: line + 1, column })).toMatchObject({
    line: 21,
    column: MAIN.split("\n")[20].indexOf("this.user.id"),
  });
  expect(Object.values(sitesOf(app)).map((site) => site.fields.join())).toContain("value1,user.id");
});

test("a byte-order mark and CRLF stay", () => {
  expect(app.read("dist/tsc7-esm-inline/main.js")).toMatch(/^\uFEFFimport [^\n]*\r\n/);
});

test("a second run changes nothing", () => {
  const read = () => Object.keys(COMPILERS).map((name) => app.read(`dist/${name}/main.js`));
  const before = read();
  expect(mlog(app, "transform", "dist")).toMatchObject({ status: 0, stderr: "" });
  expect(read()).toEqual(before);
  expect(app.read("mlog.map.json")).toBe(pluginMap);
});
