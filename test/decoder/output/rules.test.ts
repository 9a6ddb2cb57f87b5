import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import Ajv from "ajv";
import { beforeAll, expect, test } from "vitest";
import { parseRules } from "../../../packages/decoder-cli/src/output/parse-rules.js";
import { needProgram } from "../../support/needs.js";
import { MLOG_DECODE, root } from "../../support/project.js";
import { linesOf, MESSAGES, Sample } from "./sample.js";

const schema = JSON.parse(readFileSync(`${root}packages/decoder-cli/rules.schema.json`, "utf8"));
const isValid = new Ajv().compile(schema);
const PAGE = readFileSync(`${root}docs/reading/forwarding.md`, "utf8");

let app;
beforeAll(async () => {
  app = await Sample.with("api", "many");
});

function withRules(rules, args = ["api.bin"], env = {}) {
  app.write({ "rules.json": JSON.stringify({ rules }) });
  return app.decode([...args, "--rules=rules.json"], { env });
}

test("every matching rule applies, and the first to name a destination sets the look there", () => {
  const { lines, stderr, status } = withRules(
    [
      { tag: "Net", level: ["debug", "warn"], format: "net {level}", color: "cyan" },
      { level: "error", format: "{level}", color: "line", to: ["stderr", { file: "a/b.log" }] },
      {
        tag: "!Global",
        format: "{id:.0}other",
        color: "off",
        to: ["stdout", { file: "./a/b.log" }],
      },
    ],
    ["api.bin"],
    { FORCE_COLOR: "1" },
  );
  const cyan = (text) => `\x1b[36m${text}\x1b[0m`;
  expect(lines).toEqual(["other", cyan("net DEBUG"), "other", cyan("net WARN"), "other"]);
  expect(stderr).toBe("\x1b[31mERROR\x1b[0m\n\x1b[1;31mFATAL\x1b[0m\n");
  expect(app.read("a/b.log")).toBe("other\nother\nother\nother\nERROR\nother\nFATAL\n");
  expect(statSync(app.path("a/b.log")).mode & 0o777).toBe(0o600);
  expect(status).toBe(0);
});

test("filters come first, and flags go before the file", () => {
  const rules = [{ tag: "Global", format: "json" }];
  const { lines } = withRules(rules, ["api.bin", "--level=fatal", "--format={msg}"]);
  expect(lines).toEqual(["Giving up"]);
});

test("a file rotates between lines and loses none", () => {
  const to = { file: "logs/app.log", maxSize: 50000, gzip: true };
  expect(withRules([{ format: "{fields.ms}", to }], ["many.bin"]).status).toBe(0);
  const names = readdirSync(app.path("logs")).sort();
  const texts = names.map((name) => {
    const bytes = readFileSync(app.path(`logs/${name}`));
    return String(name === "app.log" ? bytes : gunzipSync(bytes));
  });
  expect(texts.map((text) => text.length <= 50000)).toEqual([true, true, true]);
  expect(texts.flatMap(linesOf)).toEqual(Array.from({ length: 20000 }, (_, i) => `${i}`));
});

test("a file is finished even if stdout's reader leaves", (context) => {
  withRules([{ format: "{msg}", to: ["stdout", { file: "all.log", rotate: "run" }] }]);
  const script = '"$0" "$1" many.bin --rules=rules.json | head -1';
  const result = app.run(needProgram(context, "sh"), ["-c", script, process.execPath, MLOG_DECODE]);
  expect(result).toMatchObject({ stdout: "GET /item took 0 ms\n", stderr: "" });
  expect(linesOf(app.read("all.log"))).toHaveLength(20000);
});

test.runIf(existsSync("/dev/full"))(
  "a full disk is said once and counted, and the rest goes on",
  () => {
    const { lines, stderr, status } = withRules(
      [{ to: [{ file: "/dev/full" }, "stdout"] }],
      ["many.bin"],
    );
    expect(linesOf(stderr)).toEqual([
      expect.stringContaining("/dev/full: ENOSPC"),
      "mlog-decode: /dev/full: could not deliver 20000 records",
    ]);
    expect([lines.length, status]).toEqual([20000, 1]);
  },
);

test("a file that cannot be opened, and rules that cannot be read, are wrong usage", () => {
  expect(withRules([{ to: { file: "src" } }])).toMatchObject({
    stderr: expect.stringMatching(/^mlog-decode: cannot write to src: EISDIR.*\n$/),
    status: 2,
  });
  expect(app.decode(["api.bin", "--rules=none.json"])).toMatchObject({
    stderr: expect.stringMatching(/^mlog-decode: --rules: .*no such file.*none.json.*\n$/),
    status: 2,
  });
});

