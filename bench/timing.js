import { readFileSync } from "node:fs";
import { decode } from "mlog-ts/decoder";
import { CONTENDERS } from "./contenders.js";
import { buildProgram, runProgram } from "./program.js";
import { STRINGS } from "./shapes.js";
import { replaySource } from "./workloads.js";

/** Processes for each contender. They take turns, so that a drift in speed hits all alike. */
const ROUNDS = 3;

// Warms up for 300 ms while it sizes a batch to last 10 ms, then times 15 batches.
const HARNESS = `
let calls = 0;
function timed(size) {
  const from = calls & 0xfffff;
  const start = performance.now();
  batch(from, from + size);
  calls += size;
  return performance.now() - start;
}
let size = 1000;
for (let i = 0; i < 50; i++) timed(size);
for (const end = performance.now() + 300; performance.now() < end; ) if (timed(size) < 10) size = Math.ceil(size * 1.2);
const samples = Array.from({ length: 15 }, () => (timed(size) * 1e6) / size);
`;

export function shapeLoop({ message, text }) {
  return ({ statement }) => `${text ? STRINGS : ""}
    function batch(from, to) { for (let i = from; i < to; i++) ${statement("info", message)}; }`;
}

export function objectLoop({ fields, data = "" }) {
  return ({ withFields }) => `${data}
    function batch(from, to) { for (let i = from; i < to; i++) ${withFields(fields)}; }`;
}

export function workloadLoop(workload) {
  return ({ statement }) => `${replaySource(workload, statement)}
    function batch(from, to) {
      for (let i = from, at = from % records.length; i < to; i++) {
        sites[records[at][0]](records[at][2]);
        if (++at === records.length) at = 0;
      }
    }`;
}

/** Nanoseconds per call: the samples of each named contender. */
export async function timeCalls(names, loop, { engine, redacts, contenders = CONTENDERS } = {}) {
  const programs = [];
  for (const name of names) {
    const contender = { ...contenders[name], ...(redacts && contenders[name].redacting) };
    const save = 'import { writeFileSync } from "node:fs"; writeFileSync(process.argv[2], dump());';
    const kept = contender.ring || contender.silent ? "calls" : "count";
    const source = `${contender.setup}\n${loop(contender)}\n${HARNESS}\n${contender.ring ? save : ""}
      console.log(JSON.stringify({ samples, calls, kept: ${kept} }));`;
    programs.push(await buildProgram(source, undefined, contender.options));
  }
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, name] of names.entries()) {
      const result = runProgram(programs[i], engine);
      const kept = contenders[name].ring ? recordsAccountedFor(programs[i]) : result.kept;
      if (kept !== result.calls)
        throw new Error(`${name} logged ${kept} of ${result.calls} records`);
      samples[name].push(...result.samples);
    }
  }
  return samples;
}

/** Decoded plus overwritten, which shows that the work was done. */
export function recordsAccountedFor({ dump, map }) {
  let records = 0;
  for (const entry of decode(readFileSync(dump), readFileSync(map))) {
    if (entry.type === "record") records++;
    else if (entry.kind === "overwritten") records += entry.records;
    else throw new Error(entry.message);
  }
  return records;
}
