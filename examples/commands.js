// The commands that the examples run, as you would type them in a project that has installed MLOG.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const require = createRequire(import.meta.url);
const manifest = require.resolve("mlog-ts/package.json");

/** Shows a command and runs it. `options` are those of `spawnSync`. A failure ends the example. */
export function run(command, args, options = {}) {
  console.error(`\n$ ${command} ${args.join(" ")}`);
  const script = require(manifest).bin[command];
  const all = script ? [join(dirname(manifest), script), ...args] : args;
  const program = script || command === "node" ? process.execPath : command;
  const { status, stdout, error } = spawnSync(program, all, { stdio: "inherit", ...options });
  if (error) console.error(`${command} did not run: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
  return stdout;
}
