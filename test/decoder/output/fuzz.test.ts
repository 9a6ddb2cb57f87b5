// Each parser either gives something that works, or refuses in its own words.
// For a long run: MLOG_FUZZ_RUNS=1000000 MLOG_FUZZ_SEED=7.
import { readFileSync } from "node:fs";
import Ajv from "ajv";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  parseOtlpUrl,
  parseSyslogAddress,
} from "../../../packages/decoder-cli/src/output/addresses.js";
import { parseRules } from "../../../packages/decoder-cli/src/output/parse-rules.js";
import { parseCondition } from "../../../packages/decoder-cli/src/query/condition.js";
import { parseMoment } from "../../../packages/decoder-cli/src/query/time-range.js";
import { checkFormat, createRenderer } from "../../../packages/decoder-cli/src/render/formats.js";
import { ProtoWriter, readFields } from "../../../packages/decoder-cli/src/render/protobuf.js";
import { DEFAULT_STYLE, formatterOf, WriterLabels } from "../../../packages/format/src/render.js";
import { HOSTILE, UNSAFE } from "./sample.js";

const SETTINGS = {
  numRuns: Number(process.env.MLOG_FUZZ_RUNS ?? 2000),
  seed: Number(process.env.MLOG_FUZZ_SEED ?? 1),
};

const RECORD = {
  ...{ time: 1.8e12, level: "warn", tag: HOSTILE, msg: HOSTILE, id: 99, values: [HOSTILE, 5n] },
  site: {
    text: `${HOSTILE} %s %s`,
    package: HOSTILE,
    file: HOSTILE,
    line: 1,
    function: HOSTILE,
    fields: ["a", "b"],
  },
  writer: { run: "0123456789ab", process: 1, thread: 0, name: HOSTILE },
};

/** Valid texts, with pieces of each other and stray characters spliced in. */
function mutations(samples, stray = fc.string({ unit: "binary", maxLength: 2 })) {
  const sample = fc.constantFrom(...samples);
  const piece = fc
    .tuple(sample, fc.nat(), fc.nat(6))
    .map(([text, at, size]) => text.substr(at % text.length, size));
  const edit = fc.tuple(fc.nat(), fc.nat(3), fc.oneof(piece, piece, stray));
  return fc.tuple(sample, fc.array(edit, { maxLength: 4 })).map(([start, edits]) =>
    edits.reduce((text, [place, cut, insert]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + insert + text.slice(at + cut);
    }, start),
  );
}

/** Both outcomes must be common, or the inputs would prove little. */
function fuzz(inputs, parse, refusal, check = () => {}) {
  const counts = { accepted: 0, refused: 0 };
  const property = fc.property(inputs, (input) => {
    let parsed;
    try {
      parsed = parse(input);
    } catch (error) {
      counts.refused++;
      return error.constructor === Error && refusal.test(error.message);
    }
    counts.accepted++;
    return check(parsed, input) ?? true;
  });
  fc.assert(property, SETTINGS);
  expect(Math.min(counts.accepted, counts.refused)).toBeGreaterThan(SETTINGS.numRuns / 50);
  if (process.env.MLOG_FUZZ_RUNS) console.log(expect.getState().currentTestName, counts);
}

test("patterns", () => {
  const samples = [
    "{time} [{level:6}] {msg:.9}",
    "{{{tag:>8.8}}} {fields.a}",
    "{writer}{file}:{line:<3}{function}{stack}",
  ];
  const columns = { tagWidth: 6, writers: new WriterLabels() };
  fuzz(
    mutations(samples, fc.string({ maxLength: 2 })),
    checkFormat,
    /at column \d+|is not a valid format/,
    (format) => {
      const render = createRenderer({ ...DEFAULT_STYLE, color: "off", format }, columns);
      const line = formatterOf(render)(RECORD);
      return !UNSAFE.test(line) && !line.includes("\n");
    },
  );
});

test("conditions", () => {
  const samples = ["b >= -0x1Fn", "a.b.0 != 'x y'", "b<1.5e3", 'a !~ "^(a|b)[0-9]$"', "b == 0b11"];
  const refusal = /is not a (valid condition|number|valid regular expression)|two conditions/;
  fuzz(
    mutations(samples),
    parseCondition,
    refusal,
    ({ test }) => typeof test(RECORD) === "boolean",
  );
});

