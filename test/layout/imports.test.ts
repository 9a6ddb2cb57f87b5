// Imports run one way, those of types too. dependency-cruiser checks the rules that are made here.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { installed, root, Scratch } from "../support/project.js";
import { LAYERS } from "./layers.js";

const tsconfig = JSON.parse(readFileSync(join(root, "tsconfig.json"), "utf8"));
/** The files that tsconfig.json lets the other packages import from another. */
const SHARED = Object.values(tsconfig.compilerOptions.paths).map(([path]) => path.slice(2));

function layerRules(base, layers) {
  const pathOf = (name) => `^packages/${base}/${name === "." ? "[^/]+$" : `${name}/`}`;
  const inBase = `^packages/${base}/`;
  return [
    {
      name: "a folder that layers.ts does not list",
      from: {},
      to: { path: inBase, pathNot: layers.flat().map(pathOf) },
    },
    ...layers.flatMap((layer, i) =>
      [layer].flat().map((name) => ({
        name: "against the order in layers.ts",
        from: { path: pathOf(name) },
        to: { path: inBase, pathNot: [name, ...layers.slice(0, i).flat()].map(pathOf) },
      })),
    ),
  ];
}

/** Only one file of the command line may import such a folder, and only when it is asked for. */
function leafRules(base, name) {
  const folder = `^packages/${base}/${name}/`;
  const command = `^packages/${base}/cli/${name}\\.ts$`;
  return [
    { name: `${name} is a leaf`, from: { pathNot: [folder, command] }, to: { path: folder } },
    {
      name: `${name} must be loaded on demand`,
      from: { path: command },
      to: { path: folder, dynamic: false },
    },
  ];
}

const RULES = [
  ...Object.entries(LAYERS).flatMap(([base, layers]) => layerRules(base, layers)),
  { name: "a cycle", from: {}, to: { circular: true } },
  {
    name: "a file that is not found",
    from: {},
    to: { path: "^\\.|^@mlog/", couldNotResolve: true },
  },
  {
    name: "into another package",
    from: { path: "^packages/([^/]+)/" },
    to: { path: "^packages/", pathNot: ["^packages/$1/", ...SHARED] },
  },
  ...leafRules("decoder-cli/src", "report"),
  ...leafRules("transformer/src", "migrate"),
  {
    // It brings a compiler of its own, which no build and no other command should wait for.
    name: "ts-morph is only for migrate",
    from: { path: "^packages/", pathNot: "^packages/transformer/src/migrate/" },
    to: { path: "(^|/)@?ts-morph(/|$)" },
  },
  {
    name: "shared code that creates a ring",
    // Only the helper for tests uses the tap, and it needs a ring.
    from: { path: SHARED, pathNot: "/tap\\.ts$" },
    to: { path: "^packages/runtime/src/thread/", reachable: true },
  },
];

/** Checks a copy of the sources, with these lines put at the top of some files. */
function violations(additions = {}) {
  const options = {
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
    exclude: { path: "\\?inline$" },
  };
  const app = new Scratch({
    "tsconfig.json": JSON.stringify(tsconfig),
    "rules.json": JSON.stringify({ forbidden: RULES, options }),
  });
  for (const name of ["format", "runtime", "transformer", "decoder-cli"]) {
    const folder = `packages/${name}/src`;
    cpSync(join(root, folder), app.path(folder), { recursive: true });
  }
  for (const [name, line] of Object.entries(additions)) {
    const file = `packages/${name}`;
    app.write({ [file]: line + (name.includes("/new/") ? "" : app.read(file)) });
  }
  const command = installed("dependency-cruiser/bin/dependency-cruise.mjs");
  const { stdout, stderr } = app.node([command, "-c", "rules.json", "-T", "json", "packages"]);
  expect(stderr).toBe("");
  return JSON.parse(stdout).summary.violations.map(({ rule, from, to }) =>
    `${from} imports ${to}: ${rule.name}`.replaceAll("packages/", ""),
  );
}

test("imports run one way", () => {
  expect(violations()).toEqual([]);
});

test("each kind of wrong import is found", () => {
  const found = violations({
    "format/src/values/value.ts": 'import type { Style } from "../render/style.js";',
    "transformer/src/map/site-table.ts": 'import "../symbols/homes.js";',
    "transformer/src/sites/id.ts": 'import "../../../runtime/src/dump/dump.js";',
    "runtime/src/node/io/system.ts": 'import "../../thread/state.js";',
    "decoder-cli/src/index.ts": 'import("./report/contents.js");',
    "decoder-cli/src/cli/report.ts": 'import "../report/html.js";',
    "transformer/src/cli/check.ts": 'import("../migrate/print.js");',
    "transformer/src/cli/migrate.ts": 'import "../migrate/convert.js";',
    "transformer/src/check/linker.ts": 'import type { Node } from "ts-morph";',
    "runtime/src/new/file.ts": "export {};",
    "runtime/src/index.ts": 'import "./new/file.js"; import "./missing.js";',
  }).join("\n");
  expect(found).toMatch(/value.ts imports \S+style.ts: against the order/);
  expect(found).toMatch(/site-table.ts imports \S+homes.ts: against the order/);
  expect(found).toMatch(/id.ts imports \S+dump.ts: into another package/);
  expect(found).toMatch(/shared.ts imports \S+state.ts: shared code that creates a ring/);
  expect(found).toMatch(/new\/file.ts: a folder that layers.ts does not list/);
  expect(found).toMatch(/missing.js: a file that is not found/);
  expect(found).toMatch(/index.ts imports \S+contents.ts: report is a leaf/);
  expect(found).toMatch(/report.ts imports \S+html.ts: report must be loaded on demand/);
  expect(found).toMatch(/a cycle/);
  expect(found).toMatch(/check.ts imports \S+print.ts: migrate is a leaf/);
  expect(found).toMatch(/migrate.ts imports \S+convert.ts: migrate must be loaded on demand/);
  expect(found).toMatch(/linker.ts imports \S*ts-morph\S*: ts-morph is only for migrate/);
});
