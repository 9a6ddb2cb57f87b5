// What a mean hides: the slowest calls, and the work left to the garbage collector.
import { CONTENDERS } from "./contenders.js";
import { buildProgram, runProgram } from "./program.js";
import { printTable, round } from "./report.js";
import { SHAPES } from "./shapes.js";

const NUMERIC = SHAPES.filter((shape) => !shape.text);

/** Logs each numeric shape in turn, `calls` in all, and gives the heap's growth and collections. */
export function heapSource({ setup, statement }, calls) {
  return `${setup}
    import { GCProfiler, getHeapStatistics } from "node:v8";
    function batch(from, to) {
      for (let i = from; i < to; i++) { ${NUMERIC.map(({ message }) => statement("info", message)).join("; ")}; }
    }
    function measure(rounds) {
      const profiler = new GCProfiler();
      profiler.start();
      const before = getHeapStatistics().used_heap_size;
      for (let i = 0; i < rounds; i++) batch(i * 1000, i * 1000 + 1000);
      const growth = getHeapStatistics().used_heap_size - before;
      return { growth, collections: profiler.stop().statistics.length };
    }
    const rounds = ${calls / NUMERIC.length / 1000};
    // The first pass warms up. A pass without calls shows what measuring itself allocates.
    measure(rounds);
    const overhead = measure(0).growth;
    const { growth, collections } = measure(rounds);
    console.log(JSON.stringify({ growth: growth - overhead, collections }));`;
}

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
    const { growth, collections } = runProgram(
      await buildProgram(heapSource(CONTENDERS[name], 1e7)),
    );
    heaps.push([name, collections ? "-" : round(growth), round(collections)]);
  }
  printTable("Ten million numeric records", ["", "heap growth in bytes", "collections"], heaps);
}
