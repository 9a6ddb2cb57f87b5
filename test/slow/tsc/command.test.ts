// What `mlog tsc` says and how it ends, held against tsc itself.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { siteId, siteKey } from "../../../packages/transformer/src/sites/id.js";
import { root } from "../../support/project.js";
import { App, logging, PLAIN_TSC } from "../../tsc/app.js";

const outcome = ({ status, stdout, stderr }) => ({ status, stdout, stderr });

test.for([[], ["--pretty", "--noEmitOnError"]])(
  "real errors read as tsc's own, with %j",
  (args) => {
    // tsc has only ten spelling suggestions to give, and the symbols must not use them up.
    const names = Array.from({ length: 12 }, (_, i) => `Symbol_${i}`);
    const source = (quote) =>
      logging(`${names.map((name) => `MLOG_INFO(${quote}${name}${quote});`).join(" ")}
      const total: string = 1;
      MLOG_INFO(\`\${totl}\`);
      MLOG_ENSURE(Symbol_1, "a symbol is a name like any other here");`);
    const ours = new App({ "src/main.ts": source("") }).tsc(...args);
    const plain = new App({ "src/main.ts": source('"') }).node([PLAIN_TSC, ...args]);
    expect(outcome(ours)).toEqual(outcome(plain));
    expect(ours.stdout).toMatch(/TS2322[\s\S]*Did you mean 'total'[\s\S]*'Symbol_1'/);
    expect(ours.status).toBe(args.length ? 1 : 2);
  },
);

test("a symbol may be named like a global, a type, a namespace, a member or a missing library's", () => {
  const names = [
    "Date",
    "Shape",
    "Imported",
    "Intl",
    "string",
    "member",
    "require",
    "document",
    "Map",
    "describe",
  ];
  const app = new App({
    "src/types.ts": "export class Imported {}",
    "src/main.ts":
      logging(`import type { Imported } from "./types.js"; interface Shape {} MLOG_TAG(Error);
      class Owner { member = 1; run() { ${names.map((name) => `MLOG_INFO(${name});`).join(" ")} } }
      new Owner().run();`),
  });
  const { status, stderr } = app.tsc();
  const warned = [...stderr.matchAll(/`(\w+)` looks like a variable/g)].map((match) => match[1]);
  expect([status, warned]).toEqual([0, ["string", "member", "require", "document", "describe"]]);
  expect(app.log()).toEqual(names);
});

test("misuse is an error with the line, a caret and the way out, beside the type errors", () => {
  const app = new App({
    "src/main.ts": logging("const message: number = '';\nMLOG_INFO(message);"),
  });
  expect(outcome(app.tsc())).toEqual({
    status: 2,
    stderr: "",
    stdout: `src/main.ts(2,7): error TS2322: Type 'string' is not assignable to type 'number'.
src/main.ts(3,11): error TS77001: \`message\` is a variable, so its text is not known at build time
  3 | MLOG_INFO(message);
    |           ^^^^^^^
  To log its value, write MLOG_INFO(\`\${message}\`).
`,
  });
  const { stdout } = app.tsc("--pretty");
  expect(stdout.match(/MLOG_INFO\(message\)/g)).toHaveLength(1);
  expect(stdout).toMatch(/To log its value[\s\S]*~{7}[\s\S]*Found 2 errors/);
});

test.for([["--noCheck", "--incremental"], ["-b"]])("misuse fails every time, with %j", (args) => {
  const app = new App({
    "src/main.ts": `// @ts-nocheck\n${logging("export const f = MLOG_INFO;")}`,
  });
  for (let run = 0; run < 2; run++) {
    const { status, stdout } = app.tsc(...args);
    expect(stdout.match(/main\.ts\(3,18\): error TS77001/g)).toHaveLength(1);
    expect(status).not.toBe(0);
  }
});

