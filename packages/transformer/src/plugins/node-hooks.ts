// Rewrites files as Node loads them. Each thread that loads files has a `Build` of its own, and the
// map's lock keeps them from overwriting each other.

import Module, { type LoadFnOutput } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { digestOf } from "../files/digests.js";
import { mayUseMacros } from "../sites/macros.js";
import { Build } from "./build.js";
import { say, writeMapOrWarn } from "./running.js";
import { attachedMap, withInlineMap } from "./source-maps.js";

interface Compiling {
  _compile(code: string, path: string, ...rest: unknown[]): unknown;
}

const build = new Build(process.cwd(), undefined);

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
  const { text, warnings } = build.cached(path, `node ${digestOf(code)}`, () => {
    const warnings: string[] = [];
    const input = { code, sourceMap: () => attachedMap(path, code) };
    const edits = build.rewrite(path, input, (text) => warnings.push(text));
    return { text: edits && withInlineMap(edits, path, pathToFileURL(path).href), warnings };
  });
  for (const warning of warnings) say(warning);
  if (!text) return code;
  writeMapOrWarn(build);
  return text;
}
