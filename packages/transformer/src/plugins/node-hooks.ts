// Rewrites files as Node loads them. Each thread that loads files has a `Build` of its own, and the
// map's lock keeps them from overwriting each other.

import { writeSync } from "node:fs";
import Module, { type LoadFnOutput } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { BuildError } from "../common/diagnostic.js";
import { mayUseMacros } from "../sites/macros.js";
import { Build } from "./build.js";
import { DeniedError } from "./denials.js";
import { attachedMap, withInlineMap } from "./source-maps.js";

interface Compiling {
  _compile(code: string, path: string, ...rest: unknown[]): unknown;
}

const build = new Build(process.cwd(), undefined);
const said = new Set<string>();
let hasWriteFailed = false;

/** Takes what the next `load` hook gave, which is the file's text or another loader's output. */
export function rewriteLoaded(url: string, loaded: LoadFnOutput): LoadFnOutput {
  const { source, format } = loaded;
  if (!source || !url.startsWith("file:") || !/^(module|commonjs)/.test(format ?? "module"))
    return loaded;
  const code = typeof source === "string" ? source : new TextDecoder().decode(source);
  const rewritten = rewrite(fileURLToPath(url), code);
  return rewritten === code ? loaded : { ...loaded, source: rewritten };
}

/** `require` passes by the hooks on Node 20, and so does tsx's on any Node. All of them end here. */
export function rewriteRequired(): void {
  const prototype = Module.prototype as unknown as Compiling;
  const compile = prototype._compile;
  prototype._compile = function (code, path, ...rest) {
    return compile.call(this, rewrite(path, code), path, ...rest);
  };
}

function rewrite(path: string, code: string): string {
  if (!mayUseMacros(code)) return code;
  const edits = build.rewrite(path, { code, sourceMap: () => attachedMap(path, code) }, say);
  if (!edits) return code;
  writeMap();
  return withInlineMap(edits, path, pathToFileURL(path).href);
}

/** A folder that is read-only must not stop the program: `mlog extract` gives the same map. */
function writeMap(): void {
  try {
    build.writeMapIfStale();
  } catch (error) {
    const text = explainWriteFailure(error as NodeJS.ErrnoException);
    if (!text) throw error;
    if (!hasWriteFailed) say(`mlog: ${text}`);
    hasWriteFailed = true;
  }
}

/** Undefined for a fault of the project, such as two sites with one ID. */
function explainWriteFailure(error: NodeJS.ErrnoException): string | undefined {
  const { message, syscall } = error;
  if (error instanceof DeniedError) return message;
  if (error instanceof BuildError && message.startsWith("cannot write"))
    return `${message}; \`mlog extract\` makes it from the sources`;
  // The program can do without mlog-symbols.d.ts too.
  return syscall && `${message}; \`mlog extract\` brings the project's files up to date`;
}

/** Straight to the descriptor, since the program may end before a thread's stream is drained. */
function say(text: string): void {
  if (said.has(text)) return;
  said.add(text);
  const line = Buffer.from(`${text}\n`);
  let written = 0;
  try {
    written = writeSync(2, line);
  } catch {
    // The pipe is full or closed. The console queues for the one, and puts up with the other.
  }
  if (written < line.length) console.error(line.subarray(written, -1).toString());
}
