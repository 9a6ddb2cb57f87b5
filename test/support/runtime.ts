// The built runtime in this process, with a map made by hand, for tests that need many rings.
import { createRequire } from "node:module";
import { LEVELS } from "@mlog/format";
import { decode } from "mlog-ts/decoder";

const require = createRequire(import.meta.url);
/** The global in which the copies of the runtime share their state. */
export const STATE = `__mlog_${require("mlog-ts/package.json").version}`;

function unload() {
  // Its listeners on the process would keep the earlier one alive.
  globalThis[STATE]?.sinks?.close([]);
  globalThis[STATE]?.contextStore?.disable();
  delete globalThis[STATE];
  delete globalThis.__mlog1;
  for (const path of ["", "/node", "/micro"])
    delete require.cache[require.resolve(`mlog-ts${path}`)];
}

export function freshRuntime(options) {
  unload();
  const mlog = require("mlog-ts");
  if (options) mlog.init({ flushInterval: 0, ...options });
  const withContext = (fields, run) => require("mlog-ts/node").withContext(fields, run);
  return { ...withMap(mlog), withContext };
}

export function freshMicro(options) {
  unload();
  const mlog = require("mlog-ts/micro");
  if (options) mlog.init(options);
  return withMap(mlog);
}

function withMap(mlog) {
  const map = { format: "mlog-map", version: 1, sites: {} };

  /** Logs as transformed code would, at a site whose text is `s<site>` and a hint for each value. */
  function write(site, level, values) {
    const id = 16 + (site * 32 + values.length) * 7 + level;
    map.sites[id] ??= {
      ...{ package: "", file: "test.ts", line: 1, column: 1, function: "", tag: "Global" },
      text: `s${site}${" %s".repeat(values.length)}`,
      level: LEVELS[level],
      fields: values.map((_, i) => `value${i + 1}`),
    };
    if (mlog.$on[0] & (1 << level)) (mlog[`$${values.length}`] ?? mlog.$n)(id, level, ...values);
  }

  function read(bytes = mlog.dump()) {
    const entries = decode(Array.isArray(bytes) ? Buffer.concat(bytes) : bytes, map);
    const records = entries.filter((entry) => entry.type === "record");
    const remarks = entries.filter((entry) => entry.type === "remark");
    return {
      records,
      messages: records.map((record) => record.msg),
      remarks: remarks.map(({ kind, records }) => [kind, records]),
    };
  }

  return { ...mlog, map, write, log: (...values) => write(0, 2, values), read };
}

export const contextOf = ({ context }) => context && Object.fromEntries(context);

/** A sink that keeps its blocks. */
export function collector() {
  const blocks = [];
  return Object.assign((block) => void blocks.push(block), { blocks });
}

/** How many records the remarks of these kinds are about. */
export const countIn = (remarks, ...kinds) =>
  remarks.reduce((sum, [kind, records]) => sum + (kinds.includes(kind) ? records : 0), 0);
