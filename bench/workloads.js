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

/** Source text that defines `records`, and `sites` with one function for each log statement. */
export function replaySource({ path, sites }, statement) {
  const functions = sites.map(({ level, parts }) => {
    const text = parts
      .map((part) => part.replace(/[\\`$]/g, "\\$&").replaceAll("\r", "\\r"))
      .reduce((all, part, i) => `${all}\${v[${i - 1}]}${part}`);
    return `  (v) => { ${statement(level, `\`${text}\``)}; },`;
  });
  return `import { readFileSync } from "node:fs";
const { records } = JSON.parse(readFileSync(${JSON.stringify(path)}, "utf8"));
const sites = [\n${functions.join("\n")}\n];`;
}
