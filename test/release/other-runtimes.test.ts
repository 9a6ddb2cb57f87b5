// A library may bring a runtime of its own. Only copies of one version share a ring.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { manifestIn } from "../support/packages.js";
import { root, Scratch } from "../support/project.js";

const WARNING = expect.stringMatching(/^mlog: two runtimes cannot share a log.*\n$/);
const built = (name) => readFileSync(join(root, "packages/runtime/dist/esm", name), "utf8");

function run(main) {
  const app = new Scratch({
    "main.js": `import { writeFileSync } from "node:fs"; ${main}`,
    "copy.js": built("index.js"),
    "other-version.js": built("index.js").replace(manifestIn(root).version, "9.9.9"),
    "other-micro.js": built("micro.js"),
    "mlog.map.json": '{ "format": "mlog-map", "version": 1, "sites": {} }',
  });
  return { app, ...app.node(["main.js"]) };
}

/** Loads the modules in turn. Each logs at once and at the end, and saves its dump. */
const logInEach = (modules) => `const all = [];
  for (const name of ${JSON.stringify(modules)}) {
    all.push(await import(name));
    all.at(-1).$1(1, 2, "early " + all.length);
  }
  all.forEach((mlog, i) => mlog.$1(1, 2, "late " + (i + 1)));
  all.forEach((mlog, i) => writeFileSync(i + ".bin", mlog.dump()));`;

test("two copies of one version share a ring, in silence", () => {
  const { app, stderr } = run(logInEach(["mlog-ts", "./copy.js"]));
  expect(stderr).toBe("");
  expect(app.records("0.bin").messages).toEqual(["early 1", "early 2", "late 1", "late 2"]);
});

test.for([
  ["mlog-ts", "./other-version.js"],
  ["mlog-ts", "mlog-ts/micro"],
  ["mlog-ts/micro", "mlog-ts"],
  ["mlog-ts/micro", "./other-micro.js"],
])("%s and then %s warn once, and each keeps its own records", (modules) => {
  const { app, status, stderr } = run(logInEach(modules));
  expect([status, stderr]).toEqual([0, WARNING]);
  expect(["0.bin", "1.bin"].map((file) => app.records(file).messages)).toEqual([
    ["early 1", "late 1"],
    ["early 2", "late 2"],
  ]);
});

describe.for(["mlog-ts", "mlog-ts/micro"])("%s", (name) => {
  // This is how each entry point of 0.1.0 and 0.2.0 finds its state.
  const older = "globalThis.__mlog1 ||= { loads: 0 }; globalThis.__mlog1.loads++;";
  const ours = `const mlog = await import("${name}"); mlog.$1(1, 2, "kept");`;

  test.for([
    ["before", older + older + ours],
    ["after", ours + older + older],
  ])(
    "warns once of an older runtime that is loaded %s it, and leaves its state alone",
    ([, code]) => {
      const { app, stdout, stderr } = run(`${code}
      writeFileSync("dump.bin", mlog.dump()); console.log(JSON.stringify(globalThis.__mlog1));`);
      expect([stdout, stderr]).toEqual(['{"loads":2}\n', WARNING]);
      expect(app.records("dump.bin").messages).toEqual(["kept"]);
    },
  );
});
