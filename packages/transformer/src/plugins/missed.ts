// The last look at a module, for macros that came into it after MLOG's turn: from a kind of file that
// another plugin compiles, such as .astro or .mdx, or from a plugin that adds imports. They would
// run all the same, and log what `redact` is there to hide.

import { relative } from "node:path";
import type { Compilation, Module } from "webpack";
import { ownTypeScript, parse } from "../common/typescript.js";
import { findCompiledCalls } from "../compiled/calls.js";
import type { Project } from "../project/project.js";
import { MACROS, mayUseMacros, RUNTIME_MODULES } from "../sites/macros.js";
import { Source } from "../sites/source.js";
import { SOURCE_FILE } from "./build.js";
import { fail } from "./failures.js";

const MACRO_NAME = new RegExp(`\\b(${[...MACROS.keys()].join("|")})\\b`);

/** Enough for a host that shows no compiled code, but has said that this text imports the runtime. */
export function mayNeedRewrite(project: Project, id: string, text: string): boolean {
  return mayUseMacros(text) && (MACRO_NAME.test(text) || lacksNames(project, id));
}

/** `id` is the file's path, with or without a query. */
export function explainMissed(id: string): string {
  const path = pathOf(id);
  const advice = SOURCE_FILE.test(path)
    ? "Import the macros in the file itself, and let MLOG see it before other plugins and loaders."
    : "MLOG cannot read this kind of file. Move the logging to a .ts or .js file, and call that from here.";
  return `${relative(process.cwd(), path)}: MLOG has not rewritten this file, so it would log secrets\n  ${advice}`;
}

/** `code` is what all plugins together have made of the module. */
export function failIfMissed(project: Project, id: string, code: string): void {
  if (needsRewrite(project, id, code)) fail(explainMissed(id));
}

/** For webpack and Rspack. It sees the modules that came from a cache too. */
export function reportMissedModules(
  project: Project,
  { compiler, modules, errors }: Compilation,
): void {
  const parts = [...modules].flatMap((each) => (each as { modules?: Module[] }).modules ?? each);
  for (const module of new Set(parts)) {
    // Asking for every module's source would read them all from the cache on disk.
    const requests = module.dependencies.map((each) => (each as { request?: string }).request);
    if (!requests.some((request) => RUNTIME_MODULES.includes(request ?? ""))) continue;
    const id = module.nameForCondition() ?? module.identifier();
    if (needsRewrite(project, id, String(module.originalSource()?.source() ?? "")))
      errors.push(new compiler.webpack.WebpackError(explainMissed(id)));
  }
}

function needsRewrite(project: Project, id: string, code: string): boolean {
  if (!mayNeedRewrite(project, id, code)) return false;
  const ts = ownTypeScript();
  const source = new Source(ts, parse(ts, "module.tsx", code));
  const { calls, bindings } = findCompiledCalls(source);
  if (calls.length || source.diagnostics.length) return true;
  return bindings.usesRuntime && lacksNames(project, id);
}

/** A file that only makes a logger, say, has no macro, but must tell the runtime the names in `redact`. */
function lacksNames(project: Project, id: string): boolean {
  const path = pathOf(id);
  return !SOURCE_FILE.test(path) && project.rulesFor(path).some((rule) => !rule.startsWith("!"));
}

function pathOf(id: string): string {
  return id.replace(/^\0|\?.*/gs, "");
}
