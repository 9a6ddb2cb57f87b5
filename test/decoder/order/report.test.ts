// The report is made from the blocks alone, in a browser. It must show what the command prints.
import fc from "fast-check";
import { expect, test } from "vitest";
import { openInput } from "../../../packages/decoder-cli/src/cli/input.js";
import { Gathered } from "../../../packages/decoder-cli/src/report/contents.js";
import { loadLog } from "../../../packages/decoder-cli/src/report/log/load.js";
import { isRecord, Mark } from "../../../packages/decoder-cli/src/report/log/log.js";
import { recordAt } from "../../../packages/decoder-cli/src/report/log/records.js";
import { collector, freshRuntime } from "../../support/runtime.js";
import { blocksIn, folderWith, join, read } from "../input/logs.js";

const ROUNDS = Number(process.env.MLOG_FUZZ_ROUNDS ?? 0);
const [DEBUG, INFO, WARN, ERROR] = [1, 2, 4, 5];
const CLOCKS = {
  date: (n) => 1.7e12 + 3 * n,
  coarse: (n) => 1.7e12 + 50 * (n >> 4),
  "stepping back": (n) => 1.7e12 + 5 * (n % 90),
  "since boot": (n) => 2 * n,
  none: undefined,
};
const OUTPUTS = ["whole", "story", "warnings", "early dump", "dump", "ring"];

const record = fc.tuple(
  fc.constantFrom(DEBUG, DEBUG, DEBUG, DEBUG, INFO, INFO, WARN, ERROR),
  fc.constantFrom(undefined, "a", "b", "c"),
);
const run = fc.record({
  steps: fc.array(fc.oneof({ arbitrary: record, weight: 15 }, fc.constant("flush")), {
    maxLength: 400,
    size: "max",
  }),
  clock: fc.constantFrom(...Object.keys(CLOCKS)),
  reserve: fc.constantFrom(undefined, 512),
  isRestart: fc.boolean(),
});
/** A part of a file: one output of one run, with some blocks lost, repeated or sent first. */
const part = fc.record({
  run: fc.nat(),
  output: fc.constantFrom(...OUTPUTS.slice(0, -1)),
  faults: fc.array(fc.tuple(fc.constantFrom("lose", "lose", "repeat", "overtake"), fc.nat()), {
    maxLength: 3,
  }),
});
const file = fc.oneof(
  { arbitrary: fc.array(part, { minLength: 1, maxLength: 3 }), weight: 6 },
  fc.nat().map((run) => [{ run, output: "ring", faults: [] }]),
);

/** Gives the blocks of each of the `OUTPUTS` for each run, and the map. */
function logAll(runs) {
  const sites = {};
  let memory;
  const outputs = runs.map(({ steps, clock, reserve, isRestart }, i) => {
    if (!isRestart || !memory) memory = { buffer: new Uint8Array(2048), reserve };
    let [n, request] = [0, undefined];
    const [whole, story, warnings] = [collector(), collector(), collector()];
    const mlog = freshRuntime({
      ...memory,
      name: `w${i}`,
      clock: clock !== "none" && (() => CLOCKS[clock](n)),
      context: () => request && { requestId: request },
    });
    const filters = [
      mlog.filterSink(story, { level: "info", history: "error" }),
      mlog.filterSink(warnings, { level: "warn" }),
    ];
    mlog.init({ sink: [whole, ...filters] });
    let early = [];
    for (const [place, step] of steps.entries()) {
      if (place === steps.length >> 1) early = blocksIn(mlog.dump());
      if (step === "flush") mlog.flush();
      else {
        request = step[1];
        mlog.write(0, step[0], [n]);
        n++;
      }
    }
    mlog.shutdown();
    Object.assign(sites, mlog.map.sites);
    return {
      ...{ whole: whole.blocks, story: story.blocks, warnings: warnings.blocks },
      ...{ "early dump": early, dump: blocksIn(mlog.dump()), ring: [memory.buffer.slice()] },
    };
  });
  return { outputs, map: { format: "mlog-map", version: 1, sites } };
}

function withFaults(blocks, faults) {
  const sent = [...blocks];
  for (const [fault, choice] of faults) {
    if (sent.length < 2) break;
    const at = choice % sent.length;
    if (fault === "repeat") sent.push(sent[at]);
    else if (fault === "lose") sent.splice(at, 1);
    else sent.unshift(...sent.splice(at, 1));
  }
  return sent;
}

const recordLine = ({ writer, index }) => `${writer.name} #${index}`;
const gapLine = ({ name }, { records, kind }) => `${name} lacks ${records} ${kind}`;

/** What the command prints for these inputs, and what it puts into a report of them. */
async function command(paths, map) {
  const gathered = new Gathered();
  const { signal } = new AbortController();
  const input = await openInput(paths, { map: [map] }, signal, (bytes) => gathered.addBlock(bytes));
  const lines = [];
  for await (const entries of input.batches) {
    gathered.addEntries(entries);
    for (const entry of entries) {
      if (entry.type === "record") lines.push(recordLine(entry));
      else if (entry.records) lines.push(gapLine(entry.writer, entry));
    }
  }
  const { blocks } = gathered;
  return {
    lines,
    sources: { maps: input.catalog.maps, lines: [], runs: input.runs.list(), blocks },
  };
}

async function reportLines(sources) {
  const log = await loadLog(sources, () => undefined);
  const { writer, subject, level } = log.rows;
  return [...log.x.keys()].map((row) => {
    if (isRecord(log, row)) return recordLine(recordAt(log, row));
    expect(level[row]).toBe(Mark.Gap);
    return gapLine(log.writers[writer[row]], log.gaps[subject[row]]);
  });
}

test("the report has the command's records and gaps, in the command's order", async () => {
  const app = folderWith();
  let round = 0;
  const met = new Set();
  const property = fc.asyncProperty(
    fc.array(run, { minLength: 1, maxLength: 3 }),
    fc.array(file, { minLength: 1, maxLength: 5 }),
    async (runs, files) => {
      const { outputs, map } = logAll(runs);
      const contents = files
        .map((parts) =>
          join(
            ...parts.map((each) =>
              withFaults(outputs[each.run % runs.length][each.output], each.faults),
            ),
          ),
        )
        .filter((bytes) => bytes.length);
      fc.pre(contents.length > 0);
      const folder = `logs${round++}`;
      app.write({ "mlog.map.json": JSON.stringify(map) });
      for (const [i, bytes] of contents.entries()) app.write({ [`${folder}/${i}.bin`]: bytes });

      const { lines, sources } = await command([app.path(folder)], app.path("mlog.map.json"));
      expect(await reportLines(sources)).toEqual(lines);

      // Both could be wrong alike. Each writer has every record of every file, once and in order.
      const inFiles = contents.flatMap((bytes) => read(bytes, { maps: map }).records);
      for (const name of ["w0", "w1", "w2"]) {
        const own = inFiles
          .filter(({ writer }) => writer.name === name)
          .sort((a, b) => a.index - b.index);
        expect(lines.filter((line) => line.startsWith(`${name} #`))).toEqual([
          ...new Set(own.map(recordLine)),
        ]);
      }
      for (const line of lines) if (line.includes("lacks")) met.add(line.split(" ").at(-1));
    },
  );
  await fc.assert(property, { seed: 26, numRuns: ROUNDS || 100, endOnFailure: true });
  expect([...met].sort()).toEqual(["earlier", "lost", "overwritten"]);
});
