import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import {
  APP,
  APP_LOG,
  APP_STACK,
  appWith,
  env,
  expectMisuse,
  logging,
  logOf,
  MISUSE,
  referenceMap,
  SIDE_EFFECT,
  sitesOf,
  succeed,
} from "../../support/bundlers.js";
import { missing } from "../../support/needs.js";
import { root } from "../../support/project.js";
import { needNode } from "../versions/installed.js";

const MLOG = ["--import", "mlog-ts/register"];
const TSX = ["--import", "tsx"];
const NODE_24 = join(root, "test/slow/engines/conda/bin/node");
const dumpTo = (file) => `process.getBuiltinModule("fs").writeFileSync("${file}", dump());`;
const requiring = (symbol) =>
  `const { dump, MLOG_INFO } = require("mlog-ts");\nMLOG_INFO(${symbol});\n`;

describe.for([
  ["this Node", process.execPath],
  ["Node 24", NODE_24],
])("on %s", ([, node]) => {
  const nodeFor = (context) => (existsSync(node) ? node : missing(context, "Node 24"));

  test("ESM, CommonJS and workers are rewritten, and a stack has the right column", (context) => {
    const app = appWith({
      "main.js": `import { Worker } from "node:worker_threads";
import { dump, MLOG_INFO } from "mlog-ts";
import "./a.cjs";
MLOG_INFO(In_main); console.log(new Error("here").stack);
${dumpTo("dump.bin")}
for (const name of ["./worker.js", "./worker.cjs"]) new Worker(name);`,
      "a.cjs": `${requiring("In_a")}require("./b.cjs"); require("./c.js");`,
      "b.cjs": `${requiring("In_b").trim()} console.log(new Error("here").stack);`,
      "c.js": logging("In_c"),
      "worker.js": `${logging("In_worker")}import { dump } from "mlog-ts"; ${dumpTo("esm.bin")}`,
      "worker.cjs": requiring("In_worker") + dumpTo("cjs.bin"),
    });
    const output = succeed(app, ["--enable-source-maps", ...MLOG, "main.js"], nodeFor(context));
    expect(output).toMatch(/b\.cjs:2:30\b[\s\S]*main\.js:4:33\b/);
    expect(output).not.toMatch(/warning/i);
    expect(logOf(app)).toEqual([
      "a.cjs:2 In a",
      "b.cjs:2 In b",
      "c.js:2 In c",
      "main.js:4 In main",
    ]);
    expect(logOf(app, "esm.bin")).toEqual(["worker.js:2 In worker"]);
    expect(logOf(app, "cjs.bin")).toEqual(["worker.cjs:2 In worker"]);
  });

  test.for([
    ["module", "before", [...MLOG, ...TSX]],
    ["module", "after", [...TSX, ...MLOG]],
    ["commonjs", "before", [...MLOG, ...TSX]],
    ["commonjs", "after", [...TSX, ...MLOG]],
  ])(
    "in a %s package, %s tsx, IDs and lines are the original's",
    async ([type, , flags], context) => {
      const app = appWith({ ...APP, "package.json": JSON.stringify({ name: "app", type }) }, "tsx");
      expect(succeed(app, [...flags, "src/main.ts"], nodeFor(context))).toMatch(APP_STACK);
      expect(logOf(app)).toEqual(APP_LOG);
      expect(app.read("mlog.map.json")).toBe(await referenceMap(APP));
    },
  );

  test("a .cts file, which tsx reads without asking the hooks before it, is rewritten", (context) => {
    const main = `import { dump } from "mlog-ts"; import { one } from "./a.cts"; console.log(one); ${dumpTo("dump.bin")}`;
    const app = appWith(
      { "main.ts": main, "a.cts": `${logging("In_a")}export const one: number = 1;` },
      "tsx",
    );
    expect(succeed(app, [...MLOG, ...TSX, "main.ts"], nodeFor(context))).toBe("1\n");
    expect(logOf(app)).toEqual(["a.cts:2 In a"]);
  });

  test("--require works too", (context) => {
    const app = appWith({
      "main.cjs": `${requiring("In_main")}import("./a.js").then(() => { ${dumpTo("dump.bin")} });`,
      "a.js": logging("In_a"),
    });
    succeed(app, ["--require", "mlog-ts/register", "main.cjs"], nodeFor(context));
    expect(logOf(app)).toEqual(["main.cjs:2 In main", "a.js:2 In a"]);
  });

  test("misuse stops the program, and a side effect is one warning", (context) => {
    const app = appWith({ "main.js": MISUSE });
    expectMisuse(app, [...MLOG, "main.js"], nodeFor(context));
    app.write({ "main.js": SIDE_EFFECT });
    expect(succeed(app, [...MLOG, "main.js"], node).match(/3:15: warning/g)).toHaveLength(1);
  });

  test("a warning that meets a full pipe neither stops the program nor is lost", (context) => {
    const app = appWith({
      "a.js": SIDE_EFFECT,
      // Nothing drains the child's stderr before its import has ended.
      "main.js": `import { spawn } from "node:child_process";
        import { existsSync } from "node:fs";
        const child = spawn(process.execPath, [...process.execArgv, "noisy.js"]);
        for (const end = Date.now() + 60_000; !existsSync("imported") && Date.now() < end; );
        child.stderr.pipe(process.stdout);
        child.on("exit", (status) => { process.exitCode = status; });`,
      "noisy.js": `import { writeFileSync } from "node:fs";
        process.stderr.write("\\n".repeat(500_000));
        try { await import("./a.js"); } finally { writeFileSync("imported", ""); }`,
    });
    expect(succeed(app, [...MLOG, "main.js"], nodeFor(context)).trim()).toMatch(/3:15: warning/);
  });
});

