import { basename } from "node:path";
import type TS from "typescript";
import type { TypeScript } from "../common/typescript.js";
import { checkOptions, type Options } from "../project/options.js";
import { Compilation } from "./compilation.js";
import { withoutSymbolErrors } from "./diagnostics.js";
import { createFactory } from "./factory.js";
import { AdoptedProgram } from "./program.js";

type Factory = TS.TransformerFactory<TS.SourceFile>;

/** The last argument that ts-patch gives a plugin. */
interface Extras {
  ts: TypeScript;
  /** What tsc is about to report. A program transformer does not get it. */
  diagnostics?: TS.Diagnostic[];
}

/** What ts-patch itself reads from an entry of `plugins`. */
const TS_PATCH_KEYS =
  /^(name|transform|transformProgram|import|type|tsConfig|resolvePathAliases|isEsm|after\w*)$/;

/**
 * Makes a `before` transformer for TypeScript 5 or 6, which replaces the macros and writes the map.
 *
 * @example
 * program.emit(undefined, undefined, undefined, false, { before: [mlog(program)] });
 */
export default function mlog(options?: Options): Factory;
export default function mlog(program: TS.Program, options?: Options): Factory;
export default function mlog(...args: unknown[]): Factory | TS.Program {
  const [first = {}, second = {}, third, fourth] = args;
  if (!isProgram(first)) return createFactory(checkOptions(first, "MLOG's options"));
  if (fourth) return transformProgram(first, optionsOf(third), fourth as Extras);
  if (third) return transformSources(first, optionsOf(second), third as Extras);
  return createFactory(checkOptions(second, "MLOG's options"), first);
}

/** ts-patch with `"transformProgram": true`. */
function transformProgram(program: TS.Program, options: Options, { ts }: Extras): TS.Program {
  const adopted = AdoptedProgram.adopt(ts, program, options);
  // A patched TypeScript also serves editors and linters, which must write nothing.
  if (/^_?tsc\.js$/.test(basename(ts.sys.getExecutingFilePath()))) adopted?.startBuild();
  return program;
}

/** ts-patch without it. This is too late for a build that has cached or counted its errors. */
function transformSources(program: TS.Program, options: Options, extras: Extras): Factory {
  const { ts, diagnostics = [] } = extras;
  const compilation = Compilation.of(program.getCompilerOptions(), options);
  for (const each of diagnostics.splice(0)) {
    const analysis = each.file && compilation.analyze(ts, each.file);
    diagnostics.push(...withoutSymbolErrors(analysis, [each]));
  }
  return createFactory(options, program, ts);
}

function isProgram(value: unknown): value is TS.Program {
  return typeof (value as TS.Program | null)?.getSourceFiles === "function";
}

/** Checked where they are used, so that a mistake is an error of the build and has no stack. */
function optionsOf(entry: unknown): Options {
  return Object.fromEntries(
    Object.entries(entry as object).filter(([key]) => !TS_PATCH_KEYS.test(key)),
  );
}
