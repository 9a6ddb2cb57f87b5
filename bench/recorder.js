// What a record costs with each of the features for services, beside the same record without it.
import { CONTENDERS } from "./contenders.js";
import { median, printTable, round, withSpread } from "./report.js";
import { timeCalls } from "./timing.js";

const RECORD = "MLOG_INFO(`Step ${i}`)";
const LOOP = (statement) => `for (let i = from; i < to; i++) ${statement};`;
const REQUESTS = "Array.from({ length: 100 }, (_, id) => ({ requestId: `request-${id}` }))";

function ours(options, loop = LOOP(RECORD), data = "") {
  return {
    setup: `import { createLogger, dump, filterSink, init, MLOG_INFO, MLOG_WARN } from "mlog-ts";
      import { withContext } from "mlog-ts/node";
      import { AsyncLocalStorage, AsyncResource } from "node:async_hooks";
      init({ size: 2 ** 20, ${options} });
      ${data}`,
    loop,
    ring: true,
  };
}

/** Each record comes from another of 100 requests. `enter` begins a request. */
const inTurn = (enter) =>
  ours(
    "",
    LOOP("scopes[i % 100].runInAsyncScope(record, null, i)"),
    `const store = new AsyncLocalStorage();
    const scopes = ${REQUESTS}.map((fields) => ${enter}(fields, () => new AsyncResource("request")));
    const record = (i) => { ${RECORD}; };`,
  );

const CHILD = 'const child = logger.child({ requestId: "request-1" });';
const CALL = LOOP('child.info({ statusCode: 200, responseTime: i }, "request completed")');

/** A case is compared with its `base`, or else with the first. */
const CASES = {
  "A record with one integer": ours(""),
  "Within withContext": ours("", `withContext({ requestId: "r7" }, () => { ${LOOP(RECORD)} });`),
  "With the option context": ours(
    "context: () => current",
    undefined,
    'const current = { requestId: "r7" };',
  ),
  "With the option context, 100 requests in turn": ours(
    "context: () => current",
    LOOP(`{ current = requests[i % 100]; ${RECORD}; }`),
    `let current; const requests = ${REQUESTS};`,
  ),
  "100 requests in turn, without a context": inTurn("store.run"),
  "100 requests in turn, within withContext": {
    ...inTurn("withContext"),
    base: "100 requests in turn, without a context",
  },
  "A withContext call of its own": ours(
    "",
    LOOP(`withContext({ requestId: i }, () => { ${RECORD}; })`),
  ),
  "With microseconds": ours("microseconds: true"),
  "With a reserve": ours("reserve: 32768"),
  "With a reserve and a warning in every block": ours(
    "reserve: 32768",
    LOOP(`if (i % 1000) ${RECORD}; else MLOG_WARN(Slow)`),
  ),
  "Held back by a filter with history": ours(
    'sink: filterSink(() => 0, { level: "warn", history: "error" })',
  ),
  "Passed by a filter": ours('sink: filterSink(() => 0, { level: "info" })'),
  "pino's child logger, with two fields": { setup: CONTENDERS.pino.setup + CHILD, loop: CALL },
  "The same call of createLogger": {
    ...ours("", CALL, `const logger = createLogger(); ${CHILD}`),
    base: "pino's child logger, with two fields",
  },
};

export async function measureRecorder() {
  const names = Object.keys(CASES);
  const batch = ({ loop }) => `function batch(from, to) { ${loop} }`;
  const samples = await timeCalls(names, batch, { contenders: CASES });
  const bases = new Set([names[0], ...names.map((name) => CASES[name].base)]);
  const more = (name) => median(samples[name]) - median(samples[CASES[name].base ?? names[0]]);
  printTable(
    "Contexts, filters and the reserve, in nanoseconds per record",
    ["", "time", "more than without"],
    names.map((name) => [
      name,
      withSpread(samples[name]),
      bases.has(name) ? "" : round(more(name)),
    ]),
  );
}