test("a warning does not fail the build, and --map and --level stand among tsc's arguments", () => {
  const app = new App({
    "src/main.ts": logging("let i = 0; MLOG_DEBUG(`${i++}`); MLOG_INFO(Kept);"),
  });
  const { status, stderr } = app.tsc(
    "--noEmitOnError",
    "--level",
    "info",
    "-p",
    ".",
    "--map=logs/map.json",
    "--sourceMap",
    "--mapRoot",
    "maps",
  );
  expect(stderr).toMatch(/^src.main\.ts:2:26: warning: this side effect/);
  expect(status).toBe(0);
  expect(app.log("dist/main.js", "logs/map.json")).toEqual(["Kept"]);
  expect(app.read("dist/main.js")).toContain("maps/main.js.map");
});

test("a build that writes no output leaves the map that fits the old output", () => {
  const app = new App({ "src/main.ts": logging("MLOG_INFO(First);") });
  app.compile("--noEmit");
  expect(["dist", "mlog.map.json"].filter((name) => existsSync(app.path(name)))).toEqual([]);
  app.compile("--noEmitOnError");
  app.write({ "src/main.ts": logging("MLOG_INFO(Second); typo;") });
  expect(app.tsc("--noEmitOnError").status).toBe(1);
  expect(app.log()).toEqual(["First"]);
  app.write({ "src/main.ts": logging("MLOG_INFO(Second);") });
  app.compile("--noEmitOnError");
  expect(app.log()).toEqual(["Second"]);
});

test("two sites that hash alike are an error that names both", () => {
  const idOf = (file, text) =>
    siteId(
      siteKey({
        package: "app",
        file,
        function: "",
        level: "info",
        tag: "Global",
        text,
        fields: [],
      }),
      0,
    );
  const [inA, inB] = [new Map(), new Map()];
  let id;
  for (let n = 0; id === undefined; n++) {
    const ids = [idOf("src/a.ts", `a${n}`), idOf("src/b.ts", `b${n}`)];
    inA.set(ids[0], `a${n}`);
    inB.set(ids[1], `b${n}`);
    id = ids.find((each) => inA.has(each) && inB.has(each));
  }
  const app = new App({
    "src/a.ts": logging(`MLOG_INFO("${inA.get(id)}");`),
    "src/b.ts": logging(`MLOG_INFO("${inB.get(id)}");`),
  });
  for (const args of [["--noEmit"], ["-b"], ["-b"]]) {
    const { status, stdout } = app.tsc(...args);
    expect(stdout).toMatch(
      /^error TS77001: two sites hash[\s\S]*a\.ts:2:1[\s\S]*b\.ts:2:1[\s\S]*Change the text/,
    );
    expect(status).not.toBe(0);
  }
});

test("a wrong level is named, on the command line and in package.json", () => {
  const app = new App({
    "package.json": '{ "name": "app", "mlog": { "level": "loud" } }',
    "src/main.ts": logging("MLOG_INFO(Up);"),
  });
  expect(app.tsc("--level", "soft")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^mlog: "soft" .* is not a valid level.*\n$/),
  });
  expect(app.tsc("-b")).toMatchObject({
    stderr: "",
    stdout: expect.stringMatching(/^error TS77001: "loud" .* is not a valid level.*\n$/),
  });
});

test.for([["--showConfig"], ["--unknown"], ["-p", "missing"]])(
  "%j gives what tsc gives",
  (args) => {
    const app = new App({ "src/main.ts": "" });
    expect(outcome(app.tsc(...args))).toEqual(outcome(app.node([PLAIN_TSC, ...args])));
  },
);

test("--help adds our options to tsc's", () => {
  expect(new App({}).tsc("--help").stdout).toMatch(
    /--noEmit\n[\s\S]*--level <level>[\s\S]*Examples:/,
  );
});

test.for([
  ["typescript5", /^Version 5\./],
  ["typescript7", /^Version 6\./],
])("a project with %s gets %s", ([name, version]) => {
  const app = new App({});
  app.link("typescript", join(root, "test/node_modules", name));
  expect(app.tsc("--version").stdout).toMatch(version);
});

test("a stack shows the original line after a call that spans lines", () => {
  const app = new App({
    "src/main.ts": logging('MLOG_INFO(\n  "%s and %s",\n  1,\n  2,\n);\nthrow new Error();'),
  });
  app.compile("--sourceMap");
  expect(app.node(["--enable-source-maps", "dist/main.js"]).stderr).toMatch(/src.main\.ts:7:7/);
});
