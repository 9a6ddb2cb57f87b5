// From a log on disk to text on disk.
import { createReadStream, rmSync } from "node:fs";
import { join } from "node:path";
import { CONTENDERS } from "./contenders.js";
import { commandOf, takeTurns, timeProcess } from "./process.js";
import { buildProgram, OUT, runProgram } from "./program.js";
import { median, printTable, round, withSpread } from "./report.js";
import { SHAPES, STRINGS } from "./shapes.js";
import { RECORDED_TIME, replaySource } from "./workloads.js";

const TEXT = join(OUT, "decoded.txt");

const WRITERS = {
  mlog: {
    ...CONTENDERS.mlog,
    setup: `${CONTENDERS.mlog.setup} import { fileSink } from "mlog-ts/node";
      init({ sink: fileSink(process.argv[2]) });`,
  },
  pino: {
    ...CONTENDERS.pino,
    setup: `import pino from "pino";
      const logger = pino({ base: null, level: "trace" }, pino.destination(process.argv[2]));`,
  },
};

/** An equal share of the records from each workload, or else from each shape. */
function recordsSource(workloads, statement, count) {
  if (!workloads.length) {
    const cases = SHAPES.map(
      ({ message }, i) => `case ${i}: ${statement("info", message)}; break;`,
    );
    return `${STRINGS} for (let i = 0; i < ${count}; i++, now++) switch (i % ${SHAPES.length}) { ${cases.join("\n")} }`;
  }
  const replays = workloads.map(
    (workload, index) => `{ ${replaySource(workload, statement)}
      for (let i = 0; i < ${Math.floor((count + index) / workloads.length)}; i++) {
        const [site, step, values] = records[i % records.length];
        now += step;
        sites[site](values);
      } }`,
  );
  return replays.join("\n");
}

async function writeLog({ setup, statement }, workloads, count) {
  const program = await buildProgram(
    `${RECORDED_TIME} ${setup} ${recordsSource(workloads, statement, count)} console.log(0);`,
  );
  runProgram(program);
  return program;
}

async function checkLines(job, count) {
  job();
  let lines = 0;
  for await (const chunk of createReadStream(TEXT)) {
    for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines++;
  }
  if (lines !== count) throw new Error(`${count} records gave ${lines} lines`);
}

export async function measureDecoding({ workloads }) {
  const ours =
    ({ dump, map }) =>
    () =>
      timeProcess([commandOf("mlog-ts", "mlog-decode"), dump, "--map", map], { output: TEXT });
  const lines = await writeLog(WRITERS.pino, workloads, 1e6);
  const cases = [
    [
      "pino-pretty",
      1e6,
      () => timeProcess([commandOf("pino-pretty")], { input: lines.dump, output: TEXT }),
    ],
    ["mlog-decode", 1e6, ours(await writeLog(WRITERS.mlog, workloads, 1e6))],
    ["mlog-decode", 1e7, ours(await writeLog(WRITERS.mlog, workloads, 1e7))],
  ];
  for (const [, count, job] of cases) await checkLines(job, count);
  const results = takeTurns(
    3,
    cases.map(([, , job]) => job),
  );
  rmSync(TEXT);

  const seconds = results.map((runs) => runs.map((run) => run.seconds));
  printTable(
    `Decoding ${workloads.length ? "the workloads" : "the shapes"} to text, whole process`,
    ["", "records", "seconds", "peak memory in MiB"],
    cases.map(([name, count], i) => [
      name,
      round(count),
      withSpread(seconds[i]),
      round(median(results[i].map((run) => run.memory))),
    ]),
  );
  const [theirs, small, large] = seconds.map(median);
  console.log(`\npino-pretty / mlog-decode: ${round(theirs / small)}×`);
  console.log(`Ten times the records: ${round(large / small)}× the time`);
}
