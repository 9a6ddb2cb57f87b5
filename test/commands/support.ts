import { extractSources } from "../../packages/transformer/src/project/extract.js";
import { Project } from "../../packages/transformer/src/project/project.js";
import { MLOG } from "../support/project.js";

/** The process's options may come before the arguments. */
export function mlog(app, ...args) {
  const options = typeof args[0] === "object" ? args.shift() : {};
  const { status, stdout, stderr } = app.node([MLOG, ...args], options);
  return { status, stdout, stderr };
}

/** What every build ends with, without the cost of a process. Returns the diagnostics. */
export function refresh(app, options = {}) {
  const project = new Project(app.folder, options);
  const diagnostics = extractSources(project);
  project.writeMap();
  return diagnostics;
}

export function sitesOf(app, file = "mlog.map.json") {
  return JSON.parse(app.read(file)).sites;
}

export function textsOf(app, file = "mlog.map.json") {
  return Object.values(sitesOf(app, file))
    .map((site) => site.text)
    .sort();
}

/** A source file whose first statement after the import stands on line 2. */
export function source(...lines) {
  return `import { MLOG_INFO, MLOG_TAG } from "mlog-ts";\n${lines.join("\n")}\n`;
}

/** The first pair of "Step 0", "Step 1", … whose IDs are equal in src/main.ts of the package `app`. */
export const COLLIDING = ['MLOG_INFO("Step 5082");', 'MLOG_INFO("Step 80645");'];

/** The end of a program that leaves its log in dump.bin. */
export const DUMP = `import { writeFileSync } from "node:fs";
import { dump } from "mlog-ts";
writeFileSync("dump.bin", dump());`;
