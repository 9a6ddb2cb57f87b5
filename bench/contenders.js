// Each contender is the start of a program, a log statement, and a count of the records it kept.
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
    ring: true,
  };
}

const method = (level, message) => `logger.${level}(${message})`;

export const CONTENDERS = {
  mlog: mlog("{}"),
  "mlog, fastClock": mlog("{ clock: fastClock() }", 'import { fastClock } from "mlog-ts/node";'),
  "mlog, no clock": mlog("{ clock: false }"),
  "mlog, switched off": { ...mlog('{ level: "warn" }'), ring: false, silent: true },
  pino: {
    setup: `import pino from "pino"; ${STORE}
      const logger = pino({ base: null, level: "trace" }, { write: keep });`,
    statement: method,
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
  LogTape: {
    setup: `import { configureSync, getLogger, jsonLinesFormatter } from "@logtape/logtape"; ${STORE}
      configureSync({
        sinks: { store: (record) => keep(jsonLinesFormatter(record)) },
        loggers: [{ category: "app", sinks: ["store"] }, { category: ["logtape", "meta"], sinks: [] }],
      });
      const logger = getLogger("app");`,
    statement: (level, message) => `logger.${level}${message}`,
  },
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
