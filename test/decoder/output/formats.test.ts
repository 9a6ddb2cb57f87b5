import { readFileSync } from "node:fs";
import logfmt from "logfmt";
import { beforeAll, describe, expect, test } from "vitest";
import { needProgram, needShared } from "../../support/needs.js";
import { MLOG_DECODE, root } from "../../support/project.js";
import { ENV, ESCAPED, HOSTILE, linesOf, MESSAGES, Sample, START, UNSAFE } from "./sample.js";

let app;
beforeAll(async () => {
  app = await Sample.with("api", "boot", "timeless", "numbers", "hostile", "many");
  app.writeHostileMap();
});

test("text is aligned, in local time, with stacks below their record", () => {
  expect(app.decode(["api.bin"])).toMatchObject({
    status: 0,
    stderr: "",
    lines: [
      "2026-03-01 17:30:00.000 NOTICE Global Started",
      "2026-03-01 17:30:01.500 INFO   Net    GET /home took 12 ms",
      "2026-03-01 17:30:03.000 DEBUG  Net    Polling",
      "2026-03-01 17:30:04.500 INFO   Net    GET /api/users took 250 ms",
      "2026-03-01 17:30:06.000 WARN   Net    Refused { name: 'Bob', roles: [ 'guest' ] }",
      "2026-03-01 17:30:07.500 TRACE  Global Saving (1/2)",
      "2026-03-01 17:30:09.000 ERROR  Global Failed: Error: disk full { cause: RangeError: quota }",
      "    at save (db.ts:7)",
      "    Caused by: RangeError: quota",
      "        at check (q.ts:2)",
      "2026-03-01 17:30:10.500 INFO   Net    GET /api/cart took 100.5 ms",
      "2026-03-01 17:30:12.000 FATAL  Global Giving up",
    ],
  });
});

test.each([
  ["api.bin --utc", "2026-03-01 12:00:03.000 "],
  ["api.bin --time clock", "17:30:03.000 "],
  ["api.bin --time relative", "+00:00:03.000 "],
  ["api.bin --time delta", "+00:00:01.500 "],
  ["api.bin --time none", ""],
  ["boot.bin", "+00:00:03.000 "],
  ["timeless.bin --time delta", ""],
])("the time of %s", (args, stamp) => {
  expect(app.decode(args.split(" ")).lines[2]).toBe(`${stamp}DEBUG  Net    Polling`);
});

test("the source and the writer are shown on request", () => {
  const { lines } = app.decode(["api.bin", "--time=none", "--show-source", "--show-writer"]);
  expect(lines[1]).toMatch(
    /^\[api:\d+\] INFO {3}Net {4}GET \/home took 12 ms {2}\(src\/net\/http.ts:4 request\)$/,
  );
});

describe("colour", () => {
  const FIRST = ["api.bin", "--time=none", "--levels=warn", "--format={level} {tag}"];

  test.each([
    [["--color=level"], { NO_COLOR: "1" }, "\x1b[33mWARN\x1b[0m Net"],
    [["--color=line"], {}, "\x1b[33mWARN Net\x1b[0m"],
    [["--color=off"], { FORCE_COLOR: "1" }, "WARN Net"],
    [[], { FORCE_COLOR: "1" }, "\x1b[33mWARN\x1b[0m Net"],
    [[], {}, "WARN Net"],
  ])("in a pipe, with %j and %j", (args, env, line) => {
    expect(app.decode([...FIRST, ...args], { env }).lines).toEqual([line]);
  });

  test.for([
    [{}, "\x1b[33mWARN  \x1b[0m Net"],
    [{ NO_COLOR: "1" }, "WARN   Net"],
    [{ TERM: "dumb" }, "WARN   Net"],
  ])("on a terminal, with %j", ([env, start], context) => {
    const command = `EXEC:${process.execPath} ${MLOG_DECODE} ${FIRST.slice(0, 3).join(" ")},pty`;
    const socat = needProgram(context, "socat");
    const { stdout } = app.run(socat, ["-u", command, "-"], { env: { ...ENV, ...env } });
    expect(stdout.slice(0, start.length)).toBe(start);
  });
});

test.each([
  [
    "{time} [{level}] {file}:{line} {function} {msg}",
    "2026-03-01 17:30:01.500 [INFO] src/net/http.ts:4 request GET /home took 12 ms",
  ],
  ["{level:6}|{line:>4}|{msg:.3}|{tag:<5.2}|{{{package}}}", "INFO  |   4|GET|Ne   |{app}"],
  ["{fields.ms},{fields.path},{fields.other},{thread}", "12,/home,,0"],
])("the pattern %s", (pattern, line) => {
  expect(app.decode(["api.bin", "--format", pattern]).lines[1]).toBe(line);
});

