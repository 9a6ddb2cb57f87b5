import { existsSync, readdirSync, statSync } from "node:fs";
import { expect, test } from "vitest";
import { Project } from "../../packages/transformer/src/project/project.js";
import { root, Scratch } from "../support/project.js";
import { mlog, refresh, source } from "./support.js";

const FILE = "mlog-symbols.d.ts";

function declaredIn(app, file = FILE) {
  return app.read(file).match(/(?<=declare var )[^:]+/g) ?? [];
}

function symbolsFiles(app) {
  const folders = ["", "src/", "src/net/", "test/"];
  return folders.map((folder) => folder + FILE).filter((file) => existsSync(app.path(file)));
}

test("stock tsc 5, 6 and 7 accept bare symbols, globals among them, and still report a typo", () => {
  const compilerOptions = { module: "nodenext", lib: ["es2022"], types: ["host"], noEmit: true };
  const app = new Scratch({
    "tsconfig.json": JSON.stringify({
      compilerOptions: { ...compilerOptions, strict: true },
      include: ["src", "test"],
    }),
    "node_modules/@types/host/index.d.ts": "declare class Radio { on(): void }",
    "src/env.d.ts": "declare const Version: string;",
    "src/main.ts": source(
      // Without the DOM library, Storage is no global, and Partial is only a type.
      "MLOG_TAG(Storage);",
      ...["Link_is_up", "Größe", "Error", "Radio", "Version", "Partial"].map(
        (each) => `MLOG_INFO(${each});`,
      ),
      "new Radio().on(); new Error(Version.trim());",
      "console_log(Link_is_up);",
    ),
    "test/main.ts": source("MLOG_INFO(Link_is_up);"),
  });
  refresh(app);
  expect(declaredIn(app, `src/${FILE}`)).toEqual(["Größe", "Link_is_up", "Partial", "Storage"]);
  for (const name of ["typescript5", "typescript", "typescript7"]) {
    const { stdout } = app.node([`${root}/test/node_modules/${name}/bin/tsc`]);
    expect(stdout, name).toBe("src/main.ts(10,1): error TS2304: Cannot find name 'console_log'.\n");
  }
});

const VITE = { files: [], references: [{ path: "./tsconfig.app.json" }] };

test.for([
  ["no include", { "tsconfig.json": {} }, [FILE]],
  ["a pattern for the top", { "tsconfig.json": { include: ["src", "*.d.ts"] } }, [FILE]],
  ["a deep pattern", { "tsconfig.json": { include: ["src/net/**/*.ts"] } }, [`src/net/${FILE}`]],
  ["an exclude", { "tsconfig.json": { exclude: ["*.d.ts"] } }, [`src/${FILE}`]],
  ["a list of files", { "tsconfig.json": { files: ["src/net/a.ts"] } }, [FILE]],
  ["a list that has it", { "tsconfig.json": { files: [`src/${FILE}`] } }, [`src/${FILE}`]],
  ["a nested tsconfig", { "tsconfig.json": {}, "src/tsconfig.json": {} }, [`src/${FILE}`]],
  ["a jsconfig", { "jsconfig.json": {} }, [FILE]],
  ["no tsconfig", {}, []],
  ["a tsconfig that Next.js is about to write", { "next.config.mjs": {} }, [FILE]],
  [
    "references and a base",
    {
      "tsconfig.json": VITE,
      "tsconfig.base.json": {},
      "tsconfig.app.json": { extends: "./tsconfig.base.json", include: ["src"] },
    },
    [`src/${FILE}`],
  ],
  [
    "an inherited include",
    { "tsconfig.json": { extends: "./.kit/base.json" }, ".kit/base.json": { include: ["../src"] } },
    [`src/${FILE}`],
  ],
])("with %s, the file lands where it is seen", ([, configs, expected]) => {
  const app = new Scratch({ "src/net/a.ts": source("MLOG_INFO(Link_is_up);") });
  for (const [name, json] of Object.entries(configs)) {
    app.write({ [name]: `\uFEFF// A comment\r\n${JSON.stringify(json)}` });
  }
  refresh(app);
  expect(symbolsFiles(app)).toEqual(expected);
});

