// The public function, as the author of an adapter calls it.
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { transformSync } from "esbuild";
import { transform } from "mlog-ts/transformer";
import { expect, test } from "vitest";
import { root, Scratch } from "../support/project.js";

const { originalPositionFor, TraceMap } = createRequire(`${root}/`)("@jridgewell/trace-mapping");

const CODE = `import { MLOG_DEBUG, MLOG_INFO } from "mlog-ts";
interface Unused { side: number }
const port: number = 80;
MLOG_DEBUG(Some_detail);
MLOG_INFO(\`Listening on \${port}\`); console.log(port);
`;

function setUp(code = CODE) {
  const app = new Scratch({ "src/main.ts": code });
  const run = (options = {}, text = code) =>
    transform(text, "src/main.ts", { root: app.folder, ...options });
  const sites = () => JSON.parse(app.read("mlog.map.json")).sites;
  return { app, run, sites };
}

function originOf({ code, map }, text) {
  const before = code.slice(0, code.indexOf(text)).split("\n");
  const position = { line: before.length, column: before.at(-1).length };
  const { line, column } = originalPositionFor(new TraceMap(map), position);
  return [line, column];
}

test("it gives code, a source map and the files to watch, and writes the map", () => {
  const { app, run, sites } = setUp();
  const result = run();
  expect(result.code).not.toMatch(/MLOG_|Listening|Some_detail/);
  expect(result.code).toContain("const port: number = 80;");
  const ids = [...result.code.matchAll(/\$\d\((\d+)/g)].map(([, id]) => id);
  expect(ids.map((id) => sites()[id].text)).toEqual(["Some detail", "Listening on %s"]);
  expect(originOf(result, "console.log")).toEqual([5, 35]);
  expect(result.map.sources).toEqual([app.path("src/main.ts")]);
  expect(result.dependencies).toEqual([app.path("package.json"), app.path("mlog.map.json")]);
  expect(createRequire(import.meta.url)("mlog-ts/transformer").transform).toBeTypeOf("function");
});

test("a caller may change what it got", () => {
  const { run } = setUp();
  const first = run();
  const copy = structuredClone(first);
  first.map.sources[0] = "changed";
  first.warnings.push("changed");
  expect(run()).toEqual(copy);
});

test("code without macros comes back as it is", () => {
  expect(setUp("export {};").run()).toMatchObject({ code: "export {};", map: null, warnings: [] });
});

test("after another compiler, the IDs and the source map are those of the original", () => {
  const { run, sites } = setUp();
  run();
  const direct = sites();
  const compiled = transformSync(CODE, { loader: "ts", sourcemap: true, sourcefile: "main.ts" });
  const result = run({ sourceMap: compiled.map }, compiled.code);
  expect(sites()).toEqual(direct);
  for (const id of Object.keys(direct)) expect(result.code).toContain(id);
  expect(originOf(result, "console.log")).toEqual([5, 35]);
});

test("options come from the call and from package.json as it is now", () => {
  const { app, run } = setUp();
  const calls = (result) => result.code.match(/\$on/g)?.length ?? 0;
  expect([calls(run()), calls(run({ level: "info" }))]).toEqual([2, 1]);
  app.write({ "package.json": '{ "name": "app", "mlog": { "level": "off" } }' });
  expect([calls(run()), calls(run({ level: "info" }))]).toEqual([0, 1]);
});

test("a deleted map comes back at the next call", () => {
  const { app, run, sites } = setUp();
  run();
  const whole = sites();
  rmSync(app.path("mlog.map.json"));
  run();
  expect(sites()).toEqual(whole);
});

test("warnings are returned, and errors are thrown with their place", () => {
  const start = 'import { MLOG_INFO } from "mlog-ts";\nlet n = 0;\n';
  expect(setUp(`${start}MLOG_INFO(\`\${n++}\`);`).run().warnings).toEqual([
    expect.stringContaining("main.ts:3:14: warning: this side effect"),
  ]);
  const { run } = setUp(`${start}MLOG_INFO(n);`);
  for (const _ of [1, 2]) expect(run).toThrow(/main\.ts:3:11: error: `n` is a variable/);
  expect(() => run({ levle: "info" })).toThrow(/"levle"/);
  expect(() => transform(Buffer.from(""), "a.js")).toThrow(/takes two strings/);
});
