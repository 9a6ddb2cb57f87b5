// A log is read among the maps of many releases. Their IDs do not cover names, as before version 3.
import { appendFileSync } from "node:fs";
import { checkMap } from "@mlog/format";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { MLOG, Scratch } from "../../support/project.js";
import { collector, freshRuntime } from "../../support/runtime.js";
import { mapOf, read, SITE, startDecoder } from "./logs.js";

const site = (text, fields, line = 1) => ({ ...SITE, text, fields, line });
const MOVED = 100;
const CLASH = 200;
/** Release 2 swaps two names, moves a line, and gives an ID to another site. Each has one of its own. */
const SITES = {
  1: {
    [MOVED]: site("Moved %s to %s by %s", ["from", "to", "user"]),
    [CLASH]: site("Opened", []),
    300: site("Tick", [], 5),
    401: site("Only in 1", []),
  },
  2: {
    [MOVED]: site("Moved %s to %s by %s", ["to", "from", "user"]),
    [CLASH]: site("Closed", []),
    300: site("Tick", [], 9),
    402: site("Only in 2", []),
  },
};
const named = (n, release = `1.${n}`) => ({ ...mapOf(SITES[n]), release });
const UNNAMED = [mapOf(SITES[1]), mapOf(SITES[2])];

function logOf(ids, ...releases) {
  const sink = collector();
  const mlog = freshRuntime({ size: 1024, sink });
  for (const release of releases) mlog.$release(release);
  for (const id of ids) mlog.$n(id, 2, ...(id === MOVED ? ["a", "b", "ann"] : []));
  mlog.shutdown();
  return Buffer.concat(sink.blocks);
}

const namesIn = ({ records }) => records[0].site.fields.join();

describe("with a release in the log", () => {
  test.for([1, 2])("the map of release %i is picked", (n) => {
    const log = read(logOf([MOVED, CLASH, 300], `1.${n}`), { maps: [named(1), named(2)] });
    expect(log.records.map(({ site }) => site)).toEqual(
      [MOVED, CLASH, 300].map((id) => SITES[n][id]),
    );
    expect(log).toMatchObject({ remarks: [], records: Array(3).fill({ release: `1.${n}` }) });
  });

  test.for([
    [named(2), "the map, which is of release 1.2"],
    [UNNAMED[1], "the map"],
  ])("without its map, values are named by position", ([map, name]) => {
    const log = read(logOf([MOVED], "1.1"), { maps: map });
    expect([log.messages, namesIn(log)]).toEqual([["Moved a to b by ann"], "value1,value2,value3"]);
    expect(log.remarks).toEqual([
      `notice: the log is from release 1.1, but its line numbers are taken from ${name}`,
      expect.stringContaining("unknown: the log is from release 1.1, whose map is missing"),
    ]);
  });

  test("a library's release is not taken for the program's, whichever comes first", () => {
    const maps = [{ ...named(1), libraryReleases: ["1.2"] }, named(2)];
    for (const releases of [
      ["1.2", "1.1"],
      ["1.1", "1.2"],
    ]) {
      const log = read(logOf([MOVED], ...releases), { maps });
      expect([namesIn(log), log.records[0].release, log.remarks]).toEqual([
        "from,to,user",
        "1.1",
        [],
      ]);
    }
  });

  test("an old map is not trusted because a library has its release's name", () => {
    const log = read(logOf([MOVED], "1.2", "2.0"), { maps: named(2) });
    expect([namesIn(log), log.records[0].release]).toEqual(["value1,value2,value3", "2.0"]);
    expect(log.remarks.at(-1)).toContain("release 2.0, whose map is missing");
  });

  test("a library that was upgraded after the build is not read by the application's old copy", () => {
    const library = { ...mapOf({ [MOVED]: SITES[2][MOVED] }), release: "3.1" };
    const maps = [{ ...named(1), libraryReleases: ["3.0"] }, library];
    const log = read(logOf([MOVED, 401], "3.1", "1.1"), { maps });
    expect([namesIn(log), log.remarks.length]).toEqual(["value1,value2,user", 1]);
  });

  test("a program without a release may have a library that has one", () => {
    const log = read(logOf([MOVED], "3.0"), { maps: { ...UNNAMED[0], libraryReleases: ["3.0"] } });
    expect([namesIn(log), log.records[0].release, log.remarks]).toEqual([
      "from,to,user",
      undefined,
      [],
    ]);
  });

  test("a map without a release adds the sites that the release's map lacks", () => {
    const log = read(logOf([MOVED, 402], "1.1"), { maps: [named(1), UNNAMED[1]] });
    expect([namesIn(log), log.messages[1], log.remarks]).toEqual(["from,to,user", "Only in 2", []]);
  });
});

