// Builds that skip work: the output is never stale, and the map is never short.
import { cpSync, existsSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { MLOG, root } from "../../support/project.js";
import { App, logging, PLAIN_TSC, tsconfig } from "../../tsc/app.js";

const main = (symbol) => logging(`import "./other.js"; MLOG_INFO(${symbol});`);
const FILES = { "src/main.ts": main("In_main"), "src/other.ts": logging("MLOG_DEBUG(In_other);") };

test.for([["--incremental", "--noEmitOnError"], ["-b"]])("%j redoes what it must", (args) => {
  const app = new App(FILES, { incremental: true });
  const written = () => statSync(app.path("dist/other.js")).mtimeMs;
  expect(app.node([PLAIN_TSC, args[0]]).stdout).toContain("Cannot find name");
  app.compile(...args);
  expect(app.log()).toEqual(["In other", "In main"]);

  const first = written();
  rmSync(app.path("mlog.map.json"));
  app.write({ "src/main.ts": main("A_new_symbol") });
  app.compile(...args);
  expect(app.texts()).toEqual(["A new symbol", "In other"]);

  app.write({ "mlog.map.json": "" });
  app.compile(...args);
  expect(app.texts()).toEqual(["A new symbol", "In other"]);
  expect(written()).toBe(first);

  app.compile(...args, "--level", "info");
  expect(app.log()).toEqual(["A new symbol"]);
});

test("an incremental build redoes every file when redact changes", () => {
  const app = new App(
    { "src/main.ts": logging("const pin = 7; MLOG_INFO(`Got ${pin}`);") },
    { incremental: true },
  );
  app.compile();
  expect(app.log()).toEqual(["Got 7"]);
  app.compile("--redact", "pin");
  expect(app.log()).toEqual(["Got [Redacted]"]);
});

test.for(["typescript", "typescript5"])(
  "-b on %s redoes a project that plain tsc left up to date",
  (name) => {
    const app = new App({ "src/main.ts": logging('MLOG_INFO("Plain text");') });
    app.link("typescript", join(root, "test/node_modules", name));
    expect(app.node(["node_modules/typescript/lib/tsc.js", "-b"]).status).toBe(0);
    app.compile("-b");
    expect(app.log()).toEqual(["Plain text"]);
    expect(app.tsc("-b", "--verbose").stdout).toContain("is up to date");
  },
);

/** An application that references a library, which is a package of its own. */
function solution(dependencies) {
  return new App({
    "package.json": JSON.stringify({ name: "app", type: "module", dependencies }),
    "tsconfig.json": tsconfig({}, { references: [{ path: "lib" }] }),
    "src/main.ts": logging('import "../lib/dist/index.js"; MLOG_INFO(In_app);'),
    "lib/package.json": '{ "name": "lib", "type": "module" }',
    "lib/tsconfig.json": tsconfig({ composite: true }),
    "lib/src/index.ts": logging("MLOG_INFO(In_lib);"),
  });
}

test.for([{}, { lib: "*" }])(
  "-b gives an application its references' sites, with dependencies %j",
  (dependencies) => {
    const app = solution(dependencies);
    app.link("lib", app.path("lib"));
    app.compile("-b");
    expect(app.log()).toEqual(["In lib", "In app"]);

    // The library's types stay the same, so the application is not built again.
    app.write({ "lib/src/index.ts": logging("MLOG_INFO(Changed);") });
    app.compile("-b");
    expect(app.texts()).toEqual(["In app", "Changed"]);

    for (const map of ["mlog.map.json", "lib/mlog.map.json"]) rmSync(app.path(map));
    app.compile("-b");
    expect([app.texts(), app.texts("lib/mlog.map.json")]).toEqual([
      ["In app", "Changed"],
      ["Changed"],
    ]);
  },
);

test("-b --dry and --clean write no map", () => {
  const app = new App(FILES);
  for (const flag of ["--dry", "--clean"]) expect(app.tsc("-b", flag).status).toBe(0);
  expect(existsSync(app.path("mlog.map.json"))).toBe(false);
});

test("--watch keeps the map whole, and outlives misuse and a deleted file", async () => {
  const app = new App(FILES);
  const { waitFor, child } = app.start([MLOG, "tsc", "--watch", "--listEmittedFiles"]);
  await waitFor(/Found 0 errors/);
  rmSync(app.path("mlog.map.json"));
  app.write({ "src/main.ts": main("Edited") });
  await waitFor(/change detected[\s\S]*main\.js[\s\S]*Found 0 errors/);
  expect(app.log()).toEqual(["In other", "Edited"]);

  app.write({ "src/main.ts": main("1 + 1") });
  await waitFor(/TS77001[\s\S]*Found 1 error/);
  rmSync(app.path("src/other.ts"));
  app.write({ "src/main.ts": logging("MLOG_INFO(Alone);") });
  await waitFor(/TS77001[\s\S]*Found 0 errors/);
  expect(app.texts()).toEqual(["Alone"]);
  child.kill();
});

test("-b --watch carries a library's new site into the application's map", async () => {
  const app = solution({});
  const { waitFor, child } = app.start([MLOG, "tsc", "-b", "--watch"]);
  await waitFor(/Found 0 errors/);
  // The watchers are set up only after that line, so the edit is made until it is seen.
  await expect
    .poll(
      () => {
        const texts = app.texts();
        if (!texts.includes("Changed"))
          app.write({ "lib/src/index.ts": logging("MLOG_INFO(Changed);") });
        return texts;
      },
      { interval: 1500, timeout: 150_000 },
    )
    .toEqual(["In app", "Changed"]);
  child.kill();
});

test("a library is built, packed and installed, and the application's map decodes both", () => {
  const library = new App(
    {
      "package.json":
        '{ "name": "lib", "version": "1.0.0", "main": "dist/index.js", "files": ["dist", "mlog.map.json"] }',
      "src/index.ts": logging(
        "MLOG_TAG(Lib); export function work(n: number) { MLOG_INFO(`Library at ${n}`); }",
      ),
    },
    { declaration: true },
  );
  library.compile();
  expect(library.run("npm", ["pack", "--offline"]).status).toBe(0);
  expect(library.run("tar", ["xzf", "lib-1.0.0.tgz"]).status).toBe(0);

  const app = new App({
    "package.json": '{ "name": "app", "type": "module", "dependencies": { "lib": "1.0.0" } }',
    "src/main.ts": logging('import { work } from "lib"; work(7); MLOG_INFO(Application);'),
  });
  cpSync(library.path("package"), app.path("node_modules/lib"), { recursive: true });
  app.compile();
  expect(app.log()).toEqual(["Library at 7", "Application"]);
});
