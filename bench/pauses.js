// What a mean hides: the slowest calls, and the work left to the garbage collector.
import { CONTENDERS } from "./contenders.js";
import { buildProgram, runProgram } from "./program.js";
import { printTable, round } from "./report.js";
import { SHAPES } from "./shapes.js";
import { heapSource } from "./sources.js";

function latencySource({ setup, statement }) {
  return `${setup}
    const times = new Float64Array(1e6);
    function pass() {
      for (let i = 0; i < times.length; i++) {
        const start = performance.now();
        ${statement("info", SHAPES[2].message)};
        times[i] = (performance.now() - start) * 1e6;
      }
    }
    pass();
    pass();
    times.sort();
    console.log(JSON.stringify([0.5, 0.99, 0.999].map((share) => times[share * times.length])));`;
}

export async function measurePauses() {
  const latencies = [];
  for (const name of ["one typed-array store", "mlog", "mlog, fastClock", "pino"]) {
    const times = runProgram(await buildProgram(latencySource(CONTENDERS[name])));
    latencies.push([name, ...times.map(round)]);
  }
  printTable(
    "A million calls with two integers, timed singly, in nanoseconds with the timer's own cost",
    ["", "median", "99th percentile", "99.9th percentile"],
    latencies,
  );

  const heaps = [];
  for (const name of ["mlog, no clock", "mlog, fastClock", "mlog", "pino"]) {
    const row = [name];
    for (const crowded of [false, true]) {
      const program = await buildProgram(heapSource(CONTENDERS[name], 1e7, crowded));
      const { growth, collections } = runProgram(program);
      row.push(collections ? `${round(collections)} collections` : `none; ${round(growth)} bytes`);
    }
    heaps.push(row);
  }
  printTable(
    "Collections and heap growth over ten million numeric records",
    ["", "a loop for each shape", "five statements in one loop"],
    heaps,
  );
}
