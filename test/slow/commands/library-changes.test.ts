// Libraries whose sites the application's map could miss.
import { cpSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { DUMP, mlog, source, textsOf } from "../../commands/support.js";
import { MLOG, Scratch } from "../../support/project.js";

const manifest = (name, others = {}) =>
  JSON.stringify({ name, type: "module", main: "index.js", ...others });

const working = (text) => source(`export const work = () => MLOG_INFO(${text});`);

function decoded(app, program) {
  expect(app.node(program).stderr).toBe("");
  return app.records("dump.bin", "--map", "mlog.map.json").messages;
}

test.for(["esbuild", "register"])("two versions of a library both decode, by %s", async (route) => {
  const app = new Scratch({
    "package.json": manifest("app", { dependencies: { radio: "2", panel: "1" } }),
    "node_modules/radio/package.json": manifest("radio", { version: "2.0.0" }),
    "node_modules/radio/index.js": working("New_radio"),
    "node_modules/panel/package.json": manifest("panel", { dependencies: { radio: "1" } }),
    "node_modules/panel/index.js": 'export { work } from "radio";',
    "node_modules/panel/node_modules/radio/package.json": manifest("radio", { version: "1.0.0" }),
    "node_modules/panel/node_modules/radio/index.js": working("Old_radio"),
    "main.js": `import { work } from "radio"; import * as panel from "panel";
      work(); panel.work(); ${DUMP}`,
    "other.js": 'import { work } from "radio"; work();',
  });
  const build = (entry) => app.build(entry, {}, { packages: "bundle" });
  const register = ["--import", "mlog-ts/register"];
  if (route === "esbuild") await build("main.js");
  const program = route === "esbuild" ? ["out/main.js"] : [...register, "main.js"];
  expect(decoded(app, program)).toEqual(["New radio", "Old radio"]);

  // A build that sees only one of the versions leaves the other's sites in the map.
  await build("other.js");
  expect(textsOf(app)).toEqual(["New radio", "Old radio"]);
});

async function builtLibrary(text, esbuildOptions = {}) {
  const library = new Scratch({
    "package.json": manifest("radio", { main: "out/index.js", dependencies: { "mlog-ts": "*" } }),
    "index.ts": working(text),
  });
  await library.build("index.ts", {}, esbuildOptions);
  return library;
}

function install(app, library, names) {
  for (const name of names)
    cpSync(library.path(name), app.path(`node_modules/radio/${name}`), { recursive: true });
}

const application = () =>
  new Scratch({
    "package.json": manifest("app", { dependencies: { radio: "*" } }),
    "main.ts": source('import { work } from "radio";', "MLOG_INFO(Started); work();", DUMP),
  });

test.for([
  ["as an ES module", {}],
  ["as minified CommonJS", { format: "cjs", minify: true }],
  ["with the runtime inside", { packages: "bundle", minify: true }],
])("a missing or stale map is named, of a library built %s", async ([, options]) => {
  const app = application();
  const library = await builtLibrary("Tuned", options);
  const said = () => [
    app.node([MLOG, "tsc", "--noCheck", "--lib", "es5", "--outDir", "dist", "main.ts"]).stderr,
    mlog(app, "extract").stderr,
    mlog(app, "extract", "--check").stderr,
  ];
  const saying = (text) => Array(3).fill(expect.stringContaining(text));

  install(app, library, ["package.json", "out"]);
  expect(said()).toEqual(saying("radio/mlog.map.json is missing, so the records of 1 site"));

  install(app, library, ["mlog.map.json"]);
  expect(said()).toEqual(["", "", ""]);

  install(app, await builtLibrary("Retuned", options), ["out"]);
  expect(said()).toEqual(saying("radio/mlog.map.json is stale"));
  // The application's author cannot mend an installed library.
  expect(mlog(app, "extract", "--check").status).toBe(0);
});

test("a change in a linked package makes the check fail, until the map is renewed", async () => {
  const library = await builtLibrary("Tuned");
  const app = application();
  app.link("radio", library.folder);
  expect(mlog(app, "extract").stderr).toBe("");
  expect(mlog(app, "extract", "--check")).toMatchObject({ status: 0, stderr: "" });

  library.write({ "index.ts": working("Retuned") });
  expect(mlog(app, "extract", "--check")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Retuned"),
  });

  await library.build("index.ts");
  mlog(app, "extract");
  expect(mlog(app, "extract", "--check")).toMatchObject({ status: 0, stderr: "" });
  expect(textsOf(app)).toEqual(["Retuned", "Started"]);
});

test("so does one in a linked package that the application's build transforms", async () => {
  const library = new Scratch({
    "package.json": manifest("radio", { main: "index.ts" }),
    "index.ts": working("Tuned"),
  });
  const app = application();
  app.link("radio", library.folder);
  await app.build("main.ts", {}, { packages: "bundle" });
  expect(mlog(app, "extract", "--check")).toMatchObject({ status: 0, stderr: "" });

  library.write({ "index.ts": working("Retuned") });
  expect(mlog(app, "extract", "--check").status).toBe(1);
  mlog(app, "extract");
  expect(textsOf(app)).toEqual(["Retuned", "Started"]);

  rmSync(library.path("index.ts"));
  mlog(app, "extract");
  expect(textsOf(app)).toEqual(["Started"]);
});
