// What fastClock() costs, and how far it trails the real clock.
import { buildProgram, runProgram } from "./program.js";
import { median, printTable, round } from "./report.js";

const source = (clock) => `import { fastClock } from "mlog-ts/node";
  import { setTimeout as sleep } from "node:timers/promises";
  const clock = ${clock};
  async function cpuShare(isLogging) {
    const reader = setInterval(isLogging ? clock : () => 0, 100);
    const start = process.cpuUsage();
    await sleep(3000);
    clearInterval(reader);
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 3e6;
  }
  clock();
  await sleep(1000);
  const memory = process.memoryUsage.rss();
  const idle = await cpuShare(false);
  const active = await cpuShare(true);

  const lags = new Uint32Array(1000);
  let readings = 0;
  for (const end = Date.now() + 3000; ; readings++) {
    const now = Date.now();
    lags[Math.max(0, Math.min(now - clock(), 999))]++;
    if (now > end) break;
  }
  let usual = 0;
  for (let seen = lags[0]; seen < 0.999 * readings; ) seen += lags[++usual];
  console.log(JSON.stringify({ memory, idle, active, usual, worst: lags.findLastIndex(Boolean) }));`;

export async function measureClock() {
  const plain = await buildProgram(source("Date.now"));
  const fast = await buildProgram(source("fastClock()"));
  const pairs = [1, 2, 3].map(() => [runProgram(plain), runProgram(fast)]);
  const added = (field) => median(pairs.map(([without, using]) => using[field] - without[field]));
  const lag = (field) => Math.max(...pairs.map(([, using]) => using[field]));
  printTable(
    "fastClock(), against the same program with Date.now",
    ["", ""],
    [
      ["resident memory", `${round(added("memory") / 2 ** 20)} MiB`],
      ["CPU while nothing is logged", `${(100 * added("idle")).toFixed(2)}% of a core`],
      ["CPU with ten records a second", `${(100 * added("active")).toFixed(2)}% of a core`],
      ["lag in a synchronous stretch of 3 s, 99.9th percentile", `${lag("usual")} ms`],
      ["the same, worst", `${lag("worst")} ms`],
    ],
  );
}
