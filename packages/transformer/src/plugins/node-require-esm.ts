// Where hooks run on a thread of their own, Node reads an ES module for `require` without asking them.
// It reads through `fs`, so that is the one place where we can step in. Newer releases have
// `registerHooks` and do not come here, so the names of Node's functions below will not change.

import { randomUUID } from "node:crypto";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { mayUseMacros } from "../sites/macros.js";
import { fail } from "./failures.js";
import { rewriteFile } from "./node-hooks.js";

/** Node 22.12 and 22.13 read the required module here, and never call `_compile` for it. */
const READS_MODULE = /at getMaybeCachedSource \(node:.*\n.*at \S*loadESMFromCJS /;
/** This reads the module's imports, with a copy of `readFileSync` that still calls `fs.openSync`. */
const READS_IMPORT = /at getSourceSync \(node:/;

export function rewriteRequiredModules(): void {
  const { openSync, readFileSync } = fs;

  fs.readFileSync = ((...args: Parameters<typeof readFileSync>): string | Buffer => {
    const code = readFileSync(...args);
    const isModule = typeof code === "string" && mayUseMacros(code) && READS_MODULE.test(callers());
    return isModule ? rewriteFile(String(args[0]), code) : code;
  }) as typeof readFileSync;

  fs.openSync = (file, ...more): number => {
    const isImport =
      file instanceof URL && !file.pathname.endsWith(".json") && READS_IMPORT.test(callers());
    if (!isImport) return openSync(file, ...more);
    const path = fileURLToPath(file);
    const code = readFileSync(path, "utf8");
    const rewritten = rewriteFile(path, code);
    return rewritten === code ? openSync(file, ...more) : openCopy(path, rewritten);
  };
}

/** A descriptor from which Node reads `code`. Its file has no name by then. */
function openCopy(path: string, code: string): number {
  const copy = join(tmpdir(), `mlog-${randomUUID()}`);
  try {
    fs.writeFileSync(copy, code, { flag: "wx", mode: 0o600 });
    const descriptor = fs.openSync(copy, "r");
    fs.unlinkSync(copy);
    return descriptor;
  } catch (error) {
    return fail(
      `${path}: to replace its macros under \`require\`, this Node needs a temporary file (${(error as Error).message})\n  Load the ES module with \`import\`, or set TMPDIR to a folder that can be written.`,
    );
  }
}

/** The stack in V8's own form, whatever the program has made of stacks. */
function callers(): string {
  const { stackTraceLimit, prepareStackTrace } = Error;
  // These fail in silence where `Error` is frozen.
  Reflect.set(Error, "stackTraceLimit", 12);
  Reflect.set(Error, "prepareStackTrace", (_: Error, frames: unknown[]) =>
    frames.map((frame) => `at ${frame}\n`).join(""),
  );
  const { stack = "" } = new Error();
  Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
  Reflect.set(Error, "prepareStackTrace", prepareStackTrace);
  return stack;
}
