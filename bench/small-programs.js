// Programs for engines that interpret, as one minified ES5 script each.
import { readFileSync, writeFileSync } from "node:fs";
import { transform } from "esbuild";
import ts from "typescript";
import { buildProgram } from "./program.js";

function runtime(module) {
  return {
    setup: ({ size, clock }) => `import { dump, init, MLOG_INFO } from "${module}";
      init({ size: ${size}${clock ? `, clock: ${clock}` : ""} });`,
    statement: (message) => `MLOG_INFO(${message})`,
    kept: "Array.prototype.slice.call(dump())",
  };
}

/** `kept` is an expression for what the contender holds. */
export const SMALL_CONTENDERS = {
  micro: runtime("mlog-ts/micro"),
  full: runtime("mlog-ts"),
  strings: {
    setup: ({ lines = 64, clock = "Date.now" }) => `const lines = [], now = ${clock}; let count = 0;
      function log(text) { lines[count++ % ${lines}] = now() + " " + text; }`,
    // With `+`, as people write it there. A lowered template would call `concat`.
    statement: (message) =>
      `log("${message.slice(1, -1).replace(/\$\{(.*?)\}/g, '" + ($1) + "')}")`.replace(' + ""', ""),
    kept: "[count, lines.length]",
  },
};

/** Builds as docs/running/engines.md says: bundle, then lower. */
export async function buildSmall(source) {
  const program = await buildProgram(source, { format: "iife", platform: "neutral" });
  const bundle = readFileSync(program.file, "utf8");
  const lowered = ts.transpile(bundle, { target: "es5", downlevelIteration: true });
  writeFileSync(program.file, (await transform(lowered, { target: "es5", minify: true })).code);
  return program;
}
