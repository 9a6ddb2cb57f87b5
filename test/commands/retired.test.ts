// Today's map reads the log of every earlier build.
import { cpSync, readFileSync, rmSync } from "node:fs";
import fc from "fast-check";
import { decode } from "mlog-ts/decoder";
import { describe, expect, test } from "vitest";
import { needProgram } from "../support/needs.js";
import { root, Scratch } from "../support/project.js";
import { freshRuntime } from "../support/runtime.js";
import { COLLIDING, DUMP, mlog, refresh, source, textsOf } from "./support.js";

/** Builds and runs this main.js, and keeps its log under `name`. */
async function release(app, name, code, options) {
  app.write({ "src/main.ts": source(code, DUMP.replace("dump.bin", name)) });
  await app.build("src/main.ts", options);
  app.node(["out/main.js"]);
}

const retiredOf = (app) => Object.values(JSON.parse(app.read("mlog.map.json")).retired ?? {});
const VARIABLES = 'const from = "ann", to = "bob";';

test.for([
  ["a reworded message", 'MLOG_INFO("Opened");', 'MLOG_INFO("Has opened");', { msg: "Opened" }],
  [
    "two swapped variables",
    `${VARIABLES} MLOG_INFO(\`Paid \${from} \${to}\`);`,
    `${VARIABLES} MLOG_INFO(\`Paid \${to} \${from}\`);`,
    { fields: { from: "ann", to: "bob" } },
  ],
  [
    "a twin in another function above",
    'function charge() { MLOG_INFO("Done"); } charge();',
    'function refund() { MLOG_INFO("Done"); } function charge() { MLOG_INFO("Done"); }',
    { function: "charge" },
  ],
])("after %s, an earlier log reads as it was written", async ([, before, after, expected]) => {
  const app = new Scratch();
  await release(app, "old.bin", before, { release: "1" });
  await release(app, "new.bin", after, { release: "2" });
  expect(app.records("old.bin")).toMatchObject({
    records: [{ ...expected, release: "1" }],
    stderr: expect.stringMatching(/^[^\n]*line numbers are taken from mlog.map.json[^\n]*\n$/),
    status: 0,
  });
});

test("after random edits, the latest map reads every earlier log exactly", async () => {
  const statement = fc.record({
    file: fc.constantFrom("a", "b"),
    within: fc.constantFrom("charge", "refund"),
    level: fc.constantFrom("info", "warn"),
    text: fc.constantFrom("Paid", "Sent"),
    inText: fc.shuffledSubarray(["from", "to"]),
    named: fc.shuffledSubarray(["sum", "fee"]),
  });
  const edit = fc.record({
    at: fc.nat(9),
    removed: fc.nat(2),
    added: fc.array(statement, { maxLength: 3 }),
    tag: fc.constantFrom("Bank", "Shop"),
    release: fc.boolean(),
  });
  const call = ({ level, text, inText, named }) =>
    `mlog.MLOG_${level.toUpperCase()}(\`${text}${inText.map((name) => ` \${${name}}`).join("")}\`, { ${named} });`;
  const FILES = ["a", "b"];
  const FUNCTIONS = ["charge", "refund"];
  let compared = 0;

  const property = fc.asyncProperty(
    fc.array(edit, { minLength: 3, maxLength: 6 }),
    async (edits) => {
      const app = new Scratch();
      const statements = [];
      const logs = [];
      for (const [n, { at, removed, added, tag, release }] of edits.entries()) {
        statements.splice(at, removed, ...added);
        const inside = (file, name) =>
          statements.filter((each) => each.file === file && each.within === name);
        const files = FILES.filter((file) => statements.some((each) => each.file === file));
        rmSync(app.path("src"), { recursive: true, force: true });
        app.write({ "main.ts": files.map((file) => `import "./src/${file}.js";`).join("") });
        for (const file of files) {
          const functions = FUNCTIONS.map(
            (name) =>
              `function ${name}() {\n${inside(file, name).map(call).join("\n")}\n} ${name}();`,
          );
          app.write({
            [`src/${file}.ts`]: `import * as mlog from "mlog-ts"; mlog.MLOG_TAG("${tag}");
            const from = "from", to = "to", sum = "sum", fee = "fee"; ${functions.join("\n")}`,
          });
        }
        await app.build("main.ts", release ? { release: `1.${n}` } : {}, { format: "cjs" });
        const runtime = freshRuntime({});
        new Function("require", app.read("out/main.js"))(() => runtime);
        const expected = files.flatMap((file) =>
          FUNCTIONS.flatMap((name) => inside(file, name)).map(
            ({ within, level, text, inText, named }) => ({
              ...{ tag, level, msg: [text, ...inText].join(" "), values: [...inText, ...named] },
              site: { file: `src/${file}.ts`, function: within, fields: [...inText, ...named] },
            }),
          ),
        );
        logs.push([runtime.dump(), expected]);

        for (const [bytes, records] of logs) {
          const entries = decode(bytes, app.read("mlog.map.json"));
          expect(entries.filter(({ kind }) => kind !== "notice")).toMatchObject(records);
          compared += records.length;
        }
      }
    },
  );
  await fc.assert(property, { seed: 25, numRuns: 20 });
  expect(compared).toBeGreaterThan(300);
});

