// What the transformer adds to a build of 1,000 files with 10,000 statements.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { commandOf, takeTurns, timeProcess } from "./process.js";
import { OUT } from "./program.js";
import { median, printTable, round, withSpread } from "./report.js";

const FILES = 1000;
const folder = join(OUT, "project");

/** Five functions with two statements each: a bare symbol of its own, and a template. */
function moduleSource(number) {
  const functions = [0, 1, 2, 3, 4].map(
    (step) => `export function step${step}(job: Job): number {
  MLOG_INFO(Job_${number}_reached_step_${step});
  const total = job.sizes.filter((size) => size > ${step}).reduce((sum, size) => sum + size, 0);
  if (total > 100) MLOG_WARN(\`Job \${job.name} holds \${total} bytes at step ${step}\`);
  return total;
}`,
  );
  return `import { MLOG_INFO, MLOG_WARN } from "mlog-ts";
export interface Job { name: string; sizes: number[] }
${functions.join("\n")}\n`;
}

function esbuildScript(plugins) {
  return `import { build } from "esbuild"; ${plugins && 'import mlog from "mlog-ts/esbuild";'}
    await build({ entryPoints: ["src/index.ts"], bundle: true, outdir: "dist", plugins: [${plugins}] });`;
}

function writeProject() {
  const names = Array.from({ length: FILES }, (_, number) => `job${number}`);
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    rootDir: "src",
    outDir: "dist",
    types: [],
  };
  const files = {
    "package.json": JSON.stringify({ name: "project", type: "module" }),
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "plain.js": esbuildScript(""),
    "plugin.js": esbuildScript("mlog()"),
    "src/index.ts": names.map((name) => `export * as ${name} from "./${name}.js";\n`).join(""),
    ...Object.fromEntries(names.map((name, i) => [`src/${name}.ts`, moduleSource(i)])),
  };
  mkdirSync(join(folder, "src"), { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
}

function cleanBuild(...args) {
  const map = join(folder, "mlog.map.json");
  for (const path of [join(folder, "dist"), map]) rmSync(path, { recursive: true, force: true });
  return timeProcess(args, { cwd: folder }).seconds;
}

function transformingBuild(...args) {
  const seconds = cleanBuild(...args);
  const { sites } = JSON.parse(readFileSync(join(folder, "mlog.map.json"), "utf8"));
  const count = Object.keys(sites).length;
  if (count !== 10 * FILES) throw new Error(`the map of ${args.join(" ")} has ${count} sites`);
  return seconds;
}

export function measureBuild() {
  writeProject();
  const mlog = commandOf("mlog-ts", "mlog");
  // Stock tsc accepts the bare symbols only with the file that this writes.
  transformingBuild(mlog, "extract");
  const [tsc, mlogTsc, plain, plugin] = takeTurns(7, [
    () => cleanBuild(commandOf("typescript", "tsc")),
    () => transformingBuild(mlog, "tsc"),
    () => cleanBuild("plain.js"),
    () => transformingBuild("plugin.js"),
  ]);
  const row = (name, without, using) => [
    name,
    withSpread(without),
    withSpread(using),
    `${round(median(using) / median(without))}×`,
  ];
  printTable(
    "Building 1,000 files with 10,000 statements, in seconds",
    ["", "alone", "with mlog", "ratio"],
    [row("tsc", tsc, mlogTsc), row("esbuild", plain, plugin)],
  );
}
