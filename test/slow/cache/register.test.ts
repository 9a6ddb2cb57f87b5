// What `register` may skip when little has changed, and what it may not.
import { readdirSync, rmSync, statSync, utimesSync } from "node:fs";
import { expect, test } from "vitest";
import { env } from "../../support/bundlers.js";
import { Scratch } from "../../support/project.js";

const logs = (...texts) =>
  `import { MLOG_INFO } from "mlog-ts";\n${texts.map((text) => `MLOG_INFO(${text});\n`).join("")}`;

const FILES = {
  "tsconfig.json": "{}",
  "main.js": `import { writeFileSync } from "node:fs";
    import { dump, MLOG_DEBUG } from "mlog-ts";
    import "./used.js";
    const pin = "hunter2";
    MLOG_DEBUG(Main_runs, { pin });
    writeFileSync("dump.bin", dump());`,
  "used.js": logs("Used_runs"),
  "src/unused.ts": logs("Never_imported"),
  // It runs in each thread, and notes each file that TypeScript is asked to parse.
  ".spy.cjs": `const Module = require("node:module");
    const load = Module._load;
    const note = (line) => require("node:fs").appendFileSync(".parsed", line + "\\n");
    Module._load = function (name, ...rest) {
      const loaded = load.call(this, name, ...rest);
      if (name !== "typescript") return loaded;
      note("TypeScript");
      const createSourceFile = (file, ...more) => (note(require("node:path").basename(file)), loaded.createSourceFile(file, ...more));
      return Object.create(loaded, { createSourceFile: { value: createSourceFile } });
    };`,
};

/** Runs the program. `parsed` is what TypeScript had to parse, or empty if it was not even loaded. */
function start(app, ...args) {
  app.write({ ".parsed": "" });
  const flags = ["--require", "./.spy.cjs", "--import", "mlog-ts/register"];
  const { status, stderr } = app.node([...flags, ...(args.length ? args : ["main.js"])], { env });
  expect(status, stderr).toBe(0);
  const { sites } = JSON.parse(app.read("mlog.map.json"));
  return {
    stderr,
    parsed: [...new Set(app.read(".parsed").split("\n").filter(Boolean))].sort(),
    mapped: Object.values(sites)
      .map(({ text }) => text)
      .sort(),
    log: app.decode(["dump.bin", "--format", "{msg} {fields}"]).stdout.trim().split(/\s*\n/),
  };
}

function warm(files = {}) {
  const app = new Scratch({ ...FILES, ...files });
  const first = start(app);
  expect(first.parsed).toContain("TypeScript");
  return { app, first };
}

test("with nothing changed, TypeScript is not loaded and the map is not written", () => {
  const { app, first } = warm();
  const { ino } = statSync(app.path("mlog.map.json"));
  expect(first.mapped).toEqual(["Main runs", "Never imported", "Used runs"]);
  expect(start(app)).toEqual({ ...first, parsed: [] });
  // As after a checkout, or a copy into an image.
  for (const name of Object.keys(FILES)) utimesSync(app.path(name), 1, 1);
  app.write({ "notes.txt": "no source" });
  expect(start(app)).toEqual({ ...first, parsed: [] });
  expect(statSync(app.path("mlog.map.json")).ino).toBe(ino);
});

test.for([
  [
    "under tsx",
    { "main.ts": 'import "./main.js"; import "./src/unused.js";' },
    "--import tsx main.ts",
  ],
  ["in CommonJS", { "a.cjs": 'require("mlog-ts").MLOG_INFO(From_require);' }, "a.cjs"],
])("%s, the second start does not load TypeScript either", ([, files, command]) => {
  const { app } = warm(files);
  app.link("tsx");
  const first = start(app, ...command.split(" "));
  expect(first.parsed).toContain("TypeScript");
  expect(start(app, ...command.split(" "))).toEqual({ ...first, parsed: [] });
});

