// `--html` at the command line. None of this needs a browser.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { beforeAll, expect, test } from "vitest";
import { MLOG_DECODE, root } from "../../support/project.js";
import { program, report, run } from "../../support/report.js";

let app;
beforeAll(async () => {
  app = await program(`init({ size: 2 ** 24, clock: false });
for (let n = 0; n < Number(process.argv[3]); n++) MLOG_INFO(Tick);
save(process.argv[2]);`);
  run(app, "dump.bin", "3");
});

function expectRefusal(args, pattern) {
  app.write({ "old.html": "an earlier report" });
  const { status, stdout, stderr } = app.decode(args);
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringMatching(pattern)]);
  expect(app.read("old.html")).toBe("an earlier report");
}

test.each([
  [["dump.bin", "--html", "."], /it is a folder/],
  [["dump.bin", "--html", "no/report.html"], /the folder no does not exist/],
  [["dump.bin", "--html", "--map", "mlog.map.json"], /needs the name of a file/],
  [["main.ts", "--html", "old.html"], /not an MLOG dump/],
  [["dump.bin", "--html", "old.html", "--format", "json"], /--format cannot be used with --html/],
])("%j is refused", expectRefusal);

test.each([["--level", "warn"], ["--stats"], ["--utc"], ["--print-rules"]])(
  "%s is refused, not ignored",
  (...flag) =>
    expectRefusal(
      ["dump.bin", "--html", "old.html", ...flag],
      `${flag[0]} cannot be used with --html`,
    ),
);

test("a forgotten name does not cost the dump", () => {
  const before = readFileSync(app.path("dump.bin"));
  expectRefusal(["--html", "dump.bin"], /it exists and is not a web page/);
  expect(readFileSync(app.path("dump.bin"))).toEqual(before);
});

test("a log that no browser could hold is refused", () => {
  run(app, "long.bin", "5000001");
  expectRefusal(["long.bin", "--html", "old.html"], /at most 5 million records/);
});

test("a report names its inputs and maps, but not their folders", () => {
  const cut = Buffer.concat([
    readFileSync(app.path("dump.bin")),
    Buffer.from([0xf7, 0x4d, 0x4c, 1, 0]),
  ]);
  app.write({ "cut.bin": cut, "logs/cut.bin": cut });
  report(app, [app.path("cut.bin"), app.path("logs"), "--map", app.path("mlog.map.json")], 1);
  const [, packed] = /id="contents">([^<]*)/.exec(app.read("report.html"));
  const contents = gunzipSync(Buffer.from(packed, "base64")).toString();
  expect(contents).toMatch(/mlog\.map\.json.*logs.cut\.bin: .*truncated/);
  expect(contents).not.toContain(app.folder);
});

test("the page's code is loaded only for --html", () => {
  const chunks = join(dirname(MLOG_DECODE), "chunks");
  const withPage = readdirSync(chunks).filter((name) =>
    readFileSync(join(chunks, name), "utf8").includes("uPlot"),
  );
  expect(withPage).toHaveLength(1);
  app.write({
    "hooks.js": `import { appendFileSync } from "node:fs";
      export const load = (url, context, next) => (appendFileSync("loaded.txt", url + "\\n"), next(url, context));`,
    "watch.js": 'import { register } from "node:module"; register("./hooks.js", import.meta.url);',
  });
  function loaded(...args) {
    app.write({ "loaded.txt": "" });
    app.node(["--import", "./watch.js", MLOG_DECODE, "dump.bin", ...args]);
    return app.read("loaded.txt");
  }
  expect(loaded("--html", "report.html")).toContain(withPage[0]);
  expect(loaded()).not.toContain(withPage[0]);
});

test("the example runs, and tells of the records that its link lost", () => {
  const { status, stderr } = app.node([join(root, "examples/report/run.js")]);
  expect([status, stderr]).toEqual([0, expect.stringContaining("records were lost")]);
  expect(existsSync(join(root, "examples/report/out/report.html"))).toBe(true);
});