test("a pattern has stacks only where it asks for them", () => {
  expect(app.decode(["api.bin", "--format={msg}"]).lines).toEqual(MESSAGES);
  expect(app.decode(["api.bin", "--format={msg}{stack}"]).lines[7]).toBe("    at save (db.ts:7)");
});

test("JSON has the documented keys", () => {
  expect(app.records("api.bin").records[1]).toEqual({
    ...{ time: START + 1500, level: "info", tag: "Net", msg: MESSAGES[1], id: expect.any(Number) },
    ...{ file: "src/net/http.ts", line: 4, function: "request" },
    ...{ values: ["/home", 12], fields: { path: "/home", ms: 12 } },
    writer: { name: "api", process: expect.any(Number), thread: 0, run: expect.any(String) },
  });
});

test("big numbers, -0 and NaN stay exact, and a field cannot replace the level", () => {
  const exact = { big: "18446744073709551616", nanos: "1666666666666666700", nan: "NaN" };
  const numbers = { ...exact, zero: -0, edge: 2 ** 53, low: "-Infinity" };
  const first = (format) => app.decode(["numbers.bin", "--format", format]).lines[0];
  expect(JSON.parse(first("json")).fields).toEqual({ ...numbers, level: -7 });
  expect(JSON.parse(first("pino"))).toMatchObject({ ...numbers, level: 30, _level: -7 });
  expect(logfmt.parse(first("logfmt"))).toMatchObject({
    ...{ ...exact, zero: "-0", edge: "9007199254740992", level: "info", _level: "-7" },
  });
});

test("pino-pretty reads the pino format", () => {
  const input = app.decode(["api.bin", "--format=pino", "--show-source"]).stdout;
  const pretty = `${root}test/node_modules/pino-pretty/bin.js`;
  const { stdout } = app.node([pretty, "--no-colorize"], { input, env: ENV });
  const heads = [...stdout.matchAll(/^\[(.*)\] (\w+) \((\w+)\/\d+\) <(.*?)>: (.*)$/gm)];
  expect(heads.map((head) => head[5])).toEqual(MESSAGES);
  expect(heads.map((head) => head[2]).join(" ")).toBe(
    "INFO INFO DEBUG INFO WARN TRACE ERROR INFO FATAL",
  );
  expect(heads[1].slice(1, 5)).toEqual(["17:30:01.500", "INFO", "Net", "src/net/http.ts:4"]);
  expect(stdout).toContain("    ms: 250\n");
  expect(stdout).toMatch(/Error: disk full\n +at save \(db.ts:7\)/);
});

test("the logfmt package reads the logfmt format", () => {
  const parsed = app.decode(["api.bin", "--format=logfmt"]).lines.map(logfmt.parse);
  expect(parsed.map(({ msg }) => msg)).toEqual(MESSAGES);
  expect(parsed[1]).toEqual({
    ...{ time: "2026-03-01T12:00:01.500Z", level: "info", tag: "Net" },
    ...{ msg: MESSAGES[1], path: "/home", ms: "12" },
  });
  expect(JSON.parse(parsed[4].user)).toEqual({ name: "Bob", roles: ["guest"] });
});