test("after an edit, only that file is parsed, even if its size and time are the same", () => {
  const { app } = warm();
  utimesSync(app.path("src/unused.ts"), 1, 1);
  start(app);
  app.write({ "src/unused.ts": logs("Never_required") });
  utimesSync(app.path("src/unused.ts"), 1, 1);
  expect(start(app)).toMatchObject({
    parsed: ["TypeScript", "unused.ts"],
    mapped: ["Main runs", "Never required", "Used runs"],
  });
  expect(app.read("mlog-symbols.d.ts").match(/(?<=var )\w+/g)).toEqual([
    "Main_runs",
    "Never_required",
    "Used_runs",
  ]);
});

test("files that come and go are noticed, in new folders and through .gitignore too", () => {
  const { app } = warm({ ".gitignore": "hidden\n", "hidden/a.js": logs("Was_hidden") });
  app.write({ "src/deep/new.js": logs("Is_new") });
  expect(start(app).mapped).toContain("Is new");
  rmSync(app.path("src/unused.ts"));
  expect(start(app).mapped).toEqual(["Is new", "Main runs", "Used runs"]);
  app.write({ ".gitignore": "" });
  expect(start(app).mapped).toContain("Was hidden");
});

test("a map or symbols file that was deleted or replaced comes back whole", () => {
  const { app } = warm();
  for (const name of ["mlog.map.json", "mlog-symbols.d.ts"]) {
    const whole = app.read(name);
    rmSync(app.path(name));
    start(app);
    expect(app.read(name)).toBe(whole);
    app.write({ [name]: whole.replace(/.*Never.imported.*\n/, "") });
    start(app);
    expect(app.read(name)).toBe(whole);
  }
});

test("no rewrite outlives a change of `level`, `redact` or the package's name", () => {
  const { app, first } = warm();
  expect(first.log).toEqual(["Used runs", "Main runs pin=hunter2"]);
  const configure = (name, mlog) =>
    app.write({ "package.json": JSON.stringify({ name, type: "module", mlog }) });
  configure("app", { redact: ["pin"] });
  expect(start(app).log).toEqual(["Used runs", "Main runs pin=[Redacted]"]);
  configure("app", { level: "info" });
  expect(start(app).log).toEqual(["Used runs"]);
  configure("renamed", {});
  rmSync(app.path("mlog.map.json"));
  expect(start(app).log).toEqual(first.log);
  expect(app.read("mlog.map.json")).not.toContain('"app"');
});

test("a library that is installed later, or whose map changes, reaches the map", () => {
  const manifest = { name: "app", type: "module", dependencies: { radio: "1" } };
  const { app } = warm({ "package.json": JSON.stringify(manifest) });
  for (const [id, text] of [
    [70001, "Tuned"],
    [70002, "Tuned again"],
  ]) {
    const site = { text, level: "info", tag: "Global", package: "radio", file: "a.js" };
    const sites = { [id]: { ...site, line: 1, column: 1, function: "", fields: [] } };
    app.write({
      "node_modules/radio/package.json": '{ "name": "radio" }',
      "node_modules/radio/mlog.map.json": JSON.stringify({ format: "mlog-map", version: 1, sites }),
    });
    expect(start(app).mapped).toEqual(["Main runs", "Never imported", text, "Used runs"]);
  }
});

test("a warning is given at every start", () => {
  const { app, first } = warm({ "used.js": `let n = 0;\n${logs("`${n++}`")}` });
  expect(first.stderr).toContain("used.js:3:14: warning: this side effect");
  expect(start(app)).toEqual({ ...first, parsed: [] });
});

test("a cache that is damaged or cannot be written changes nothing", () => {
  const { app, first } = warm();
  const cache = "node_modules/.cache/mlog";
  const [name, ...others] = readdirSync(app.path(cache));
  expect(others).toEqual([]);
  const whole = app.read(`${cache}/${name}`);
  const cutLines = whole.replace(/.{9}$/gm, "");
  for (const damage of ["", "null", whole.slice(0, whole.length / 2), cutLines]) {
    app.write({ [`${cache}/${name}`]: damage });
    expect(start(app)).toMatchObject({ stderr: "", mapped: first.mapped, log: first.log });
    expect(start(app)).toEqual({ ...first, parsed: [] });
  }
  rmSync(app.path(cache), { recursive: true });
  app.write({ [cache]: "a file" });
  expect(start(app)).toEqual(first);
});