describe("without one", () => {
  test("a map without a release comes before one that has a release", () => {
    const log = read(logOf([MOVED, CLASH]), { maps: [UNNAMED[0], named(2)] });
    expect([namesIn(log), log.messages[1], log.remarks]).toEqual(["from,to,user", "Opened", []]);
  });

  test("disputed names are given by position", () => {
    const log = read(logOf([MOVED, MOVED]), { maps: UNNAMED });
    expect(namesIn(log)).toBe("value1,value2,user");
    expect(log.remarks).toEqual([
      expect.stringMatching(
        /^notice: .*map 1 has \(from, to, user\), but map 2 has \(to, from, user\)/,
      ),
    ]);
  });

  test("a collision costs that ID alone", () => {
    const log = read(logOf([CLASH, 300]), { maps: UNNAMED });
    expect(log.messages).toEqual(["<unknown ID 200>", "Tick"]);
    expect(log.remarks).toEqual([
      expect.stringMatching(/^unknown: two maps disagree about ID 200: .*"Opened".*"Closed"/),
      expect.stringMatching(/^unknown: 1 of 2 records have an ID that the maps disagree about/),
    ]);
  });
});

describe("the commands", () => {
  const app = new Scratch({
    "releases/1.1/mlog.map.json": JSON.stringify(named(1)),
    "releases/1.2/mlog.map.json": JSON.stringify(named(2)),
    "named.bin": logOf([MOVED, CLASH, 300], "1.1"),
    "lines.bin": logOf([300], "1.0"),
  });

  test("text names the release once, and says nothing of lines that it does not show", () => {
    expect(app.decode(["named.bin", "--map", "releases"])).toMatchObject({
      stderr: "mlog-decode: the log is from release 1.1\n",
      status: 0,
    });
    expect(app.decode(["lines.bin", "--map", "releases"])).toMatchObject({
      stderr: "mlog-decode: the log is from release 1.0\n",
      status: 0,
    });
    expect(app.records("lines.bin", "--map", "releases").stderr).toContain("its line numbers");
  });

  test("a broken map in the folder costs a remark", () => {
    app.write({
      "mixed/1.json": JSON.stringify(named(1)),
      "mixed/2.json": '{ "format": "mlog-map", ',
    });
    expect(app.records("named.bin", "--map", "mixed")).toMatchObject({
      messages: ["Moved a to b by ann", "Opened", "Tick"],
      stderr: expect.stringMatching(/^mlog-decode: skipped a map: mixed.2\.json is not .*\n$/),
      status: 0,
    });
  });

  test("a merged map decodes like the folder, and merging a release again changes nothing", () => {
    const merge = (...maps) => app.node([MLOG, "merge", ...maps, "-o", "all.json"]).status;
    const [first, second] = [1, 2].map((n) => `releases/1.${n}/mlog.map.json`);
    expect([merge(first), merge("all.json", second)]).toEqual([0, 0]);
    const merged = app.read("all.json");
    expect([merge("all.json", second), app.read("all.json")]).toEqual([0, merged]);
    const { records, stderr } = app.records("named.bin", "--map", "all.json");
    expect(stderr).toBe("");
    expect(records.slice(0, 3)).toMatchObject([
      { fields: { from: "a", to: "b" } },
      { msg: "Opened" },
      { line: 5 },
    ]);
  });

  test.for([
    ["a new release in the folder", "live", "live/1.2/mlog.map.json", ["1.2"]],
    ["a map that is overwritten, without releases", "live/1.1/mlog.map.json", undefined, []],
  ])("--follow reads %s", async ([, map, path = map, releases]) => {
    const text = (n) => JSON.stringify(releases.length ? named(n) : UNNAMED[n - 1]);
    const live = new Scratch({ "live/1.1/mlog.map.json": text(1), "app.mlog": logOf([401]) });
    const decoder = startDecoder(live, "app.mlog", "--follow", "--map", map, "--format", "json");
    await decoder.waitFor(/Only in 1/);
    live.write({ [path]: text(2), "live/half/mlog.map.json": "{" });
    appendFileSync(live.path("app.mlog"), logOf([MOVED, CLASH], ...releases));
    await decoder.waitFor(/"id":200/);
    expect(await decoder.stop()).toMatchObject({
      stdout: expect.stringMatching(/"fields":\{"to":"a","from":"b".*"Closed"/s),
      stderr: "",
      status: 0,
    });
  });
});

test("any value in a map's new properties is refused by name, or else decodes", () => {
  const own = fc.oneof(
    fc.jsonValue(),
    fc.dictionary(fc.constantFrom(...Object.keys(SITE), "named"), fc.jsonValue()),
  );
  const head = {
    release: fc.oneof(fc.constant("1.1"), fc.jsonValue()),
    libraryReleases: fc.oneof(fc.constant(["1.1"]), fc.jsonValue()),
  };
  const sites = fc.oneof(
    fc.dictionary(fc.constantFrom("100", "7x", "__proto__"), own),
    fc.jsonValue(),
  );
  const build = fc.record({ ...head, sites }, { requiredKeys: ["sites"] });
  const builds = fc.oneof(fc.array(build, { maxLength: 2 }), fc.jsonValue());
  const log = logOf([MOVED], "1.1");
  fc.assert(
    fc.property(fc.record({ ...head, builds }, { requiredKeys: [] }), (more) => {
      const map = JSON.parse(JSON.stringify({ ...UNNAMED[0], ...more }));
      try {
        checkMap(map);
      } catch (error) {
        expect(error.message).toMatch(/^the map(, build \d)?(: site .*)? has /);
        return;
      }
      expect(read(log, { maps: map }).records).toHaveLength(1);
    }),
    { seed: 16, numRuns: 500, endOnFailure: true },
  );
});
