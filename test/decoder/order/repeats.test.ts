// One record can come through several filters, and in an unfiltered stream too.
import { expect, test } from "vitest";
import { collector, freshRuntime } from "../../support/runtime.js";
import { folderWith, join } from "../input/logs.js";

const [DEBUG, INFO, WARN] = [1, 2, 4];

/** Logs each record's number at these levels, with a block of each stream for each list. */
function streamsOf(...lists) {
  const [all, infos, warnings] = [collector(), collector(), collector()];
  const mlog = freshRuntime({ size: 65536 });
  const filters = [
    mlog.filterSink(infos, { level: "info" }),
    mlog.filterSink(warnings, { level: "warn" }),
  ];
  mlog.init({ sink: [all, ...filters] });
  let n = 0;
  for (const levels of lists) {
    for (const level of levels) mlog.write(0, level, [n++]);
    mlog.flush();
  }
  mlog.shutdown();
  const app = folderWith({ "mlog.map.json": JSON.stringify(mlog.map) });
  return { app, all: all.blocks, infos: infos.blocks, warnings: warnings.blocks };
}

const numbersIn = ({ records }) => records.map(({ values }) => values[0]);

test("a query shows the new records of a filtered block whose others it has shown", () => {
  const { app, infos, warnings } = streamsOf([INFO, DEBUG, INFO, WARN, INFO]);
  app.write({ "both.mlog": join(warnings, infos) });
  expect(numbersIn(app.records("both.mlog", "--level", "info"))).toEqual([3, 0, 2, 4]);
});

test("what a query or a long output took from filtered blocks is not shown again", () => {
  const { app, all, infos } = streamsOf(...Array(10).fill(Array(300).fill([DEBUG, INFO]).flat()));
  app.write({ "both.mlog": join(infos, all) });
  const odd = Array.from({ length: 3000 }, (_, i) => 2 * i + 1);
  expect(numbersIn(app.records("both.mlog", "--level", "info"))).toEqual(odd);
  expect(numbersIn(app.records("both.mlog"))).toEqual([...odd, ...odd.map((n) => n - 1)]);
});

test("a filtered stream's gap is no loss if an unfiltered input has that stretch", () => {
  const { app, all, infos } = streamsOf([INFO], [INFO, DEBUG], [INFO]);
  app.write({ "all.mlog": join(all), "infos.mlog": join(infos.toSpliced(1, 1)) });
  expect(app.records("infos.mlog")).toMatchObject({ status: 1, messages: ["s0 0", "s0 3"] });
  const both = app.records("infos.mlog", "all.mlog");
  expect([numbersIn(both), both.stderr, both.status]).toEqual([[0, 1, 2, 3], "", 0]);
});
