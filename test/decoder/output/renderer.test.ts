// The compiled renderer: its templates, and what it costs a bundle.
import { buildSync } from "esbuild";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  ByteBuffer,
  escapeControls,
  fullMessage,
  stackLines,
} from "../../../packages/format/src/render.js";
import { root, Scratch } from "../../support/project.js";
import { freshRuntime } from "../../support/runtime.js";
import { formatted } from "./in-process.js";

const SETTINGS = { seed: 1, numRuns: 60 };
const [HIGH, LOW] = "😀".split("");

const text = fc.constantFrom("", "a", "b c", HIGH, LOW, "é", '"\\\n', "level", "err", "release");
const value = fc.oneof(text, fc.constantFrom(0, -0, 7, 1.5, null, new Error("no"), [1]));
const fields = fc.dictionary(text, value, { maxKeys: 2, noNullPrototype: true });
const calls = fc.array(
  fc.record({
    site: fc.option(fc.constantFrom("%s%s", "a %s %5s", `${HIGH}%s.%s`)),
    values: fc.tuple(value, value),
    tag: fc.constantFrom("A", "B"),
    message: text,
    fields,
    context: fields,
    release: fc.constantFrom(undefined, "1.2"),
  }),
  { minLength: 20, maxLength: 40 },
);

function recordsOf(list) {
  const mlog = freshRuntime({ clock: false, size: 1 << 20 });
  for (const { site, values, tag, message, fields, context } of list) {
    mlog.withContext(context, () => {
      if (!site) return mlog.createLogger({ name: tag }).info(fields, message);
      mlog.write(site.length, 2, values);
      for (const each of Object.values(mlog.map.sites))
        if (each.text === `s${site.length} %s %s`) each.text = site;
    });
  }
  const { records } = mlog.read();
  expect(records).toHaveLength(list.length);
  return records.map((record, i) => ({ ...record, release: list[i].release }));
}

test.for(["text", "json", "pino", "logfmt", "{tag} {release} {msg}"])(
  "a line in %s does not depend on the templates that earlier records left",
  (format) => {
    const property = fc.property(calls, (list) => {
      const records = recordsOf(list);
      const alone = records.flatMap((record) => formatted([record], format));
      expect(formatted(records, format)).toEqual(alone);
    });
    fc.assert(property, SETTINGS);
  },
);

test("a line shows the message that the library gives and that a search looks in", () => {
  const property = fc.property(calls, (list) => {
    const records = recordsOf(list);
    const messages = (format) => formatted(records, format).map((line) => JSON.parse(line).msg);
    const whole = records.map(({ msg }) => Buffer.from(msg).toString());
    expect([messages("json"), messages("pino")]).toEqual([whole, whole]);
    expect(formatted(records, "text").map((line) => line.slice("INFO   Global ".length))).toEqual(
      records.map((record) => escapeControls(fullMessage(record)) + stackLines(record.values)),
    );
  });
  fc.assert(property, SETTINGS);
});

test("a long log ends as it starts, and still reports the unknown IDs near its end", () => {
  const mlog = freshRuntime({ clock: false, size: 1 << 20 });
  for (let i = 0; i < 6000; i++) mlog.log(HIGH, LOW);
  const [site] = Object.values(mlog.map.sites);
  site.text = "%s%s";
  const map = JSON.stringify(mlog.map);
  mlog.write(1, 2, []);
  const app = new Scratch({ "dump.bin": mlog.dump(), "mlog.map.json": map });
  const { stdout, stderr } = app.decode(["dump.bin"]);
  const lines = stdout.trimEnd().split("\n");
  expect([lines.length, ...new Set(lines)]).toEqual([
    6001,
    "INFO   Global 😀",
    expect.stringContaining("<unknown ID"),
  ]);
  expect(stderr).toContain("1 of 6001 records");
});

test("the library's records are plain objects, with their messages", () => {
  const mlog = freshRuntime({ clock: false });
  mlog.log(7);
  const [record] = mlog.read().records;
  expect(structuredClone(record)).toStrictEqual(record);
  expect(Object.keys(record).join(" ")).toBe(
    "type time level tag msg id site values writer index size",
  );
});

test("a number is written as String gives it", () => {
  const nearPowerOfTen = fc
    .tuple(fc.nat(22), fc.integer({ min: -1, max: 1 }))
    .map(([power, step]) => 10 ** power + step);
  const edges = fc.constantFrom(-0, 2 ** 31 - 1, 2 ** 31, 2 ** 53 - 1, 2 ** 53);
  const buffer = new ByteBuffer();
  fc.assert(
    fc.property(fc.oneof(fc.double(), fc.maxSafeInteger(), nearPowerOfTen, edges), (number) => {
      buffer.addNumber(number);
      return buffer.takeText() === String(number);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("a bundle that holds the renderer and does not call it loses all of it", () => {
  const options = { bundle: true, format: "esm", platform: "neutral", write: false };
  const entryPoints = [`${root}packages/format/src/render.ts`];
  const [whole] = buildSync({ ...options, entryPoints, target: "es2020" }).outputFiles;
  expect(whole.text).toContain("function pinoRenderer");
  const app = new Scratch({ "renderer.js": whole.text, "main.js": 'import "./renderer.js";' });
  const [left] = buildSync({
    ...options,
    entryPoints: [app.path("main.js")],
    minify: true,
  }).outputFiles;
  expect(left.text).toBe("");
});
