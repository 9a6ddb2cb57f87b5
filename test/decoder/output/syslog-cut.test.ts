// A message that is too long for syslog stays in its format.
import fc from "fast-check";
import logfmt from "logfmt";
import { expect, test } from "vitest";
import { syslogEncoder } from "../../../packages/decoder-cli/src/render/syslog.js";
import { DEFAULT_STYLE, WriterLabels } from "../../../packages/format/src/render.js";
import { freshRuntime } from "../../support/runtime.js";

const mlog = freshRuntime({ size: 1 << 24 });

function recordOf(fields, message = "Sent") {
  const mlog = freshRuntime({ size: 1 << 24 });
  mlog.createLogger().error(fields, message);
  return mlog.read().records[0];
}

function sent(record, format, maxSize = 2048, hostname = "host") {
  const encode = syslogEncoder(
    { facility: "user", hostname, maxSize },
    { ...DEFAULT_STYLE, format },
    { tagWidth: 6, writers: new WriterLabels() },
  );
  const bytes = Buffer.from(encode(record));
  expect(bytes.length).toBeLessThanOrEqual(maxSize);
  return bytes.toString().split(" ").slice(7).join(" ");
}

/** How long a text was, by what is left of it and its mark. */
function fullLength(text) {
  const [, kept, missing] = /^(.*)…\[(\d+) characters? cut\]$/s.exec(text);
  return kept.length + Number(missing);
}

test("a value of 700 characters is cut, and nothing else", () => {
  mlog.log("x".repeat(700), -0);
  const text = sent(mlog.read().records[0], "json");
  expect(text.length).toBeGreaterThan(1950);
  const { values, msg, level, writer } = JSON.parse(text);
  expect([fullLength(values[0]), values[1], level]).toEqual([700, -0, "info"]);
  expect(msg).toContain("x".repeat(400));
  expect(Object.keys(writer)).toHaveLength(4);
});

test("pino keeps an error's type, and cuts its stack between characters", () => {
  const err = Object.assign(new TypeError("bad"), { stack: "😀".repeat(700) });
  const line = JSON.parse(sent(recordOf({ err, id: 7 }), "pino"));
  expect(line).toMatchObject({ err: { type: "TypeError", message: "bad" }, id: 7, msg: "Sent" });
  expect(line.err.stack).toMatch(/^(😀){100,}…/u);
  expect(fullLength(line.err.stack)).toBe(1400);
});

test("of many fields the first stay, with the message, and the rest are counted", () => {
  const fields = Array.from({ length: 90 }, (_, i) => [`${i}`.padEnd(40, "k"), i]);
  const line = JSON.parse(sent(recordOf(Object.fromEntries(fields)), "pino"));
  const kept = Object.entries(line).filter(([key]) => key.endsWith("k"));
  expect(kept.length).toBeGreaterThan(30);
  expect(kept).toEqual(fields.slice(0, kept.length));
  expect(line).toMatchObject({ level: 50, msg: "Sent", "…": `…[${90 - kept.length} items cut]` });
});

test("what the program had cut already is counted too", () => {
  const { text } = JSON.parse(sent(recordOf({ text: "x".repeat(1e6) }), "pino"));
  expect(fullLength(text)).toBe(1e6);
  const { list } = JSON.parse(sent(recordOf({ list: Array(500).fill(1e15) }), "pino", 600));
  expect(list.at(-1)).toBe(`…[${501 - list.length} items cut]`);
});

test("any record fits and parses", () => {
  const base = recordOf({});
  const unit = fc.constantFrom(...'a é😀"\\\n\0=…', "\ud83d");
  const text = fc
    .tuple(fc.string({ unit }), fc.constantFrom(1, 1, 80))
    .map(([start, times]) => start.repeat(times));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      text,
      fc.double(),
      fc.record({ kind: fc.constant("array"), items: fc.array(tie("value")), missing: fc.nat(2) }),
    ),
  }));
  const fields = fc.uniqueArray(fc.tuple(text, value), { selector: ([name]) => name });
  const sizes = fc.constantFrom([480, "h".repeat(255)], [480], [2048]);
  const property = fc.property(text, text, fields, sizes, (msg, tag, pairs, size) => {
    const [names, values] = [0, 1].map((i) => pairs.map((pair) => pair[i]));
    const record = { ...base, msg, tag, names, values, context: pairs.slice(0, 2) };
    for (const format of ["json", "pino"]) {
      const line = sent(record, format, ...size);
      expect(line).toMatch(/^[ -~]+$/);
      expect(JSON.parse(line)).toMatchObject({
        level: format === "json" ? "error" : 50,
        ...(size[1] ? {} : { msg: expect.any(String) }),
      });
    }
    expect(sent(record, "logfmt", ...size)).toMatch(
      /^\ufeff?([^ ="]+=("([^"\\]|\\u[\da-f]{4}|\\[^u])*"|[^ "]+)( |$))+$/,
    );
  });
  fc.assert(property, { seed: 1, numRuns: 60, endOnFailure: true });
});

test("logfmt has the mark within its last value", () => {
  const line = logfmt.parse(sent(recordOf({ id: 7, text: "a b".repeat(900) }), "logfmt"));
  expect([line.id, fullLength(line.text)]).toEqual(["7", 2701]);
});
