// Measures the coverage of the example in docs/writing/lint.md, and holds the page's tables against it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { codeBlocks, filesOf } from "../../support/manual.js";
import { root, Scratch } from "../../support/project.js";
import { installToolchain, NODE_24, userEnvironment } from "../toolchains/toolchains.js";

const page = readFileSync(join(root, "docs/writing/lint.md"), "utf8");
const blocks = codeBlocks("docs/writing/lint.md");
const PAY = filesOf(blocks)["pay.js"];
const [allOn, fromInfo, compiledOut] = [...page.matchAll(/\| (\d of \d) \| (\d of \d) \|/g)];
const comments = page.match(/(?<=\| `)\/\*.*\*\/(?=` \|)/g);

const TOOLS = [
  { name: "Vitest with v8", provider: "v8", comment: comments[0] },
  { name: "Vitest with istanbul", provider: "istanbul", comment: comments[1] },
  { name: "node --test", comment: comments[2] },
];

/** Each copy of the example has a test file of its own, and so a runtime of its own. */
function project({ provider, comment }, level) {
  const extension = provider ? "ts" : "js";
  const copies = {
    on: [PAY, ""],
    info: [PAY, 'init({ level: "info" });'],
    ignored: [PAY.replace(/^ {2}MLOG/gm, `  ${comment}\n$&`), 'init({ level: "warn" });'],
    failing: [PAY, "pay(0);"],
  };
  const app = new Scratch({
    "package.json": JSON.stringify({ name: "app", type: "module", mlog: { level } }),
  });
  for (const [name, [code, first]] of Object.entries(copies).slice(0, level ? 1 : undefined)) {
    app.write({
      [`src/${name}.${extension}`]: code,
      [`${name}.test.js`]: `import { test } from "${provider ? "vitest" : "node:test"}";
        import { init } from "mlog-ts";
        import { pay } from "./src/${name}.${extension}";
        test("pays", () => { ${first} pay(1); });`,
    });
  }
  return app;
}

/** For each copy, whether all lines are covered, and how many branches. */
function measure(context, tool, level) {
  const app = project(tool, level);
  const env = userEnvironment(context, app, tool.provider ? [] : [NODE_24]);
  let command = `${blocks.at(-1).code.trim()} --test-reporter=lcov --test-reporter-destination=lcov.info`;
  if (tool.provider) {
    installToolchain(context, app, "coverage");
    const coverage = {
      provider: tool.provider,
      reporter: [["lcovonly", { file: "../lcov.info" }]],
    };
    app.write({
      "vitest.config.js": `import mlog from "mlog-ts/vite";
        export default { plugins: [mlog()], test: { coverage: ${JSON.stringify(coverage)} } };`,
    });
    command = "vitest run --coverage";
  }
  const { status, stdout, stderr } = app.run(command, [], { shell: true, env });
  expect(status, stdout + stderr).toBe(0);
  const records = app.read("lcov.info").matchAll(/^SF:src\/(\w+).*?^end_of_record/gms);
  return Object.fromEntries(
    [...records].map(([record, name]) => {
      const count = (key) => Number(new RegExp(`^${key}:(\\d+)`, "m").exec(record)[1]);
      expect([count("LH"), count("FNH")], record).toEqual([count("LF"), count("FNF")]);
      return [name, `${count("BRH")} of ${count("BRF")}`];
    }),
  );
}

test("without source maps, Node 24 takes lines that ran for uncovered", (context) => {
  const app = project(TOOLS[2]);
  const command = blocks.at(-1).code.trim().replace("--enable-source-maps", "");
  const env = userEnvironment(context, app, [NODE_24]);
  const { stdout } = app.run(`${command} --test-reporter=lcov on.test.js`, [], {
    shell: true,
    env,
  });
  expect(/^SF:src\/on.js.*?^end_of_record/ms.exec(stdout)[0]).toMatch(/^DA:\d+,0$/m);
});

describe.for(TOOLS)("$name", (tool) => {
  const column = tool.provider ? 1 : 2;
  const ALL = expect.stringMatching(/^(\d+) of \1$/);

  test("counts a statement's branches as the manual says", (context) => {
    expect(measure(context, tool)).toEqual({
      on: allOn[column],
      info: fromInfo[column],
      ignored: ALL,
      failing: ALL,
    });
  });

  test("counts none for a statement that is compiled out", (context) => {
    expect(measure(context, tool, "off")).toEqual({ on: compiledOut[column] });
  });
});