const REQUIRED = {
  "main.cjs": `const { dump } = require("mlog-ts");
    require("./a.js"); require("./c.mjs");
    console.log(require("node:fs").readFileSync(new URL("b.js", "file://" + __filename)).toString());
    ${dumpTo("dump.bin")}`,
  "a.js": `${logging("In_a")}import "./b.js";`,
  "b.js": logging("In_b"),
  "c.mjs": logging("In_c"),
};

test.for(["this", "22.13.0", "24.3.0"])(
  "an ES module that is required is rewritten with its imports, on Node: %s",
  (version, context) => {
    const app = appWith({ ...REQUIRED, "tmp/kept": "" });
    const node = version === "this" ? process.execPath : needNode(context, version);
    const options = { env: { ...env, TMPDIR: app.path("tmp") } };
    const { stdout, stderr } = app.run(node, [...MLOG, "main.cjs"], options);
    // The program itself still reads the file as it is.
    expect(stdout, stderr).toContain("MLOG_INFO(In_b)");
    expect(logOf(app)).toEqual(["b.js:2 In b", "a.js:2 In a", "c.mjs:2 In c"]);
    expect(readdirSync(app.path("tmp"))).toEqual(["kept"]);
  },
);

test("without a temporary folder, such an import stops the program and is named", (context) => {
  const app = appWith(REQUIRED);
  const options = { env: { ...env, TMPDIR: app.path("missing") } };
  const { status, stderr } = app.run(needNode(context, "22.13.0"), [...MLOG, "main.cjs"], options);
  expect(stderr).toMatch(/b\.js: .*temporary file[\s\S]*with `import`/);
  expect(status).toBe(1);
});

test("Node's own type stripping works, with the level from package.json", (context) => {
  if (!existsSync(NODE_24)) missing(context, "Node 24");
  const app = appWith({
    ...APP,
    "src/main.ts": APP["src/main.ts"].replace("link.js", "link.ts"),
    "package.json": JSON.stringify({ name: "app", type: "module", mlog: { level: "info" } }),
  });
  expect(succeed(app, ["--enable-source-maps", ...MLOG, "src/main.ts"], NODE_24)).toMatch(
    APP_STACK,
  );
  expect(logOf(app)).toEqual(APP_LOG.filter((line) => !/Detail|Opened/.test(line)));
});

test("the map has a file's sites before the file runs, so a kill loses none", () => {
  const app = appWith({
    "main.js": `${logging("In_main")}await import("./.late/a.js");`,
    ".late/a.js": `${logging("Last_words")}process.kill(process.pid, "SIGKILL");`,
  });
  expect(app.node([...MLOG, "main.js"], { env }).signal).toBe("SIGKILL");
  expect(sitesOf(app)).toEqual([".late/a.js:2 Last words", "main.js:2 In main"]);
});

test("a map that cannot be written is told once, and the program runs", () => {
  const app = appWith({
    "package.json": JSON.stringify({ type: "module", mlog: { map: "main.js/map.json" } }),
    "main.js": `${logging("In_main")}import "./a.js"; console.log("ran");`,
    "a.js": logging("In_a"),
  });
  expect(succeed(app, [...MLOG, "main.js"])).toMatch(/^ran\nmlog: cannot write the map .*\n$/);
});
