// Every block names its release, however it leaves the ring.
import { decode } from "mlog-ts/decoder";
import { expect, test } from "vitest";
import { collector, countIn, freshMicro, freshRuntime } from "../support/runtime.js";

const HASH = "3f2a9c1b7d4e5f60718293a4b5c6d7e8f9012345";
const LONGEST = "é".repeat(50);
const releasesOf = ({ records }) => [...new Set(records.map(({ release }) => release))];

function named(mlog, release) {
  mlog.$release(release);
  mlog.map.release = release;
  return mlog;
}

test("dumps, sinks, filters and the reserve have it, and the writer keeps its name", () => {
  const [all, few] = [collector(), collector()];
  const mlog = named(freshRuntime(), HASH);
  const sink = [all, mlog.filterSink(few, { level: "warn" })];
  mlog.init({ size: 8192, reserve: 2048, name: "größe", sink, flushInterval: 0 });
  for (let i = 0; i < 5000; i++) mlog.write(0, i % 500 ? 2 : 4, [i]);
  mlog.flush();
  const logs = [mlog.dump(), all.blocks, few.blocks].map((each) => mlog.read(each));
  expect(logs.map(releasesOf)).toEqual([[HASH], [HASH], [HASH]]);
  expect(logs.map(({ records: [first] }) => [first.index, first.writer.name])).toEqual(
    Array(3).fill([0, "größe"]),
  );
  // Without a map, the name can only come from the log.
  expect(decode(mlog.dump(), []).find(({ type }) => type === "record").release).toBe(HASH);
});

test.for([
  ["full", freshRuntime],
  ["micro", freshMicro],
])("%s: a release that comes late loses no record, and overwrites none", ([, fresh]) => {
  const buffer = new Uint8Array(1024);
  const earlier = named(fresh({ buffer }), "1.1");
  earlier.log("old");
  const mlog = fresh({ buffer });
  for (const release of ["1.2", "library", "1.2"]) mlog.$release(release);
  mlog.log("new");
  const found = decode(mlog.dump(), []).filter(({ type }) => type === "record");
  expect(found.map(({ values, release }) => [values[0], release])).toEqual([
    ["old", "1.1"],
    ["new", "library"],
  ]);

  const busy = fresh({ size: 8192 });
  busy.log("before");
  named(busy, "1.3").log("after");
  expect(busy.read().records.map(({ msg, release }) => [msg, release])).toEqual([
    ["s0 before", undefined],
    ["s0 after", "1.3"],
  ]);
});

const AWKWARD = [
  Array(5).fill("数".repeat(500)),
  Array(5).fill(0.5),
  Array(30).fill("long enough"),
  [],
];

test.for(
  ["1.4.2-rc.10", HASH, LONGEST].flatMap((release) => [
    ["full", release, { size: 256, reserve: 0, name: "n".repeat(32) }],
    ["full", release, { size: 512, reserve: 256, name: "n".repeat(32), microseconds: true }],
    ["micro", release, { size: 256 }],
  ]),
)("%s: %s is matched with its map after a move to %j", ([kind, release, options]) => {
  const isMicro = kind === "micro";
  const mlog = named(isMicro ? freshMicro() : freshRuntime({ size: 8192, reserve: 4096 }), release);
  for (let i = 0; i < 1000; i++) mlog.write(0, 4, [i, "to fill the reserve"]);
  mlog.init(options);
  for (const values of AWKWARD) {
    if (isMicro) mlog.write(1, 4, values);
    else mlog.withContext({ requestId: "r".repeat(50) }, () => mlog.write(1, 4, values));
    const log = mlog.read();
    expect(releasesOf(log)).toEqual([release]);
    expect(log.records.at(-1).msg).toMatch(/^s1/);
    expect(countIn(log.remarks, "lost", "damage", "unknown")).toBe(0);
  }
});

test("micro: drain passes over a block that has only its header", () => {
  const mlog = named(freshMicro(), "1.4.2");
  const sink = collector();
  mlog.drain(sink);
  mlog.log(1);
  mlog.drain(sink);
  mlog.drain(sink);
  expect(sink.blocks).toHaveLength(1);
  expect(releasesOf(mlog.read(sink.blocks))).toEqual(["1.4.2"]);
});
