// Loads TypeScript with hooks in it, so that its own command line can run. Arguments, messages,
// watching and exit status are then tsc's, in every version. The file on disk is not changed.
// TypeScript 6.0 is the last with this API, so the places named here will not move.

import { readFileSync } from "node:fs";
import Module, { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { compileFunction } from "node:vm";
import type TS from "typescript";
import { BuildError } from "../common/diagnostic.js";
import type { TypeScript } from "../common/typescript.js";

export interface Hooks {
  onProgram(program: TS.Program): void;
  /** Called for each project before its .tsbuildinfo is read or written, even if it is up to date. */
  onProject(options: TS.CompilerOptions, buildInfo: string | undefined): void;
  /** Names that the checker must not look for. */
  symbols: WeakSet<TS.Node>;
}

type CommandLine = (
  system: TS.System,
  afterProgram: (program: TS.Program | TS.BuilderProgram) => void,
  args: string[],
) => void;

/** What is put at the start of a function's body. A `function … {` in it takes over the old body. */
const SPLICES: Record<string, (parameters: string) => string> = {
  createProgram: (parameters) =>
    `const program = createPlainProgram(${parameters}); __mlog.onProgram(program); return program; }
    function createPlainProgram(${parameters}) {`,
  getTsBuildInfoEmitOutputFilePath: () =>
    `const path = getPlainBuildInfoPath(options); __mlog.onProject(options, path); return path; }
    function getPlainBuildInfoPath(options) {`,
  // Dropping the errors afterwards is slower, and uses up the ten "Did you mean" that tsc gives.
  getResolvedSymbol: () => "if (__mlog.symbols.has(node)) return unknownSymbol;",
};

/** `ts-patch install` wraps `createProgram`. We go inside that, so that our flags are what counts. */
const RENAMED_BY_TS_PATCH = "originalCreateProgram";

export function loadCompiler(hooks: Hooks): { ts: TypeScript; executeCommandLine: CommandLine } {
  const file = findCompiler();
  const missing = new Set(Object.keys(SPLICES));
  const names = [...missing, RENAMED_BY_TS_PATCH].join("|");
  const heads = new RegExp(`function (${names})\\(([\\w, ]+)\\) \\{`, "g");
  const code = readFileSync(file, "utf8").replace(heads, (head, found, parameters) => {
    const name = found === RENAMED_BY_TS_PATCH ? "createProgram" : found;
    missing.delete(name);
    return head + SPLICES[name](parameters);
  });
  if (missing.size) {
    throw new BuildError(`${file} is not as TypeScript publishes it; install typescript again`);
  }

  // Unlike `vm`, a module gets Node's compile cache, which tsc turns on as well.
  (Module as { enableCompileCache?(): void }).enableCompileCache?.();
  const module = Object.assign(new Module(file), { filename: file, loaded: true, hooks });
  (module as unknown as { _compile(code: string, file: string): void })._compile(
    `${code}\nvar __mlog = module.hooks;`,
    file,
  );
  // If this is our own copy too, the rest of the build need not load it again.
  createRequire(file).cache[file] = module;
  const ts = module.exports;
  return { ts, executeCommandLine: ts.executeCommandLine ?? borrowCommandLine(ts, file) };
}

/** The project's TypeScript if it has the classic API, and else ours. */
function findCompiler(): string {
  const fromProject = createRequire(join(process.cwd(), "package.json"));
  try {
    const { version } = fromProject("typescript/package.json");
    if (/^[56]\./.test(version)) return libraryOf(fromProject);
  } catch {
    // The project has none.
  }
  return libraryOf(createRequire(import.meta.url));
}

/** The file with the compiler's code. `@typescript/typescript6` only exports its dependency's. */
function libraryOf(from: NodeJS.Require): string {
  const file = from.resolve("typescript");
  const isWrapper = from("typescript/package.json").name === "@typescript/typescript6";
  return isWrapper ? createRequire(file).resolve("@typescript/old") : file;
}

/** Before 5.5 the command line is only in tsc.js, but all that it calls is in the library. */
function borrowCommandLine(ts: TypeScript, library: string): CommandLine {
  const tsc = readFileSync(join(dirname(library), "tsc.js"), "utf8");
  const start = tsc.indexOf("// src/executeCommandLine/executeCommandLine.ts");
  const code = `${tsc.slice(start, tsc.indexOf("// src/tsc/tsc.ts"))}return executeCommandLine;`;
  return compileFunction(code, [], { contextExtensions: [ts] })();
}