test("a monorepo's one tsconfig counts for the packages that it includes", () => {
  const app = new Scratch({ "tsconfig.json": '{ "include": ["packages/*/src"] }' });
  for (const folder of ["packages/a", "tools/b"]) {
    app.write({
      [`${folder}/package.json`]: '{ "name": "inner" }',
      [`${folder}/src/a.ts`]: source("MLOG_INFO(Link_is_up);"),
    });
    refresh({ folder: app.path(folder) });
  }
  expect(readdirSync(app.path("packages/a/src"))).toEqual(["a.ts", FILE]);
  expect(readdirSync(app.path("tools/b"), { recursive: true }).join()).not.toContain(FILE);
});

test("the file is written only when its names change, moves with include, and goes with the last", () => {
  const app = new Scratch({ "tsconfig.json": "{}", "src/a.ts": source('MLOG_INFO("Text");') });
  function build(...lines) {
    app.write({ "src/a.ts": source(...lines) });
    refresh(app);
    return symbolsFiles(app);
  }
  expect(build('MLOG_INFO("Text");')).toEqual([]);
  expect(build("MLOG_INFO(Link_up);", "MLOG_INFO(Link_down);")).toEqual([FILE]);
  const { ino } = statSync(app.path(FILE));
  build("MLOG_INFO(Link_down);", "MLOG_INFO(Link_up);");
  expect(statSync(app.path(FILE)).ino).toBe(ino);

  app.write({ "tsconfig.json": '{ "include": ["src"] }' });
  expect(build("MLOG_INFO(Link_up);")).toEqual([`src/${FILE}`]);
  expect(declaredIn(app, `src/${FILE}`)).toEqual(["Link_up"]);
  expect(build()).toEqual([]);
});

test("a file that tsconfig lists is emptied and not deleted", () => {
  const app = new Scratch({
    "tsconfig.json": JSON.stringify({ files: ["a.ts", FILE] }),
    "a.ts": source("MLOG_INFO(Link_up);"),
  });
  refresh(app);
  app.write({ "a.ts": "" });
  refresh(app);
  expect(declaredIn(app)).toEqual([]);
});

test("a build that has seen only some sources keeps the symbols of the others", () => {
  const app = new Scratch({ "tsconfig.json": "{}", "a.ts": source("MLOG_INFO(From_a);") });
  refresh(app);
  const project = new Project(app.folder);
  project.scan(app.path("b.ts"), source("MLOG_INFO(From_b);"));
  project.writeMap();
  expect(declaredIn(app)).toEqual(["From_a", "From_b"]);
});

test("after lib changes, mlog extract finds out anew which names are globals", () => {
  const config = (...lib) => JSON.stringify({ compilerOptions: { lib, types: [] } });
  const app = new Scratch({
    "tsconfig.json": config("es2015"),
    "a.ts": source("MLOG_TAG(Proxy);"),
  });
  refresh(app);
  expect(declaredIn(app)).toEqual([]);
  app.write({ "tsconfig.json": config("es5") });
  expect(mlog(app, "extract").status).toBe(0);
  expect(declaredIn(app)).toEqual(["Proxy"]);
});

test("a user's own file of that name is not overwritten", () => {
  const app = new Scratch({
    "tsconfig.json": "{}",
    "a.ts": source("MLOG_INFO(Link_up);"),
    [FILE]: "type Mine = 1;",
  });
  expect(() => refresh(app)).toThrow("was not written by MLOG");
  expect(app.read(FILE)).toBe("type Mine = 1;");
});

test("a file with merge conflicts is written anew", () => {
  const app = new Scratch({ "tsconfig.json": "{}", "a.ts": source("MLOG_INFO(Link_up);") });
  refresh(app);
  const clean = app.read(FILE);
  app.write({ [FILE]: clean.replace(/^declare.*/m, "<<<<<<< HEAD\n$&\n=======\n>>>>>>> theirs") });
  refresh(app);
  expect(app.read(FILE)).toBe(clean);
});