test("a clock since boot is never passed off as a date", () => {
  const second = (format) => app.decode(["boot.bin", "--format", format]).lines[1];
  expect(second("pino")).toMatch(/^\{"level":30,"uptime":1500,"pid"/);
  expect(second("logfmt")).toMatch(/^uptime=1500 level=info/);
});

test("the mlog format is the C receiver's", () => {
  expect(app.decode(["numbers.bin", "--format=mlog"]).lines[1]).toBe(
    "1.500 Global INFO Prime_number 0x3E5 997",
  );
  expect(app.decode(["api.bin", "--format=mlog", "--time=none"]).lines.at(-1)).toBe(
    "Global FATAL Giving_up",
  );
});

test("the C library's capture gives the lines of its own receiver", (context) => {
  const primes = `${needShared(context, "original-mlog")}/primes`;
  const { lines } = app.decode([`${primes}.bin`, "--map", `${primes}.mlogmap`, "--format=mlog"]);
  expect(lines.map((line) => /^\d+\.\d{3} (.*)/.exec(line)?.[1])).toEqual(
    linesOf(readFileSync(`${primes}.expected.txt`, "utf8")),
  );
});

describe("text from the log or the map stays text", () => {
  const HOSTILE_LOG = ["hostile.bin", "--map=hostile.json", "--show-source", "--show-writer"];
  const EVERYTHING = "{writer}{tag}{package}{file}{function}{msg}{fields.path}";

  test.each(["json", "pino", "logfmt", "mlog", EVERYTHING])("in %s", (format) => {
    const { stdout, lines } = app.decode([...HOSTILE_LOG, "--format", format]);
    expect(lines).toHaveLength(3);
    expect(stdout).not.toMatch(UNSAFE);
    expect(stdout).toContain("forged");
  });

  test("in text, where only the indented lines of a stack may follow a record", () => {
    const { stdout, lines } = app.decode(HOSTILE_LOG);
    expect(lines.filter((line) => !line.startsWith("    "))).toHaveLength(3);
    expect(stdout).not.toMatch(UNSAFE);
    expect(lines[0]).toContain(`GET ${ESCAPED} took 1 ms${ESCAPED}`);
  });

  test("in statistics and in remarks", () => {
    for (const args of [["--stats"], ["--stats", "--format=json"], ["--tag=none", "-w", "x=1"]]) {
      const { stdout, stderr } = app.decode([...HOSTILE_LOG, ...args]);
      expect(stdout + stderr).toContain("forged");
      expect(stdout + stderr).not.toMatch(UNSAFE);
      expect(stdout + stderr).not.toMatch(/^12:00/m);
    }
  });

  test("and exact in JSON, and adds no key in logfmt", () => {
    expect(app.records("hostile.bin").records[0].values[0]).toBe(HOSTILE);
    const [line] = app.decode([...HOSTILE_LOG, "--format=logfmt"]).lines;
    const keys = Object.keys(logfmt.parse(line));
    expect(keys.slice(0, 6)).toEqual(["time", "level", "tag", "writer", "caller", "msg"]);
    expect(keys).toHaveLength(8);
  });
});

test("it exits quietly when its reader leaves", (context) => {
  const script = `"$0" "$1" many.bin --time=none | head -1; echo "\${PIPESTATUS[0]}"`;
  expect(
    app.run(needProgram(context, "bash"), ["-c", script, process.execPath, MLOG_DECODE]),
  ).toMatchObject({ stdout: "INFO   Net    GET /item took 0 ms\n0\n", stderr: "" });
});

test.each([
  [
    "--format=yaml",
    '--format: "yaml" is not a valid format; use text, json, pino, logfmt, mlog or a pattern',
  ],
  [
    "--format={msg} {lvl}",
    "--format: {lvl} at column 7 is not a valid placeholder; use time, level,",
  ],
  ["--format={msg", "--format: { at column 1 is not matched; for the character itself, write {{"],
  ["--format={msg:x}", "--format: {msg:x} at column 1 has no valid width"],
  ["--time=iso", '--time: "iso" is not valid; use one of date, clock, relative, delta, none'],
  ["--color=\x1b", '--color: "\\u001b" is not valid; use one of level, line, off'],
])("%j is wrong usage", (flag, message) => {
  const { status, stdout, stderr } = app.decode(["api.bin", flag]);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(`mlog-decode: ${message}`);
});

test("the default output loads nothing for files or collectors", () => {
  app.write({
    "loaded.cjs": "process.on('exit', () => console.error(process.moduleLoadList.join()));",
    "bare.js": "import 'node:util';",
  });
  const loadedBy = (...args) => app.node(["--require=./loaded.cjs", ...args]).stderr.split(/[,\n]/);
  const loaded = loadedBy(MLOG_DECODE, "api.bin");
  expect(loaded).toContain("NativeModule fs");
  // On Node 24, importing node:util is enough to load worker_threads.
  const bare = loadedBy("bare.js");
  const added = loaded.filter((name) => !bare.includes(name));
  expect(added.join()).not.toMatch(/NativeModule (https?|tls|worker_threads)\b/);
});

test("the help has groups, and examples whose flags exist", () => {
  const { stdout, status } = app.decode(["--help"]);
  const [flags, examples] = stdout.split("Examples of output:");
  expect(status).toBe(0);
  expect(flags).toMatch(/^Filters.*^Statistics:.*^Output:.*^Destinations:/ms);
  for (const flag of examples.match(/--[a-z-]+/g)) expect(flags).toContain(` ${flag} `);
});