test("times", () => {
  const samples = [
    "2026-03-01T14:30:05.123+05:30",
    "2024-02-29",
    "9:05:59,5",
    "+1h30.5m",
    "+100:00",
    "10 min ago",
    "1800000000000",
  ];
  fuzz(
    mutations(samples),
    (text) => parseMoment(text, false, 1.8e12),
    /is not a valid time/,
    ({ from, length }) => Number.isFinite(from) && length > 0,
  );
});

test("addresses", () => {
  fuzz(
    mutations(["udp://127.0.0.1:514", "tcp://[::1]"]),
    parseSyslogAddress,
    /is not a valid syslog address/,
    ({ host, port }) => host !== "" && port > 0 && port < 65536,
  );
  fuzz(
    mutations(["https://a:b@localhost:4318/v1/logs"]),
    parseOtlpUrl,
    /is not a valid URL for a collector/,
    ({ hostname }) => hostname !== "",
  );
});

const schemaUrl = new URL("../../../packages/decoder-cli/rules.schema.json", import.meta.url);
const schema = JSON.parse(readFileSync(schemaUrl, "utf8"));
const isValid = new Ajv().compile(schema);

const EVERYTHING = {
  $schema: "rules.schema.json",
  rules: [
    { tag: ["Net*", "!A"], level: "warn", format: "{msg}", time: "clock", utc: true, color: "red" },
    { tag: "B", level: ["info"], showSource: true, showWriter: false, to: "stderr" },
    { to: { file: "a.log", maxSize: 1, rotate: "day", keep: 0, gzip: true, mode: "640" } },
    { to: [{ syslog: "udp://localhost", facility: "local0", maxSize: 480, retry: 0.5 }] },
    { to: ["stdout", { otlp: "http://localhost:4318", retry: 0 }] },
  ],
};

test("the text of rules", () => {
  const texts = mutations([JSON.stringify(EVERYTHING, null, 1), '{"rules":[{}]}']);
  const inputs = fc.oneof(
    texts,
    texts,
    texts.map((text) => Buffer.from(text, "utf16le")),
  );
  fuzz(
    inputs,
    (input) => parseRules(input, "r.json"),
    /^r\.json(:\d+:\d+: invalid JSON|: (it|rules|\$schema)| is )/,
    (rules) => isValid({ rules }),
  );
});

/** Every enum value or property name that the schema has. */
function wordsOf(node, keyword) {
  if (typeof node !== "object") return [];
  const own = keyword === "enum" ? (node.enum ?? []) : Object.keys(node.properties ?? {});
  return [...own, ...Object.values(node).flatMap((child) => wordsOf(child, keyword))];
}

test("the schema and the checks agree", () => {
  const leaf = fc.constantFrom(
    ...wordsOf(schema, "enum"),
    "",
    "x",
    null,
    true,
    -1,
    0,
    0.5,
    479,
    480,
  );
  const value = fc.oneof(leaf, leaf, fc.array(leaf, { maxLength: 2 }), fc.constant({}));
  const key = fc.constantFrom(...wordsOf(schema, "properties"), "other");
  const property = fc.property(
    fc.nat(),
    fc.nat(),
    fc.option(key, { freq: 2 }),
    value,
    (which, nth, newKey, newValue) => {
      const json = structuredClone(EVERYTHING);
      const owners = [json];
      for (const owner of owners)
        owners.push(...Object.values(owner).filter((each) => typeof each === "object"));
      const owner = owners[which % owners.length];
      const keys = Object.keys(owner);
      owner[(!Array.isArray(owner) && newKey) || keys[nth % keys.length]] = newValue;
      let isAccepted = true;
      try {
        parseRules(json, "");
      } catch {
        isAccepted = false;
      }
      return isAccepted === isValid(json);
    },
  );
  fc.assert(property, SETTINGS);
});

test("a collector's answer", () => {
  const property = fc.property(
    fc.nat(),
    fc.nat(20000),
    fc.uint8Array(),
    fc.nat(),
    (count, size, noise, at) => {
      const out = new ProtoWriter();
      out.message(1, () => {
        out.integer(1, count);
        out.string(2, "x".repeat(size));
      });
      const bytes = out.take();
      const inner = readFields(readFields(bytes).get(1));
      expect([inner.get(1), inner.get(2).length]).toEqual([count, size]);
      expect(readFields(bytes.subarray(0, at % bytes.length)).size).toBe(0);
      expect(readFields(noise).size).toBeLessThanOrEqual(noise.length / 2);
    },
  );
  fc.assert(property, SETTINGS);
});
