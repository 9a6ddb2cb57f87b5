// The option `release`, from the build to the decoded log.
import { afterEach, expect, test, vi } from "vitest";
import { MLOG, Scratch } from "../support/project.js";

afterEach(() => vi.unstubAllEnvs());

const main = (module, statement) => `import { dump, MLOG_INFO } from "${module}";
  const [from, to] = ["a", "b"];
  ${statement};
  process.stdout.write(dump());`;
const MOVE = main("mlog-ts", "MLOG_INFO(`Moved ${from} to ${to}`)");
const manifest = (mlog, more) => JSON.stringify({ name: "app", type: "module", mlog, ...more });
const mapOf = (app) => JSON.parse(app.read("mlog.map.json"));

/** The release in the map, and those in the log. */
function releasesOf(app, map = "mlog.map.json") {
  app.write({ "dump.bin": app.node(["out/main.js"], { encoding: "buffer" }).stdout });
  const { records, stderr } = app.records("dump.bin", "--map", map);
  expect(stderr).toBe("");
  return [mapOf(app).release, ...records.map(({ release }) => release)];
}

test("the option comes before MLOG_RELEASE, that before package.json, and no cache hides a change", async () => {
  const app = new Scratch({ "main.ts": MOVE, "package.json": manifest({ release: "1.0" }) });
  for (const [variable, options, expected] of [
    ["", {}, "1.0"],
    ["2.0\n", {}, "2.0"],
    ["2.0", { release: '3.0 "é" </script>' }, '3.0 "é" </script>'],
  ]) {
    vi.stubEnv("MLOG_RELEASE", variable);
    await app.build("main.ts", options);
    expect(releasesOf(app)).toEqual([expected, expected]);
  }
});

test("a swap of two names between releases is read rightly from a folder of both maps", async () => {
  const app = new Scratch();
  for (const [release, source] of [
    ["2", MOVE.replace("${from} to ${to}", "${to} to ${from}")],
    ["1", MOVE],
  ]) {
    app.write({ "main.ts": source });
    await app.build("main.ts", { release });
    app.write({ [`releases/${release}.json`]: app.read("mlog.map.json") });
  }
  expect(releasesOf(app, "releases")).toEqual(["1", "1"]);
  expect(app.records("dump.bin", "--map", "releases").records[0].fields).toEqual({
    from: "a",
    to: "b",
  });
});

test.for([
  ["the micro runtime", main("mlog-ts/micro", "MLOG_INFO(Up)")],
  [
    "a logger object alone",
    'import { createLogger, dump } from "mlog-ts"; createLogger().info("Up"); process.stdout.write(dump());',
  ],
])("%s names it too", async ([, source]) => {
  const app = new Scratch({ "main.ts": source });
  await app.build("main.ts", { release: "1.4.2" }, { packages: "bundle", minify: true });
  expect(releasesOf(app)).toEqual(["1.4.2", "1.4.2"]);
});

test("a library's release goes into the application's map, which still decodes everything", async () => {
  const radio = new Scratch({
    "package.json": manifest({ release: "7.0" }, { name: "radio", main: "out/main.js" }),
    "main.ts": 'import { MLOG_INFO } from "mlog-ts"; MLOG_INFO(Radio_on);',
  });
  await radio.build();
  const app = new Scratch({
    "package.json": manifest({ release: "1.0" }, { dependencies: { radio: "*" } }),
    "main.ts": main("mlog-ts", 'MLOG_INFO(Up); await import("radio")'),
  });
  app.link("radio", radio.folder);
  await app.build();
  expect(mapOf(app).libraryReleases).toEqual(["7.0"]);
  expect(releasesOf(app)).toEqual(["1.0", "1.0", "1.0"]);
});

test("mlog tsc takes --release, and a later run without it keeps the map's release until a site changes", () => {
  const compilerOptions = {
    module: "nodenext",
    outDir: "out",
    noCheck: true,
    noLib: true,
    types: [],
  };
  const app = new Scratch({
    "main.ts": MOVE,
    "tsconfig.json": JSON.stringify({ compilerOptions }),
  });
  const mlog = (...args) => app.node([MLOG, ...args]);
  mlog("tsc", "--release", "1.4.2");
  expect(releasesOf(app)).toEqual(["1.4.2", "1.4.2"]);

  vi.stubEnv("MLOG_RELEASE", "made-up");
  expect(mlog("extract", "--check").status).toBe(0);
  expect(mlog("extract", "--check", "--release", "2").stderr).toContain('the release to "2"');
  vi.unstubAllEnvs();
  mlog("extract");
  expect(mapOf(app).release).toBe("1.4.2");
  app.write({ "main.ts": `\n${MOVE}` });
  mlog("extract");
  expect(mapOf(app)).not.toHaveProperty("release");
});

test("mlog transform refuses output that an earlier run has given another release", () => {
  const compiled = {
    version: 3,
    sources: ["../main.js"],
    names: [],
    mappings: "AAAA;AACA;AACA;AACA",
  };
  const app = new Scratch({
    "main.js": MOVE,
    "out/main.js": `${MOVE}\n//# sourceMappingURL=main.js.map`,
    "out/main.js.map": JSON.stringify(compiled),
  });
  const transform = (release) => app.node([MLOG, "transform", "out", "--release", release]);
  expect([transform("1").stderr, transform("1").stderr]).toEqual(["", ""]);
  expect(transform("2")).toMatchObject({
    stderr: expect.stringContaining(
      'main.js was rewritten for the release "1"; compile all files again',
    ),
    status: 1,
  });
  expect(releasesOf(app)).toEqual(["1", "1"]);
});

test.for([
  [42, /"release" in MLOG's options must be a name, such as "1.4.2"/],
  [" ", /must be a name/],
  ["a\nb", /must be one line of printable text/],
  ["é".repeat(51), /is longer than 100 bytes/],
])("the release %j is refused", async ([release, message]) => {
  await expect(new Scratch({ "main.ts": MOVE }).build("main.ts", { release })).rejects.toThrow(
    message,
  );
});
