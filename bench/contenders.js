// Each contender is the start of a program, a log statement, and a count of the records it kept.
// `withFields` is its statement for named fields, and `redacting` its set-up that hides a password.
// The peers put what they make into a small circular array, which spares them the cost of keeping it.
const STORE = `
const kept = new Array(1024).fill(null);
let count = 0;
const keep = (item) => { kept[count++ & 1023] = item; };
`;

function mlog(options, imports = "") {
  return {
    setup: `import { MLOG_DEBUG, MLOG_ERROR, MLOG_INFO, MLOG_TRACE, MLOG_WARN, dump, init } from "mlog-ts";
      ${imports}
      init(${options});`,
    statement: (level, message) => `MLOG_${level.toUpperCase()}(${message})`,
    withFields: (fields) => `MLOG_INFO("Order paid", ${fields})`,
    redacting: { options: { redact: ["password"] } },
    ring: true,
  };
}

const method = (level, message) => `logger.${level}(${message})`;

const pino = (options = "") => `import pino from "pino"; ${STORE}
  const logger = pino({ base: null, level: "trace", ${options} }, { write: keep });`;

/** evlog can write synchronously only to the console. Its redaction is on unless it is switched off. */
const evlog = (redact) => `import { initLogger, log as logger } from "evlog"; ${STORE}
  console.info = keep;
  initLogger({ pretty: false, redact: ${redact} });`;

/** Its calls take a string, which costs it less than half as much as its tagged templates do. */
function logTape(sink) {
  return {
    setup: `import { configureSync, getLogger, jsonLinesFormatter } from "@logtape/logtape"; ${STORE}
      configureSync({
        sinks: { store: ${sink} },
        loggers: [{ category: "app", sinks: ["store"] }, { category: ["logtape", "meta"], sinks: [] }],
      });
      const logger = getLogger("app");`,
    statement: method,
    withFields: (fields) => `logger.info("Order paid", ${fields})`,
  };
}

export const CONTENDERS = {
  mlog: mlog("{}"),
  "mlog, fastClock": mlog("{ clock: fastClock() }", 'import { fastClock } from "mlog-ts/node";'),
  "mlog, no clock": mlog("{ clock: false }"),
  "mlog, switched off": { ...mlog('{ level: "warn" }'), ring: false, silent: true },
  pino: {
    setup: pino(),
    statement: method,
    withFields: (fields) => `logger.info(${fields}, "Order paid")`,
    redacting: { setup: pino('redact: ["user.password"]') },
  },
  evlog: {
    setup: evlog(false),
    statement: (level, message) => `logger.${level}("app", ${message})`,
    withFields: (fields) => `logger.info({ message: "Order paid", ${fields.slice(1)})`,
    redacting: { setup: evlog('{ paths: ["user.password"], builtins: false }') },
  },
  winston: {
    setup: `import winston from "winston"; ${STORE}
      const { combine, json, timestamp } = winston.format;
      const line = Symbol.for("message");
      const store = new winston.Transport({ log(info, done) { keep(info[line]); done(); } });
      const logger = winston.createLogger({ format: combine(timestamp(), json()), transports: [store] });
      // Its stream starts to flow only on the next turn.
      await new Promise((resolve) => setTimeout(resolve));`,
    statement: method,
  },
  LogTape: logTape("(record) => keep(jsonLinesFormatter(record))"),
  "LogTape, unformatted": logTape("keep"),
  "array of objects": {
    setup: STORE,
    statement: (_level, message) => `keep({ time: Date.now(), message: ${message} })`,
  },
  "one typed-array store": {
    setup: "const cells = new Int32Array(16384);",
    statement: () => "cells[i & 16383] = i",
    silent: true,
  },
  "one Date.now()": {
    setup: "const cell = new Float64Array(1);",
    statement: () => "cell[0] = Date.now()",
    silent: true,
  },
  "one comparison": {
    setup: "const gate = [0]; const cell = new Int32Array(1);",
    statement: () => "if (gate[0] > 0) cell[0] = i",
    silent: true,
  },
};
