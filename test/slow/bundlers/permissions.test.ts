// `register` under Node's permission model.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { appWith, env, logging, sitesOf } from "../../support/bundlers.js";
import { missing } from "../../support/needs.js";
import { root } from "../../support/project.js";
import { needNode } from "../versions/installed.js";

const NODE_24 = join(root, "test/slow/engines/conda/bin/node");
const WORKER = "--allow-worker";
const FILES = {
  // The search for libraries' maps looks for this one in every folder above the project.
  "package.json": '{ "name": "app", "type": "module", "devDependencies": { "absent": "1" } }',
  "main.js": `${logging("In_main")}import "./a.js"; console.log("ran");`,
  "a.js": logging("In_a"),
};
const SITES = ["a.js:2 In a", "main.js:2 In main"];
const RAN = { status: 0, stdout: "ran\n", stderr: "" };

const read = (path) => `--allow-fs-read=${path}`;
const write = (path) => `--allow-fs-write=${path}`;
const flagIn = (text) => /Add (\S+) to Node's options/.exec(text)?.[1].replaceAll('"', "");

function run(node, app, ...flags) {
  const isStable = app.run(node, ["--help"]).stdout.includes(" --permission");
  const model = isStable ? "--permission" : "--experimental-permission";
  const args = ["--no-warnings", model, ...flags, "--import", "mlog-ts/register", "main.js"];
  // The tests' compile cache would need permissions of its own.
  const { status, stdout, stderr } = app.run(node, args, { env: { ...env, NODE_OPTIONS: "" } });
  return { status, stdout, stderr };
}

describe.for([
  ["this Node", process.execPath],
  ["Node 24", NODE_24],
])("on %s", ([, path]) => {
  const nodeFor = (context) => (existsSync(path) ? path : missing(context, "Node 24"));

  test("it needs to read nothing above the project, and to write only the map", (context) => {
    const app = appWith(FILES);
    const reads = [read(join(root, "*")), read(app.path("*"))];
    const flags = [WORKER, ...reads, write(app.path("mlog.map.json*"))];
    expect(run(nodeFor(context), app, ...flags)).toEqual(RAN);
    expect(sitesOf(app)).toEqual(SITES);
  });

  test("the program runs though it may not write, and the flags that it names are enough", (context) => {
    const app = appWith({ ...FILES, "jsconfig.json": "{}" });
    const flags = [WORKER, read("*")];
    for (const name of ["mlog.map.json", "mlog-symbols.d.ts"]) {
      const result = run(nodeFor(context), app, ...flags);
      expect(result).toEqual({ ...RAN, stderr: expect.stringMatching(/^mlog: Node's perm.*\n$/) });
      expect(flagIn(result.stderr)).toBe(write(app.path(`${name}*`)));
      flags.push(flagIn(result.stderr));
    }
    expect(run(path, app, ...flags)).toEqual(RAN);
    expect(sitesOf(app)).toEqual(SITES);
  });

  test("a project that it may not read is named, with the flag", (context) => {
    const app = appWith(FILES);
    const allowed = [join(root, "*"), app.path("node_modules/*"), app.path("main.js")];
    const { status, stderr } = run(nodeFor(context), app, WORKER, ...allowed.map(read));
    expect(stderr).toContain(`does not let MLOG read ${app.path("package.json")}`);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect([status, flagIn(stderr)]).toEqual([1, read(app.path("*"))]);
  });
});

test("without --allow-worker it works, or on a Node that needs a thread it names that flag", () => {
  const app = appWith(FILES);
  const result = run(process.execPath, app, read("*"), write("*"));
  if (result.status === 0) expect(sitesOf(app)).toEqual(SITES);
  else expect(flagIn(result.stderr), result.stderr).toBe(WORKER);
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test("a Node that has hooks of both kinds needs no --allow-worker", (context) => {
  const app = appWith(FILES);
  expect(run(needNode(context, "24.3.0"), app, read("*"), write("*"))).toEqual(RAN);
  expect(sitesOf(app)).toEqual(SITES);
});

test("a symbols file that cannot be written is told once, and the program runs", () => {
  const app = appWith({ ...FILES, "jsconfig.json": "{}", "mlog-symbols.d.ts/in-the-way": "" });
  const result = app.node(["--import", "mlog-ts/register", "main.js"], { env });
  expect(result).toMatchObject({ ...RAN, stderr: expect.stringMatching(/^mlog: EISDIR.*\n$/) });
  expect(sitesOf(app)).toEqual(SITES);
});
