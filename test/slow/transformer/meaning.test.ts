// What transformed code does when it runs, from each of the two back ends.
import { describe, expect, test } from "vitest";
import { MLOG, Scratch } from "../../support/project.js";

const HEAD = `import { writeFileSync } from "node:fs";
  import { dump, setLevel, MLOG_DEBUG, MLOG_ENSURE, MLOG_INFO, MLOG_INFO_VALUE, MLOG_TRACE, MLOG_WARN } from "mlog-ts";
  process.on("exit", () => writeFileSync("dump.bin", dump()));
  const seen: unknown[] = [];
  const see = <T>(value: T): T => (seen.push(value), value);
  process.on("exit", () => console.log(JSON.stringify(seen)));`;

const BUILDS = {
  // File by file, so that the modules' order of evaluation is Node's own.
  text: (app, names, level) => app.build(names, { level }, { bundle: false }),
  tree(app, names, level) {
    app.write({ "package.json": JSON.stringify({ name: "app", type: "module", mlog: { level } }) });
    const flags = [
      "--noCheck",
      "--lib",
      "es5",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      "--outDir",
      "out",
    ];
    expect(app.node([MLOG, "tsc", ...flags, ...names]).status).toBe(0);
  },
};

describe.for(Object.keys(BUILDS))("the %s back end", (backEnd) => {
  async function run(files, level = undefined) {
    const app = new Scratch(files);
    await BUILDS[backEnd](app, Object.keys(files), level);
    const { stdout, stderr } = app.node(["out/main.js"]);
    expect(stderr).toBe("");
    const { records, messages } = app.records("dump.bin", "--map", "mlog.map.json");
    return { app, seen: JSON.parse(stdout), records, messages };
  }

  test("MLOG_ENSURE negates its whole condition, and evaluates it once at any level", async () => {
    const main = `${HEAD} const n: number = 2
      MLOG_ENSURE(n === 1, One_only)
      MLOG_ENSURE(see(n) === 2, \`holds \${see("never")}\`)
      setLevel("off")
      MLOG_ENSURE(see(false), \`off \${see("never")}\`)`;
    const { seen, records } = await run({ "main.ts": main });
    expect([seen, records.map(({ level, msg }) => [level, msg])]).toEqual([
      [2, false],
      [["error", "ENSURE One only"]],
    ]);
    expect(await run({ "main.ts": main }, "off")).toMatchObject({ seen: [2, false], records: [] });
  });

  test("values are evaluated in order and only when logged, and may themselves log or wait", async () => {
    const { seen, messages } = await run(
      {
        "main.ts": `${HEAD}
      const inner = () => { MLOG_INFO(Inner); return see(2); };
      MLOG_INFO(\`\${see(1)} \${inner()} \${await see(3)}\`);
      see(String(MLOG_INFO(As_a_value)));
      MLOG_TRACE(\`\${see("compiled out")}\`);
      setLevel("info");
      MLOG_DEBUG(\`\${see("switched off")}\`);`,
      },
      "debug",
    );
    expect([seen, messages]).toEqual([
      [1, 2, 3, "undefined"],
      ["Inner", "1 2 3", "As a value"],
    ]);
  });

  test("a template reads as JavaScript would have made it, with any number of values", async () => {
    const values = [
      "1e21",
      "-0",
      "0.1 + 0.2",
      "null",
      "undefined",
      "true",
      "10n ** 20n",
      '"é%s😀"',
      "NaN",
    ];
    const templates = [0, 1, 2, 3, 4, 5, 6, 27].map(
      (count) =>
        `\`5% \\t\\u{1F600}\\\`${Array.from({ length: count }, (_, i) => `\${${values[(i + count) % 9]}}%d`).join("|")}\``,
    );
    const { seen, messages } = await run({
      "main.ts": HEAD + templates.map((each) => `MLOG_INFO(${each}); see(${each});`).join("\n"),
    });
    expect(messages).toEqual(seen);
    expect(messages).toHaveLength(8);
  });

  test("a tag is compiled out or switched by itself, and no text, tag or symbol is left", async () => {
    const tagged = (
      tag,
    ) => `import { MLOG_DEBUG, MLOG_INFO, MLOG_TAG } from "mlog-ts"; MLOG_TAG(${tag});
      export function work() { MLOG_DEBUG(Secret_detail); MLOG_INFO("secret %d", 1); }`;
    const { app, records } = await run(
      {
        "a.ts": tagged("SecretNet"),
        "b.ts": tagged('"SecretDisk"'),
        "main.ts": `import * as a from "./a.js"; import * as b from "./b.js"; ${HEAD}
          a.work(); b.work(); setLevel("off"); setLevel(["debug"], "SecretNet"); a.work(); b.work(); MLOG_WARN(Off);`,
      },
      { "*": "info", SecretNet: "debug" },
    );
    expect(records.map(({ tag, level }) => `${tag} ${level}`)).toEqual([
      "SecretNet debug",
      "SecretNet info",
      "SecretDisk info",
      "SecretNet debug",
    ]);
    expect(app.read("out/a.js") + app.read("out/b.js")).not.toMatch(/secret|MLOG_/i);
    expect(app.read("out/b.js").match(/\$on/g)).toHaveLength(1);
  });

  test("in an import cycle, a function logs before its own file has started", async () => {
    const { records } = await run({
      "main.ts": `import "./cycle.js"; import { MLOG_TAG } from "mlog-ts"; ${HEAD} MLOG_TAG(Net);
        export function early() { MLOG_INFO_VALUE(Early, 1); }`,
      "cycle.ts": 'import { early } from "./main.js"; early();',
    });
    expect(records).toMatchObject([{ tag: "Net", msg: "Early 1" }]);
  });
});
