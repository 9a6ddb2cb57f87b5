import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { expect, test } from "vitest";
import { MapKeeper } from "../../packages/transformer/src/project/map-keeper.js";
import { Project } from "../../packages/transformer/src/project/project.js";
import { MLOG, Scratch } from "../support/project.js";
import { mlog, refresh, source, textsOf } from "./support.js";

test("--check says what differs and writes nothing, and passes after extract", () => {
  const app = new Scratch({
    "tsconfig.json": "{}",
    "a.ts": source("MLOG_INFO(Link_up);", "MLOG_INFO(Link_down);"),
  });
  expect(mlog(app, "extract", "--check")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("mlog.map.json is missing\nmlog-symbols.d.ts is missing\n"),
  });
  expect(readdirSync(app.folder)).toEqual([
    "a.ts",
    "node_modules",
    "package.json",
    "tsconfig.json",
  ]);
  expect(mlog(app, "extract").stdout).toBe("mlog.map.json has 2 sites.\n");

  // A formatter's layout and git's line endings do not make either file stale.
  const map = JSON.stringify(JSON.parse(app.read("mlog.map.json")), null, "\t");
  const symbols = app.read("mlog-symbols.d.ts").replaceAll("\n", "\r\n");
  app.write({ "mlog.map.json": map, "mlog-symbols.d.ts": symbols });
  expect(mlog(app, "extract", "--check")).toMatchObject({ status: 0, stderr: "" });

  app.write({ "a.ts": source("", "MLOG_INFO(Link_up);", "MLOG_INFO(Link_lost);") });
  expect(mlog(app, "extract", "--check")).toEqual({
    status: 1,
    stdout: "",
    stderr: `mlog: mlog.map.json is stale:
  changed  a.ts:3:1 (app): "Link up": line was 2
  added    a.ts:4:1 (app): "Link lost"
  removed  a.ts:3:1 (app): "Link down"
mlog-symbols.d.ts is stale:
  added    Link_lost
  removed  Link_down
Run \`mlog extract\`, and commit what it writes.
`,
  });
  expect([app.read("mlog.map.json"), app.read("mlog-symbols.d.ts")]).toEqual([map, symbols]);
});

test("a misused macro fails extract, which then writes nothing", () => {
  const app = new Scratch({ "a.ts": source("MLOG_INFO();") });
  const { status, stderr } = mlog(app, "extract");
  expect(status).toBe(1);
  expect(stderr).toContain("a.ts:2:1: error: `MLOG_INFO` has no message");
  expect(existsSync(app.path("mlog.map.json"))).toBe(false);
});

test("extract works from a subfolder, takes --map, and tells of other packages' sites", () => {
  const app = new Scratch({ "src/a.ts": source("MLOG_INFO(Up);") });
  refresh(app, { map: "maps/app.json" });
  app.write({ "package.json": '{ "name": "renamed" }' });
  const { stdout } = app.node([MLOG, "extract", "--map", "maps/app.json"], {
    cwd: app.path("src"),
  });
  expect(stdout).toContain('It keeps those of "app" from earlier builds.');
  expect(textsOf(app, "maps/app.json")).toEqual(["Up", "Up"]);
});

test("sources are told from output, dependencies and ignored files", () => {
  const site = (name) => [name, source(`MLOG_INFO(${JSON.stringify(name)});`)];
  const sources = ["a.js", "src/b.mts", "src/build/c.tsx", "src/d.cjs", "src/e.ts", "tmp/kept.ts"];
  const others = [
    ...["dist/a.js", "coverage/a.js", "lib/a.js", "src/e.js", ".cache/a.js", "tmp/a.ts"],
    ...["node_modules/x/a.js", "inner/a.ts", "src/f.d.ts", "src/a.gen.ts", "README.md"],
  ];
  const app = new Scratch({
    ...Object.fromEntries([...sources, ...others].map(site)),
    "es/a.js": `${source('MLOG_INFO("Emitted");')}//# sourceMappingURL=a.js.map\n`,
    "tsconfig.build.json": '{ "compilerOptions": {\n// "outDir": "src",\n"outDir": "./lib" } }',
    ".gitignore": "\uFEFFtmp/*\r\n!tmp/kept.ts\r\n",
    "src/.gitignore": "*.gen.ts",
    "src/package.json": '{ "type": "module" }',
    "inner/package.json": '{ "name": "inner" }',
  });
  refresh(app);
  expect(textsOf(app)).toEqual(sources);
});

test("a source with a byte-order mark, CRLF or UTF-16 reads like a clean one", () => {
  const code = source("MLOG_INFO(`Größe ${n}\nof it`);");
  const utf16 = Buffer.from(`\uFEFF${code}`, "utf16le");
  const saved = [
    code,
    `\uFEFF${code}`,
    code.replaceAll("\n", "\r\n"),
    utf16,
    Buffer.from(utf16).swap16(),
  ];
  const maps = saved.map((contents) => {
    const app = new Scratch({ "a.ts": contents });
    refresh(app);
    return app.read("mlog.map.json");
  });
  expect(maps[0]).toContain("Größe %s\\nof it");
  expect(new Set(maps).size).toBe(1);
});

test("generated code that a build has seen stays current when a cache skips it", async () => {
  const generated = (symbol) => `${source(`MLOG_INFO(${symbol});`)}//# sourceMappingURL=a.js.map\n`;
  const app = new Scratch({
    "es/a.js": generated("One"),
    "tmp/a.js": generated("Two"),
    ".gitignore": "tmp",
  });
  await app.build(["es/a.js", "tmp/a.js"]);
  app.write({ "tmp/a.js": generated("Three") });
  refresh(app);
  expect(textsOf(app)).toEqual(["One", "Three"]);
});

test("a watcher's project follows files that are added, edited and deleted behind its back", () => {
  const app = new Scratch({ "a.ts": source("MLOG_INFO(A);"), "b.ts": source("MLOG_INFO(B);") });
  const keeper = new MapKeeper(new Project(app.folder));
  function rebuild() {
    keeper.update();
    return textsOf(app);
  }
  expect(rebuild()).toEqual(["A", "B"]);
  const before = statSync(app.folder).mtimeMs;
  rebuild();
  expect(statSync(app.folder).mtimeMs).toBe(before);

  app.write({ "a.ts": source("MLOG_INFO(A_edited);"), "c.ts": source("MLOG_INFO(C);") });
  rmSync(app.path("b.ts"));
  expect(rebuild()).toEqual(["A edited", "C"]);
});