test("printed rules are valid, do what the flags did, and print as themselves", () => {
  const flags = ["--levels=info,fatal", "--tag=N*", "--time=clock", "--utc", "--show-source"];
  const printed = app.decode([...flags, "--print-rules"]).stdout;
  expect(isValid(JSON.parse(printed))).toBe(true);
  app.write({ "printed.json": printed });
  const { lines } = app.decode(["api.bin", "--rules=printed.json"]);
  expect(lines).toHaveLength(3);
  expect(lines).toEqual(app.decode(["api.bin", ...flags]).lines);
  expect(app.decode(["--rules=printed.json", "--print-rules"]).stdout).toBe(printed);
  expect(app.decode(["--grep=x", "--print-rules"]).status).toBe(2);
});

test("the examples of docs/reading/forwarding.md are valid, and the first one works", () => {
  const examples = [...PAGE.matchAll(/```json\n(.*?)```/gs)].map((match) => match[1]);
  for (const text of examples) {
    expect(isValid(JSON.parse(text))).toBe(true);
    expect(parseRules(text, "")).toEqual(JSON.parse(text).rules);
  }
  app.write({ "page.json": examples[0] });
  const { lines, stderr } = app.decode(["api.bin", "--rules=page.json"]);
  expect(lines).toContain(`17:30:01.500 INFO   ${MESSAGES[1]}`);
  expect(stderr).toContain("Giving up");
  expect(linesOf(app.read("logs/net.log"))).toHaveLength(5);
});

test("a file with a BOM, CRLF or in UTF-16 reads like a clean one", () => {
  const rules = [{ tag: "Réseau", format: "→ {msg}" }];
  const text = JSON.stringify({ rules }, null, "\t").replaceAll("\n", "\r\n");
  const utf16 = (bom) => Buffer.from(bom + text, "utf16le");
  const forms = [`\ufeff${text}`, Buffer.from(`\ufeff${text}`), utf16("\ufeff"), utf16("")];
  for (const form of [...forms, utf16("\ufeff").swap16()])
    expect(parseRules(form, "")).toEqual(rules);
  expect(() => parseRules(Buffer.from(text, "latin1"), "r.json")).toThrow("save it as UTF-8");
});

test.each([
  [" \n", " is empty"],
  ['{\r\n "rules": [{},\r\n ]}', ":3:2: invalid JSON: there must be no comma before ]"],
  ['{ // all\n"rules": [] }', ":1:3: invalid JSON: JSON has no comments"],
  [
    String.raw`{"rules":[{"to":{"file":"C:\logs"}}]}`,
    ":1:29: invalid JSON: a backslash in a string",
  ],
  ['{"rules": [{"level": warn}]}', ':1:22: invalid JSON: "w" is unexpected here'],
  ["{“rules”: []}", ":1:2: invalid JSON: strings need straight double quotes"],
  ['{"rules": [', ":1:12: invalid JSON: it ends too early"],
  ["[{}]", ': it lacks "rules"'],
  ['{"rules": []}', ": rules is an empty list, but must be a list of at least one"],
  [[{}, { colour: "red" }], ': rules[1] has no property "colour"; it takes tag, level,'],
  [[{ level: ["info", "loud"] }], ': rules[0].level[1] is "loud", but must be one of trace,'],
  [[{ format: "{mesage}" }], ": rules[0].format: {mesage} at column 1 is not a valid placeholder"],
  [[{ to: "app.log" }], ': rules[0].to is "app.log", but must be "stdout", "stderr" or an object'],
  [
    [{ to: [{ file: "a", maxSize: "1MB" }] }],
    ': rules[0].to[0].maxSize is "1MB", but must be a number of bytes',
  ],
  [[{ to: { syslog: "514" } }], ': rules[0].to.syslog: "514" is not a valid syslog address'],
  [
    [{ to: { file: "a" } }, { to: { file: "a", keep: 2 } }],
    ": rules[1].to gives file a other options than rules[0]",
  ],
])("the fault in %j is named with its place", (input, message) => {
  const text = typeof input === "string" ? input : JSON.stringify({ rules: input });
  expect(() => parseRules(text, "r.json")).toThrow(`r.json${message}`);
});
