// Metro with React Native's preset and transformer. Each bundle is run on Hermes.
import { readdirSync, rmSync } from "node:fs";
import { SourceMap } from "node:module";
import { expect, test } from "vitest";
import { Scratch } from "../../support/project.js";
import { setUpRoute } from "../routes/routes.js";

const FOUR_BUILDS = { timeout: 400_000 };

const manifest = (mlog = {}) => JSON.stringify({ name: "app", mlog });

const FILES = {
  "package.json": manifest(),
  "src/main.ts": `import { base64Sink, flush, init, MLOG_DEBUG } from "mlog-ts";
    import { login } from "./flow";
    declare function print(line: string): void;
    init({ sink: base64Sink(print) });
    MLOG_DEBUG(App_started);
    login("hunter2");
    flush();`,
  // The preset has a parser of its own for such a file. Babel's cannot read the `as`.
  "src/flow.js": `// @flow
    import { MLOG_INFO } from "mlog-ts";
    export function login(pin: ?string): void {
      MLOG_INFO(Logged_in, { pin }); Math.abs(1 as number);
    }`,
};

function setUp(context) {
  const app = new Scratch(FILES);
  const { run } = setUpRoute(context, app, "metro");
  const attempt = () =>
    run("mkdir -p dist && metro build src/main.ts --out dist/main.js --source-map -j 2");
  function build() {
    const { status, stdout, stderr } = attempt();
    expect(status, stdout + stderr).toBe(0);
    const input = run("hermes -w dist/main.js").stdout;
    const log = app.decode(["--format", "{msg} {fields}"], { input }).stdout;
    return { log: log.split("\n").flatMap((line) => line.trim() || []), said: stdout + stderr };
  }
  return { app, attempt, build };
}

test("Metro's cache hides no site and keeps no old options", FOUR_BUILDS, (context) => {
  const { app, build } = setUp(context);
  const cached = () =>
    readdirSync(app.path("node_modules/.cache/metro"), { recursive: true }).sort();
  const first = build();
  expect(first.log).toEqual(["App started", "Logged in pin=hunter2"]);
  expect(first.said).not.toContain("mlog:");

  const lines = app.read("dist/main.js").split("\n");
  const line = lines.findIndex((each) => each.includes("Math.abs(1)"));
  const place = new SourceMap(JSON.parse(app.read("dist/main.map"))).findEntry(
    line,
    lines[line].indexOf("Math.abs(1)"),
  );
  expect(place).toMatchObject({
    originalSource: app.path("src/flow.js"),
    originalLine: 3,
    originalColumn: FILES["src/flow.js"].split("\n")[3].indexOf("Math"),
  });

  const [map, files] = [app.read("mlog.map.json"), cached()];
  rmSync(app.path("mlog.map.json"));
  build();
  expect(cached()).toEqual(files);
  expect(app.read("mlog.map.json")).toBe(map);

  app.write({ "package.json": manifest({ redact: ["pin"] }) });
  expect(build().log).toEqual(["App started", "Logged in pin=[Redacted]"]);

  const config = app.read("babel.config.cjs");
  app.write({ "babel.config.cjs": config.replace(/"mlog-ts.babel"/, '[$&, { level: "info" }]') });
  expect(build().log).toEqual(["Logged in pin=[Redacted]"]);
});

test("a tree from Metro's own parser is rewritten, and a missing cache key is pointed out", (context) => {
  const { app, build } = setUp(context);
  app.write({
    "metro.config.cjs": `module.exports = require("./device/metro.cjs");
      module.exports.transformer.hermesParser = true;`,
  });
  const { log, said } = build();
  expect(log).toEqual(["App started", "Logged in pin=hunter2"]);
  expect(said).toContain("mlog: Metro's cache will not notice");
});

test("options that change while Metro runs stop the build", (context) => {
  const { app, attempt } = setUp(context);
  app.write({
    "metro.config.cjs": `${app.read("metro.config.cjs")}
      require("node:fs").writeFileSync("package.json", '${manifest({ redact: ["pin"] })}');`,
  });
  const { status, stdout, stderr } = attempt();
  expect(status).toBe(1);
  expect(stdout + stderr).toContain("has changed since Metro started. Start it again.");
});
