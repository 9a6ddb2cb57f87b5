// Microseconds reach every format and the time filters without being rounded.
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseMoment, TimeRange } from "../../../packages/decoder-cli/src/query/time-range.js";
import { Scratch } from "../../support/project.js";
import { freshRuntime } from "../../support/runtime.js";
import { formatted } from "./in-process.js";
import { START } from "./sample.js";

/** A record at each of these counts of microseconds after `start`. */
function logAt(counts, start = START, microseconds = true) {
  let now;
  const mlog = freshRuntime({ microseconds, clock: () => now });
  for (const count of counts) {
    now = start + count / 1000;
    mlog.log();
  }
  return mlog;
}

const COUNTS = [7, 1_500_000, 1_500_123, 1_500_124, 59_999_999];
const { records } = logAt(COUNTS).read();

test.for([
  ["text", {}, "2026-03-01 12:00:01.500123 INFO"],
  ["text", { time: "relative" }, "+00:00:01.500116 INFO"],
  ["text", { time: "delta" }, "+00:00:00.000123 INFO"],
  ["{time}|", { time: "clock" }, "12:00:01.500123|"],
  ["json", {}, '{"time":1772366401500.123,'],
  ["pino", {}, '"time":1772366401500.123,'],
  ["logfmt", {}, "time=2026-03-01T12:00:01.500123Z "],
  ["syslog", {}, "<14>1 2026-03-01T12:00:01.500123Z "],
  ["mlog", {}, "1.500116 Global"],
])("%s with %j has them", ([format, style, text]) => {
  expect(formatted(records, format, style)[2]).toContain(text);
});

test("any count prints exactly, as a date, since boot and as a difference", () => {
  const counts = fc.sample(fc.nat(59_999_999), { seed: 1, numRuns: 1000 }).concat(0, 999, 1000);
  const seconds = (count) => (Math.abs(count) / 1e6).toFixed(6).padStart(9, "0");
  const signed = (count) => `${count < 0 ? "-" : "+"}00:00:${seconds(count)}`;
  const times = (start, time) => formatted(logAt(counts, start).read().records, "{time}", { time });
  expect(times(START, "clock")).toEqual(counts.map((count) => `12:00:${seconds(count)}`));
  expect(times(0, "date")).toEqual(counts.map(signed));
  expect(times(START, "delta")).toEqual(counts.map((n, i) => signed(n - (counts[i - 1] ?? n))));
});

function between(all, since, until) {
  const range = new TimeRange(parseMoment(since, true, 0), parseMoment(until, true, 0), true);
  return all.filter((each) => range.has(each.time, each.microseconds)).map(({ index }) => index);
}

test.for([
  ["2026-03-01 12:00:01.500123", "2026-03-01T13:00:01.500123+01:00", [2]],
  ["12:00:01.500001", "12:00:01.50012", [2, 3]],
  ["12:00:01.500", "12:00:01.500", [1, 2, 3]],
  ["12:00:01.500124", "12:00", [3, 4]],
  ["1772366401500.124", "1772366401500.124", [3]],
  ["+00:00:01.500116", "+00:00:01.500116", [2]],
])("from %s until %s are the records %j", ([since, until, numbers]) => {
  expect(between(records, since, until)).toEqual(numbers);
});

test("a record without microseconds counts for its whole millisecond", () => {
  const coarse = logAt(COUNTS, START, false).read().records;
  expect(between(coarse, "12:00:01.500900", "12:00:01.500950")).toEqual([1, 2, 3]);
});

test("the command takes a time as it prints it", () => {
  const mlog = logAt(COUNTS);
  const app = new Scratch({ "dump.bin": mlog.dump(), "mlog.map.json": JSON.stringify(mlog.map) });
  const time = "2026-03-01 12:00:01.500123";
  expect(app.decode(["dump.bin", "--utc", "--since", time, "--until", time]).stdout).toBe(
    `${time} INFO   Global s0\n`,
  );
});
