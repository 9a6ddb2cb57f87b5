// Rewrites files as Node loads them. This file is loaded at every start, on two threads, so it imports little.

import Module, { createRequire, type LoadFnOutput } from "node:module";
import { fileURLToPath } from "node:url";
import { mayUseMacros } from "../sites/macros.js";
import type * as Rewriting from "./node-rewrite.js";

interface Compiling {
  _compile(code: string, path: string, ...rest: unknown[]): unknown;
}

/** It is CommonJS, so that a synchronous hook can load it. */
const REWRITING = fileURLToPath(new URL("../cjs/node-rewrite.js", import.meta.url));

const folder = process.cwd();
let rewriteMacros: Rewriting.Rewrite | undefined;

/** Takes what the next `load` hook gave, which is the file's text or another loader's output. */
export function rewriteLoaded(url: string, loaded: LoadFnOutput): LoadFnOutput {
  const { source, format } = loaded;
  if (!source || !url.startsWith("file:") || !/^(module|commonjs)/.test(format ?? "module"))
    return loaded;
  const code = typeof source === "string" ? source : new TextDecoder().decode(source);
  const rewritten = rewriteFile(fileURLToPath(url), code);
  return rewritten === code ? loaded : { ...loaded, source: rewritten };
}

/** `require` passes by the hooks on Node 20, and so does tsx's on any Node. All of them end here. */
export function rewriteRequired(): void {
  const prototype = Module.prototype as unknown as Compiling;
  const compile = prototype._compile;
  prototype._compile = function (code, path, ...rest) {
    return compile.call(this, rewriteFile(path, code), path, ...rest);
  };
}

/** Gives `code` itself if there is nothing to change. */
export function rewriteFile(path: string, code: string): string {
  // Our own code passes through here as it loads, and it names the macros.
  if (path === REWRITING || !mayUseMacros(code)) return code;
  if (!rewriteMacros) {
    const { createRewrite }: typeof Rewriting = createRequire(import.meta.url)(REWRITING);
    rewriteMacros = createRewrite(folder);
  }
  return rewriteMacros(path, code);
}
