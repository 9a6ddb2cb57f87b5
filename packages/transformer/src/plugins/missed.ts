// The last look at a module, for macros that came into it after MLOG's turn: from a kind of file that
// another plugin compiles, such as .astro or .mdx, or from a plugin that adds imports. They would
// run all the same, and log what `redact` is there to hide.

import { relative } from "node:path";
import type { Compilation, Module } from "webpack";
import { ownTypeScript, parse } from "../common/typescript.js";
import { findCompiledCalls } from "../compiled/calls.js";
import { MACROS, mayUseMacros, RUNTIME_MODULES } from "../sites/macros.js";
import { Source } from "../sites/source.js";
import { SOURCE_FILE } from "./build.js";
import { fail } from "./failures.js";

const MACRO_NAME = new RegExp(`\\b(${[...MACROS.keys()].join("|")})\\b`);

/** For a host that shows no compiled code, and has said that this text imports the runtime. */
export function namesMacro(text: string): boolean {
  return mayUseMacros(text) && MACRO_NAME.test(text);
}

/** `id` is the file's path, with or without a query. */
export function explainMissed(id: string): string {
  const path = id.replace(/\?.*/s, "");
  const advice = SOURCE_FILE.test(path)
    ? "Import the macros in the file itself, and let MLOG see it before other plugins and loaders."
    : "MLOG cannot read this kind of file. Move the statements to a .ts or .js file, and call that from here.";
  return `${relative(process.cwd(), path)}: this file's macros were not replaced\n  ${advice}`;
}

/** `code` is what all plugins together have made of the module. */
export function failIfMissed(id: string, code: string): void {
  if (hasMacros(code)) fail(explainMissed(id));
}

/** For webpack and Rspack. It sees the modules that came from a cache too. */
export function reportMissedModules({ compiler, modules, errors }: Compilation): void {
  const parts = [...modules].flatMap((each) => (each as { modules?: Module[] }).modules ?? each);
  for (const module of new Set(parts)) {
    // Asking for every module's source would read them all from the cache on disk.
    const requests = module.dependencies.map((each) => (each as { request?: string }).request);
    if (!requests.some((request) => RUNTIME_MODULES.includes(request ?? ""))) continue;
    if (!hasMacros(String(module.originalSource()?.source() ?? ""))) continue;
    const message = explainMissed(module.nameForCondition() ?? module.identifier());
    errors.push(new compiler.webpack.WebpackError(message));
  }
}

function hasMacros(code: string): boolean {
  if (!namesMacro(code)) return false;
  const ts = ownTypeScript();
  const source = new Source(ts, parse(ts, "module.tsx", code));
  return findCompiledCalls(source).calls.length > 0 || source.diagnostics.length > 0;
}
