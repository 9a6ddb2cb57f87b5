// The parts of a query on their own, where a table can be long.
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { parseCondition } from "../../../packages/decoder-cli/src/query/condition.js";
import { nameTest } from "../../../packages/decoder-cli/src/query/names.js";
import { Selection } from "../../../packages/decoder-cli/src/query/selection.js";
import { parseMoment, TimeRange } from "../../../packages/decoder-cli/src/query/time-range.js";

const NOW = Date.UTC(2026, 2, 29, 12);
const user = { kind: "object", name: "", entries: [["name", "Bob"]], missing: 0 };

test.each([
  ["x > 100", [101, 100.5, 2n ** 70n, "250", Infinity], [100, Number.NaN, "many", null, true]],
  ["x<=-1.5e1", [-15, -16n], [-14, "", undefined]],
  ["x == 0x2a", [42, 42n, "42"], [41]],
  ["x = 9007199254740993", [9007199254740993n], [2 ** 53, 9007199254740992n]],
  ["x != 0", [1, Number.NaN, "a"], [0, -0, 0n]],
  ["x = NaN", [Number.NaN], [0]],
  ["x === true", [true], [false, 1]],
  ["x = two words", ["two words"], ["Two words"]],
  ['x = "007"', ["007"], [7]],
  ["x = ''", [""], [" "]],
  ['x >= "2026-03"', [new Date(NOW)], [new Date(0)]],
  ["x ~ ^/api/|=$", ["/api/a", "b="], ["/home"]],
  ["x.name != Al", [user], [{ ...user, entries: [] }, "Bob"]],
  ["x.constructor != 1", [], [user, "text"]],
])("the condition %s", (text, passing, failing) => {
  const { test } = parseCondition(text);
  const holds = (value) => test({ site: { fields: ["x"] }, values: [value] });
  expect([...passing, ...failing].filter(holds)).toEqual(passing);
});

test.each([
  ["x > 100ms", "is not a number"],
  ["x => 1", "is not a valid condition"],
  ["x <> 1", "is not a valid condition"],
  ["x =~ a", "is not a valid condition"],
  ["x >", "is not a valid condition"],
  ["x = 1 && y = 2", "holds two conditions"],
  ["x ~ [", "is not a valid regular expression"],
])("the condition %s is refused", (text, message) => {
  expect(() => parseCondition(text)).toThrow(message);
});

test.each([
  ["2026-03-01", "2026-02-28T23:00:00.000Z", 864e5],
  ["2026-03-29", "2026-03-28T23:00:00.000Z", 23 * 36e5],
  ["2026-03-29 14:30", "2026-03-29T12:30:00.000Z", 6e4],
  ["2026-03-01T14:30:05Z", "2026-03-01T14:30:05.000Z", 1000],
  ["2026-03-01T14:30:05.25-05:30", "2026-03-01T20:00:05.250Z", 10],
  ["2026-03-01 14:30:05,123000 +0100", "2026-03-01T13:30:05.123Z", 0.001],
  ["1h30m", "2026-03-29T10:30:00.000Z", 1],
  ["10 min ago", "2026-03-29T11:50:00.000Z", 1],
  ["-2d", "2026-03-27T12:00:00.000Z", 1],
])("in Berlin, the time %s", (text, from, length) => {
  vi.stubEnv("TZ", "Europe/Berlin");
  expect(parseMoment(text, false, NOW)).toEqual({ base: "epoch", from: Date.parse(from), length });
});

test.each(["2026", "2026-02-30", "2026-13-01", "24:00", "12:60", "1.2.2026", "+", "5", "1x", ""])(
  "%j is not a valid time",
  (text) => expect(() => parseMoment(text, true, NOW)).toThrow("is not a valid time"),
);

test("a range of times of day may span midnight", () => {
  const range = new TimeRange(
    parseMoment("23:00", true, NOW),
    parseMoment("1:00", true, NOW),
    true,
  );
  const hours = [22.99, 23, 24, 25.01, 25.02, 47].map((hour) =>
    range.has(NOW + (hour - 12) * 36e5),
  );
  expect(hours).toEqual([false, true, true, true, false, true]);
});

test("names match as the regular expression of their pattern does", () => {
  const text = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 6 });
  fc.assert(
    fc.property(text("a", "B", "*"), text("A", "b"), (pattern, name) => {
      const expected = new RegExp(`^${pattern.replaceAll("*", ".*")}$`, "i").test(name);
      return nameTest([pattern])(name) === expected && nameTest([`!${pattern}`])(name) !== expected;
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("a selection gives the last matches with their context, and every remark, however it is fed", () => {
  const batches = fc.array(fc.array(fc.constantFrom("match", "other", "other", "remark")));
  const count = fc.nat(4);
  fc.assert(
    fc.property(batches, count, fc.option(count, { nil: undefined }), (kinds, before, tail) => {
      let at = 0;
      const fed = kinds.map((batch) =>
        batch.map((kind) => ({ type: kind === "remark" ? kind : "record", kind, at: at++ })),
      );
      const selection = new Selection(({ kind }) => kind === "match", before, tail);
      const given = [...fed.flatMap((batch) => selection.push(batch)), ...selection.release()];

      const records = fed.flat().filter(({ type }) => type === "record");
      const matches = records.flatMap(({ kind }, i) => (kind === "match" ? [i] : []));
      const kept = matches.slice(Math.max(0, matches.length - (tail ?? matches.length)));
      const expected = records.filter((_, i) => {
        const next = matches.find((match) => match >= i);
        return kept.includes(next) && next - i <= before;
      });
      const only = (items, wanted) => items.filter(({ type }) => type === wanted);
      expect(only(given, "record")).toEqual(expected);
      expect(only(given, "remark")).toEqual(only(fed.flat(), "remark"));
      if (tail === undefined) return;
      const places = given.filter(({ type }) => type !== "break").map((item) => item.at);
      expect(places).toEqual(places.toSorted((a, b) => a - b));
    }),
    { seed: 1, numRuns: 500 },
  );
});