describe("a committed map", () => {
  const STEPS = ["One", "Two", "Three", "Four"].map((text) => `MLOG_INFO("${text}");`);

  function edited() {
    const app = new Scratch({ "src/main.ts": source(...STEPS) });
    refresh(app);
    app.write({ "src/main.ts": app.read("src/main.ts").replace("One", "First") });
    refresh(app);
    return app;
  }

  test("passes --check, changes by a few lines, and loses its retired sites to --forget", () => {
    const app = edited();
    const before = app.read("mlog.map.json").split("\n");
    expect(mlog(app, "extract", "--check").status).toBe(0);
    app.write({ "src/main.ts": app.read("src/main.ts").replace("Two", "Second") });
    expect(mlog(app, "extract").stdout).toBe("mlog.map.json has 4 sites, and 2 retired.\n");
    const added = app
      .read("mlog.map.json")
      .split("\n")
      .filter((line) => !before.includes(line));
    expect(added.map((line) => /"text":"(\w+)"/.exec(line)[1])).toEqual(["Second", "One", "Two"]);

    expect(mlog(app, "extract", "--forget").stdout).toBe("mlog.map.json has 4 sites.\n");
    refresh(app);
    expect([retiredOf(app), mlog(app, "extract", "--check").status]).toEqual([[], 0]);
  });

  test("takes a site back when its statement returns", () => {
    const app = edited();
    app.write({ "src/main.ts": source(...STEPS) });
    refresh(app);
    expect(retiredOf(app).map(({ text }) => text)).toEqual(["First"]);
  });

  test.for([
    ["as it was written", (text) => text],
    [
      "formatted, with CRLF",
      (text) => JSON.stringify(JSON.parse(text), null, 2).replaceAll("\n", "\r\n"),
    ],
  ])("keeps the sites of both sides of a merge conflict, %s", ([, saved], context) => {
    const git = needProgram(context, "git");
    const app = edited();
    const theirs = new Scratch({ "src/main.ts": source('MLOG_INFO("Theirs {}");') });
    refresh(theirs);
    const [ours, other] = [app, theirs].map((each) => saved(each.read("mlog.map.json")));
    app.write({ "mlog.map.json": ours, other, base: "" });
    expect(app.run(git, ["merge-file", "mlog.map.json", "base", "other"]).status).toBeGreaterThan(
      0,
    );
    expect(mlog(app, "extract").stderr).toBe("");
    expect(
      retiredOf(app)
        .map(({ text }) => text)
        .sort(),
    ).toEqual(["One", "Theirs {}"]);
  });

  test("says so if damage may have cost it some", () => {
    const app = edited();
    app.write({ "mlog.map.json": app.read("mlog.map.json").slice(0, -50) });
    expect(mlog(app, "extract")).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^mlog: \S+ is damaged, so it may have lost sites[^\n]*\n$/),
    });
  });

  test("keeps them through mlog merge", () => {
    const app = edited();
    mlog(app, "merge", "mlog.map.json", "-o", "all.json");
    expect(app.read("all.json")).toBe(app.read("mlog.map.json"));
  });

  test("fails --check when a file outside the package changes", () => {
    const compilerOptions = { paths: { "@shared/*": ["../shared/*"] } };
    const app = new Scratch({
      "package.json": '{ "name": "root", "private": true }',
      "shop/package.json": '{ "name": "shop" }',
      "shop/tsconfig.json": JSON.stringify({ compilerOptions }),
      "shop/main.ts": 'import "@shared/net";',
      "shared/net.ts": 'import "./radio.js";',
      "shared/radio.ts": source('MLOG_INFO("Up");'),
    });
    const extract = (...flags) => mlog(app, { cwd: app.path("shop") }, "extract", ...flags);
    extract();
    expect([textsOf(app, "shop/mlog.map.json"), extract("--check").status]).toEqual([["Up"], 0]);
    app.write({ "shared/radio.ts": source('MLOG_INFO("Down");') });
    expect(extract("--check")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('added    shared/radio.ts:2:1 (root): "Down"'),
    });
  });
});

