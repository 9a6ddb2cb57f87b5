// Builds generated programs with the real transformer, and runs each in a process of its own.
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import mlog from "mlog-ts/esbuild";

export const OUT = fileURLToPath(new URL("out", import.meta.url));
rmSync(OUT, { recursive: true, force: true });
mkdirSync(OUT);

let programs = 0;

/** By default, packages stay outside the program, as they do on a server. */
export async function buildProgram(source, options = { packages: "external" }, mlogOptions = {}) {
  const base = join(OUT, `program-${++programs}`);
  const program = { file: `${base}.js`, map: `${base}.map.json`, dump: `${base}.bin` };
  writeFileSync(`${base}.ts`, source);
  await build({
    absWorkingDir: OUT,
    entryPoints: [`${base}.ts`],
    outfile: program.file,
    bundle: true,
    format: "esm",
    platform: "node",
    plugins: [mlog({ map: program.map, ...mlogOptions })],
    ...options,
  });
  return program;
}

/** The program gets the path for its dump, and prints its result as JSON. */
export function runProgram(program, engine = process.execPath, flags = []) {
  return JSON.parse(
    execFileSync(engine, [...flags, program.file, program.dump], { encoding: "utf8" }),
  );
}
