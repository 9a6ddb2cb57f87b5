import { mkdirSync } from "node:fs";
import { expect, test } from "vitest";
import { Scratch } from "../support/project.js";
import { DUMP, mlog, refresh, source, textsOf } from "./support.js";

test("a packed library's records decode with the application's map", async () => {
  const manifest = { name: "@acme/radio", version: "1.0.0", type: "module", main: "out/index.js" };
  const library = new Scratch({
    "package.json": JSON.stringify({ ...manifest, files: ["out", "mlog.map.json"] }),
    ".gitignore": "out\nmlog.map.json\n",
    "src/index.ts": source(
      "MLOG_TAG(Radio);",
      "export const tune = (hz: number) => MLOG_INFO(`Tuned to ${hz}`);",
    ),
  });
  await library.build("src/index.ts");
  expect(library.run("npm", ["pack"]).status).toBe(0);

  const app = new Scratch({
    "package.json": JSON.stringify({
      name: "app",
      type: "module",
      dependencies: { "@acme/radio": "1" },
    }),
    "main.ts": source(
      'import { tune } from "@acme/radio";',
      "MLOG_INFO(Starting);",
      "tune(868);",
      DUMP,
    ),
  });
  const installed = app.path("node_modules/@acme/radio");
  mkdirSync(installed, { recursive: true });
  app.run("tar", [
    "-xzf",
    library.path("acme-radio-1.0.0.tgz"),
    "-C",
    installed,
    "--strip-components=1",
  ]);

  for (const packages of ["external", "bundle"]) {
    await app.build("main.ts", {}, { packages });
    expect(app.node(["out/main.js"]).stderr).toBe("");
    const { records } = app.records("dump.bin", "--map", "mlog.map.json");
    expect(records).toMatchObject([
      { msg: "Starting", file: "main.ts" },
      { msg: "Tuned to 868", tag: "Radio", file: "src/index.ts", line: 3, function: "tune" },
    ]);
  }
  expect(mlog(app, "extract", "--check")).toMatchObject({ status: 0, stderr: "" });
});

/** The files of a library that is installed in `folder`, and logs `text`. */
function installed(folder, text, manifest = {}) {
  const json = JSON.stringify({ name: folder.split("/").at(-1), ...manifest });
  const library = new Scratch({ "package.json": json, "index.js": source(`MLOG_INFO(${text});`) });
  refresh(library);
  const map = manifest.mlog?.map ?? "mlog.map.json";
  return { [`${folder}/package.json`]: json, [`${folder}/${map}`]: library.read(map) };
}

test("maps are found at any depth, in two versions, and where package.json says", () => {
  const app = new Scratch({
    "package.json":
      '{ "name": "app", "dependencies": { "a": "*" }, "devDependencies": { "b": "*" } }',
    ...installed("node_modules/a", "A", { dependencies: { b: "*" }, devDependencies: { c: "*" } }),
    ...installed("node_modules/a/node_modules/b", "Old_b", { mlog: { map: "dist/sites.json" } }),
    ...installed("node_modules/b", "New_b", { peerDependencies: { a: "*", absent: "*" } }),
    ...installed("node_modules/c", "Unused"),
  });
  refresh(app);
  expect(textsOf(app)).toEqual(["A", "New b", "Old b"]);

  app.write(installed("node_modules/b", "Newer_b"));
  refresh(app);
  expect(textsOf(app)).toEqual(["A", "Newer b", "Old b"]);

  app.write({ "node_modules/b/mlog.map.json": "{" });
  expect(() => refresh(app)).toThrow("node_modules/b/mlog.map.json is not an MLOG map");
});