test("a retired site with a present one's ID fails no build, and is never shown for it", async () => {
  const app = new Scratch();
  await release(app, "old.bin", COLLIDING[0], { release: "1" });
  await release(app, "new.bin", COLLIDING[1], { release: "2" });
  expect(app.records("new.bin")).toMatchObject({ messages: ["Step 80645"], stderr: "", status: 0 });
  expect(app.records("old.bin")).toMatchObject({ messages: ["<unknown ID 56799597>"], status: 1 });

  await release(app, "unnamed.bin", COLLIDING[1]);
  await release(app, "last.bin", 'MLOG_INFO("Other");');
  expect(retiredOf(app)).toMatchObject([[{ text: "Step 5082" }, { text: "Step 80645" }]]);
  expect(app.records("unnamed.bin").messages).toEqual(["<unknown ID 56799597>"]);
});

describe("the first build after an upgrade", () => {
  function upgraded() {
    const app = new Scratch();
    cpSync(`${root}/fixtures/format-2`, app.folder, { recursive: true });
    for (const folder of ["esm", "cjs"]) rmSync(app.path(folder), { recursive: true });
    refresh(app, { release: "3.0.0" });
    return app;
  }

  test("retires the old IDs, and reads the old logs as before", () => {
    const app = upgraded();
    const old = `${root}/fixtures/format-2/mlog.map.json`;
    const count = Object.keys(JSON.parse(readFileSync(old, "utf8")).sites).length;
    expect(retiredOf(app).map(({ legacy }) => legacy)).toEqual(Array(count).fill("2.0.0"));
    for (const log of ["stream.mlog", "micro.bin"]) {
      const { records } = app.records(log, "--map", old);
      expect(app.records(log)).toMatchObject({ records, status: 0 });
    }
  });

  test("is what --check asks for, and says that a log without a release may have had other names", () => {
    const app = new Scratch();
    cpSync(`${root}/fixtures/format-1`, app.folder, { recursive: true });
    for (const folder of ["esm", "cjs"]) rmSync(app.path(folder), { recursive: true });
    const { records } = app.records("stream.mlog");
    expect(mlog(app, "extract", "--check").stderr).toContain("its IDs are from before MLOG 0.3");
    refresh(app);
    expect(app.records("stream.mlog")).toMatchObject({
      records,
      stderr: expect.stringContaining("the names that the last such build gave them"),
    });
  });

  test("does not lend their names to the log of a still older release", () => {
    const app = upgraded();
    app.write({ "mlog.map.json": app.read("mlog.map.json").replaceAll('"2.0.0"', '"2.0.1"') });
    const { records, status } = app.records("micro.bin");
    expect([records[0].msg, records[0].fields, status]).toEqual(["Boot 1", { value1: "1" }, 1]);
  });
});
