// A workload is { sites: [{ level, parts }], records: [[site, millisecondsSincePrevious, values, text]] }.
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

export function readWorkloads(folder) {
  return readdirSync(folder)
    .filter((file) => file.endsWith(".json"))
    .sort()
    .map((file) => {
      const path = resolve(join(folder, file));
      return { name: file.slice(0, -5), path, ...JSON.parse(readFileSync(path, "utf8")) };
    });
}

/** Makes Date.now, which every logger reads, follow the variable `now`. */
export const RECORDED_TIME = "let now = 1800000000000; Date.now = () => now;";

/** The source text of an array with one function for each log statement. */
export function siteFunctions(sites, statement) {
  const functions = sites.map(({ level, parts }) => {
    const text = parts
      .map((part) => part.replace(/[\\`$]/g, "\\$&").replaceAll("\r", "\\r"))
      .reduce((all, part, i) => `${all}\${v[${i - 1}]}${part}`);
    return `  (v) => { ${statement(level, `\`${text}\``)}; },`;
  });
  return `[\n${functions.join("\n")}\n]`;
}

/** Statements that define `records`, and `sites` with their functions. */
export function replaySource({ path, sites }, statement) {
  return `const { records } = JSON.parse((await import("node:fs")).readFileSync(${JSON.stringify(path)}, "utf8"));
const sites = ${siteFunctions(sites, statement)};`;
}
