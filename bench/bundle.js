// Bytes that a browser has to load.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { CONTENDERS } from "./contenders.js";
import { buildProgram } from "./program.js";
import { printTable, round } from "./report.js";
import { BUNDLES } from "./sources.js";
import { siteFunctions } from "./workloads.js";

/** The bundle's bytes when minified, and when gzipped too. */
async function sizes(source) {
  const { file } = await buildProgram(source, { platform: "browser", minify: true });
  const code = readFileSync(file);
  return [code.length, gzipSync(code, { level: 9 }).length];
}

export async function measureBundle({ workloads }) {
  const rows = [];
  for (const [name, source] of Object.entries(BUNDLES)) {
    rows.push([name, ...(await sizes(source)).map(round)]);
  }
  printTable("Bundles, in bytes", ["", "minified", "and gzipped"], rows);
  if (!workloads.length) return;

  const sites = workloads.flatMap((workload) => workload.sites);
  const exported = (statement) => `globalThis.sites = ${siteFunctions(sites, statement)};`;
  const { mlog, pino } = CONTENDERS;
  const macros =
    'import { MLOG_DEBUG, MLOG_ERROR, MLOG_INFO, MLOG_TRACE, MLOG_WARN, dump } from "mlog-ts";';
  const ours = await sizes(`${macros} ${exported(mlog.statement)} globalThis.dump = dump;`);
  const strings = {
    console: await sizes(`const logger = console; ${exported(pino.statement)}`),
    pino: await sizes(
      `import pino from "pino"; const logger = pino(); ${exported(pino.statement)}`,
    ),
  };
  printTable(
    `A program of the workloads' ${sites.length} statements, with its logger, in bytes`,
    ["", "minified", "and gzipped", "saved by mlog", "saved after gzip"],
    [
      ["mlog", ...ours.map(round), "", ""],
      ...Object.entries(strings).map(([name, theirs]) => [
        `strings and ${name}`,
        ...[...theirs, ...theirs.map((size, i) => size - ours[i])].map(round),
      ]),
    ],
  );
}
