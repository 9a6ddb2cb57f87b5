// From a log on disk to text on disk.
import { rmSync } from "node:fs";
import { decoding, linesOf, RARE, RARITY, TEXT, WRITERS, writeLog } from "./logs.js";
import { commandOf, takeTurns, timeCommand, timeProcess } from "./process.js";
import { median, printTable, round, withSpread } from "./report.js";

const LARGE = 1e7;

export async function measureDecoding({ workloads }) {
  const large = await writeLog(WRITERS.mlog, workloads, LARGE);
  await measurePrinting(workloads, large);
  await measureSearching(workloads, large);
  rmSync(TEXT);
}

/** Each case is a name, the number of lines that it must give, and a job. */
async function measure(rounds, cases) {
  for (const [name, count, job] of cases) {
    const lines = await linesOf(job);
    if (lines !== count) throw new Error(`${name} gave ${lines} lines, and not ${count}`);
  }
  const results = takeTurns(
    rounds,
    cases.map(([, , job]) => job),
  );
  return cases.map(([name, count], i) => {
    const seconds = results[i].map((run) => run.seconds);
    const memory = median(results[i].map((run) => run.memory));
    const cells = [name, round(count), withSpread(seconds), memory ? round(memory) : ""];
    return { cells, seconds: median(seconds) };
  });
}

async function measurePrinting(workloads, large) {
  const lines = await writeLog(WRITERS.pino, workloads, 1e6);
  const small = await writeLog(WRITERS.mlog, workloads, 1e6);
  const pretty = () => timeProcess([commandOf("pino-pretty")], { input: lines.dump, output: TEXT });
  const results = await measure(3, [
    ["pino-pretty", 1e6, pretty],
    ["mlog-decode", 1e6, decoding(small)],
    ["mlog-decode", LARGE, decoding(large)],
    ["mlog-decode --format json", LARGE, decoding(large, "--format", "json")],
    ["mlog-decode --format pino", LARGE, decoding(large, "--format", "pino")],
  ]);
  printTable(
    `Decoding ${workloads.length ? "the workloads" : "the shapes"}, whole process`,
    ["", "records", "seconds", "peak memory in MiB"],
    results.map(({ cells }) => cells),
  );
  const [theirs, few, text, json, pino] = results.map(({ seconds }) => seconds);
  console.log(`\npino-pretty / mlog-decode: ${round(theirs / few)}×`);
  console.log(`Ten times the records: ${round(text / few)}× the time`);
  console.log(`json / text: ${round(json / text)}×; pino / text: ${round(pino / text)}×`);
}

async function measureSearching(workloads, log) {
  const lines = await writeLog(WRITERS.pino, workloads, LARGE);
  // With /dev/null as its output, grep would stop at the first match.
  const grep = (text) => () => timeCommand("grep", ["-F", text, lines.dump], { output: TEXT });
  // The last hundred seconds that start with these digits.
  const prefix = String(log.time).slice(0, -5);
  const inRange = grep(`"time":${prefix}`);
  const range = ["--since", `${prefix}00000`, "--until", `${prefix}99999`];
  const rare = LARGE / RARITY;
  const questions = [
    ["--level fatal", rare, ["--level", "fatal"], grep('"level":60')],
    [`--tag ${RARE.tag}`, rare, ["--tag", RARE.tag], grep(`"name":"${RARE.tag}"`)],
    ["--since, --until", await linesOf(inRange), range, inRange],
    ["--grep", rare, ["--grep", RARE.text], grep(RARE.text)],
  ];
  const results = await measure(5, [
    ...questions.flatMap(([name, count, flags, peer]) => [
      [name, count, decoding(log, ...flags)],
      [`grep for ${name}`, count, peer],
    ]),
    ["--tail 10", 10, decoding(log, "--tail", "10")],
  ]);
  rmSync(lines.dump);
  // grep has no way to give the last lines, so that row stands against its search for the level.
  const rows = [...questions.keys(), questions.length].map((i) => {
    const [ours, theirs = results[1]] = results.slice(2 * i);
    return [...ours.cells, theirs.cells[2], `${round(ours.seconds / theirs.seconds)}×`];
  });
  printTable(
    `Searching ${round(LARGE)} records, against grep -F on pino's log of them, whole process`,
    [
      "mlog-decode",
      "lines",
      "seconds",
      "peak memory in MiB",
      "grep's seconds",
      "mlog-decode / grep",
    ],
    rows,
  );
}
