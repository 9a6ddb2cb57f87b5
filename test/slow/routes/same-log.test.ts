// Builds and runs one application by each route. Starting a tool takes most of a build's time, so
// the application is three programs in one: fields.ts, meaning.ts and fixtures/app, in that order.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { LEVELS } from "@mlog/format";
import { beforeAll, expect, test } from "vitest";
import { installed, root, Scratch } from "../../support/project.js";
import { FIELDS, FIELDS_LOG } from "./fields.js";
import { LEVEL_OF_TAGS, MEANING } from "./meaning.js";
import { ROUTES, readJson, runRoute } from "./routes.js";

const FIXTURE = join(root, "fixtures/app");
const MAP = ["--map", "mlog.map.json"];

function application() {
  const app = new Scratch({ ...FIELDS, ...MEANING });
  cpSync(FIXTURE, app.folder, { recursive: true });
  const mlog = { level: LEVEL_OF_TAGS, redact: ["pin"] };
  app.write({
    "package.json": JSON.stringify({ ...readJson(app.path("package.json")), mlog }),
    // On the first line, so that the fixture's statements keep their lines.
    "src/main.ts": `import "./fields.js"; import "./meaning.js"; ${app.read("src/main.ts")}`,
  });
  return app;
}

let seenUntransformed;
beforeAll(() => {
  const app = new Scratch(MEANING);
  cpSync(join(FIXTURE, "tsconfig.json"), app.path("tsconfig.json"));
  app.link("@types/node");
  expect(app.node([installed("typescript/bin/tsc")]).stdout).toBe("");
  expect(app.node(["dist/meaning.js"]).status).toBe(0);
  seenUntransformed = JSON.parse(app.read("seen.json"));
  expect(seenUntransformed).toContain("src/debug-at-info/effect-named ran");
});

function expectNamedFieldsAndNoSecret(app) {
  const { stdout } = app.decode(["fields.bin", ...MAP, "--format", "{msg}: {fields}"]);
  expect(stdout.trimEnd().split("\n")).toEqual(FIELDS_LOG);
  expect(app.read("fields.bin")).not.toContain("hunter");
}

function expectSameMeaning(app) {
  expect(JSON.parse(app.read("seen.json"))).toEqual(seenUntransformed);
  const { records } = app.records("meaning.bin", ...MAP);
  const logged = records.filter(({ file }) => !/(fields|conditions)\.ts$/.test(file));
  expect([...new Set(logged.map(({ tag, level }) => `${level} ${tag}`))]).toEqual(
    LEVELS.map((level) => `${level} at_${level}`),
  );
}

function expectFixtureLog(app) {
  const { records, status, stderr } = app.records("dump.bin", ...MAP);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  const own = records.filter(({ file }) => !(file in FIELDS || file in MEANING));
  expect(own.map(({ writer, ...record }) => record)).toEqual(
    readJson(root, "fixtures/app.expected.json"),
  );
}

test.for(ROUTES)("the %s route gives the same IDs, log, fields and meaning", (route, context) => {
  const app = application();
  runRoute(context, app, route);
  expectNamedFieldsAndNoSecret(app);
  expectSameMeaning(app);
  expectFixtureLog(app);
});
