// The commands that the examples run, as you would type them in a project that has installed MLOG.
import { spawn, spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const require = createRequire(import.meta.url);
const manifest = require.resolve("mlog-ts/package.json");

/** Shows a command, and gives the program and the arguments that run it. */
function announce(command, args) {
  console.error(`\n$ ${command} ${args.join(" ")}`);
  const script = require(manifest).bin[command];
  if (script) return [process.execPath, [join(dirname(manifest), script), ...args]];
  return [command === "node" ? process.execPath : command, args];
}

/**
 * Shows a command and runs it. `options` are those of `spawnSync`. Any other status than
 * `expected` ends the example.
 */
export function run(command, args, { expected = 0, ...options } = {}) {
  const { status, stdout, error } = spawnSync(...announce(command, args), {
    stdio: "inherit",
    ...options,
  });
  if (error) console.error(`${command} did not run: ${error.message}`);
  if (status !== expected) process.exit(status || 1);
  return stdout;
}

/** Shows a command and starts it, without waiting. `options` are those of `spawn`. */
export function start(command, args, options) {
  return spawn(...announce(command, args), options);
}
