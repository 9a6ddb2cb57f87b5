// examples/service under load: without logging, with pino, and as it is.
import { execFileSync } from "node:child_process";
import { createReadStream, mkdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { createDecoder } from "mlog-ts/decoder";
import { OUT } from "./program.js";
import { median, printTable, round, withSpread } from "./report.js";
import { CONNECTIONS, ORDERS, serve } from "./service-load.js";
import { buildExample, buildWithoutLogging, buildWithPino } from "./service-servers.js";

/** Both numbers of requests are multiples of 10,000, so that each connection ends its round of orders. */
const PLAN = { rounds: 5, warmUp: 20_000, requests: 50_000 };
const BASELINE = "pino at INFO";
const FOLDER = join(OUT, "service");

// The records of one connection's round. Fastify logs twice for a request, and the order that fails
// has an error, and a warning when it is asked for.
const SHIPPED = { info: 2 * 2 * ORDERS + (ORDERS - 1), warn: 1, error: 1 };
const DEBUG = { failed: 3, all: 3 + 5 * (ORDERS - 1) + ORDERS };

async function* pinoLevels(file) {
  const names = { 20: "debug", 30: "info", 40: "warn", 50: "error" };
  for await (const line of createInterface(createReadStream(file))) {
    const { level, reqId } = JSON.parse(line);
    if (reqId) yield names[level];
  }
}

async function* ourLevels(file, { map }) {
  const decoder = createDecoder(readFileSync(map));
  const levelsOf = (entries) =>
    entries.flatMap(({ type, message, level, context }) => {
      if (type !== "record") throw new Error(`${file}: ${message}`);
      return context ? [level] : [];
    });
  for await (const bytes of createReadStream(file)) yield* levelsOf(decoder.push(bytes));
  yield* levelsOf(decoder.end());
}

async function buildContenders() {
  const contenders = [{ name: "no logging", program: await buildWithoutLogging() }];
  for (const level of ["info", "debug"]) {
    for (const buffering of [undefined, { sync: false, minLength: 4096 }]) {
      contenders.push({
        name: `pino at ${level.toUpperCase()}${buffering ? ", buffered" : ""}`,
        program: await buildWithPino(level, { dest: "pino.log", ...buffering }),
        log: { file: "pino.log", read: pinoLevels, debug: level === "debug" ? DEBUG.all : 0 },
      });
    }
  }
  contenders.push({
    name: "mlog, recording DEBUG and shipping INFO",
    program: await buildExample(),
    log: { file: "out/service.mlog", read: ourLevels, debug: DEBUG.failed },
  });
  return contenders;
}

/** Throws unless the log has exactly the records of so many requests. Gives its bytes per request. */
async function checkLog({ name, program, log }, requests) {
  const file = join(FOLDER, log.file);
  const counts = { debug: 0, info: 0, warn: 0, error: 0 };
  for await (const level of log.read(file, program)) counts[level]++;
  for (const [level, perRound] of Object.entries({ ...SHIPPED, debug: log.debug })) {
    const expected = (perRound * requests) / (2 * ORDERS);
    if (counts[level] !== expected)
      throw new Error(`${name}: the log has ${counts[level]} ${level} records, not ${expected}`);
  }
  return statSync(file).size / requests;
}

async function runOnce(engine, contender, plan) {
  mkdirSync(FOLDER);
  const result = await serve(engine, contender.program, FOLDER, plan);
  const bytes = contender.log ? await checkLog(contender, plan.warmUp + plan.requests) : 0;
  rmSync(FOLDER, { recursive: true });
  return { ...result, bytes };
}

/** Only Node's version starts with a "v". */
function nodeVersionOf(engine) {
  return /^v(\S+)/.exec(execFileSync(engine, ["--version"], { encoding: "utf8" }))?.[1];
}

export async function measureService({ engines }, plan = PLAN) {
  const contenders = await buildContenders();
  for (const engine of [process.execPath, ...engines]) {
    const version = nodeVersionOf(engine);
    if (!version) continue;
    const runs = Object.fromEntries(contenders.map(({ name }) => [name, []]));
    for (let turn = 0; turn < plan.rounds; turn++)
      for (const each of contenders) runs[each.name].push(await runOnce(engine, each, plan));

    const samples = (name, key) => runs[name].map((run) => run[key]);
    printTable(
      `A Fastify service on Node ${version}, over ${CONNECTIONS} connections, with 1% of requests failing`,
      ["", "requests per second", `against ${BASELINE}`, "µs of CPU each", "bytes written each"],
      contenders.map(({ name }) => [
        name,
        withSpread(samples(name, "rate")),
        `${round(median(samples(name, "rate")) / median(samples(BASELINE, "rate")))}×`,
        withSpread(samples(name, "cpu")),
        round(median(samples(name, "bytes"))),
      ]),
    );
  }
}
