// What the Nest CLI looks for in a module of its `plugins`. It calls us just before it emits: by
// then its builder has chosen the files to compile, and under `--watch` it has checked their types.

import { rmSync } from "node:fs";
import type TS from "typescript";
import { isError } from "../common/diagnostic.js";
import type { TypeScript } from "../common/typescript.js";
import { readText } from "../files/sources.js";
import { fail, isAtLeast, tooOld } from "../plugins/failures.js";
import { checkOptions } from "../project/options.js";
import type { Analysis } from "../sites/analyze.js";
import { Compilation } from "./compilation.js";
import { toTsDiagnostic, withoutSymbolErrors } from "./diagnostics.js";
import { createFactory } from "./factory.js";
import { hostOfFile } from "./host.js";

interface Program extends TS.Program {
  /** What a builder asks in place of `getSemanticDiagnostics`. */
  getBindAndCheckDiagnostics(file: TS.SourceFile, ...more: unknown[]): readonly TS.Diagnostic[];
  /** Set by a builder. The program of ts-loader, under Nest's webpack, has none. */
  getBuildInfo?: unknown;
  emitBuildInfo(write?: TS.WriteFileCallback, ...more: unknown[]): TS.EmitResult;
}

type Analyses = Map<TS.SourceFile & { version?: string }, Analysis>;

const OLDEST_TYPESCRIPT = "5";

const prepared = new WeakSet<TS.Program>();

export function before(given: unknown, program?: TS.Program): TS.TransformerFactory<TS.SourceFile> {
  const options = checkOptions(given, "the options of mlog-ts/transformer");
  const [first] = program?.getSourceFiles() ?? [];
  if (!program || !first) return createFactory(options);
  const ts = hostOfFile(first);
  if (!isAtLeast(ts.version, OLDEST_TYPESCRIPT))
    fail(tooOld("TypeScript", OLDEST_TYPESCRIPT, ts.version));
  if (!prepared.has(program))
    prepare(ts, program as Program, Compilation.of(program.getCompilerOptions(), options));
  prepared.add(program);
  return createFactory(options, undefined, ts);
}

function prepare(ts: TypeScript, program: Program, compilation: Compilation): void {
  const analyses: Analyses = new Map();
  for (const file of program.getSourceFiles()) {
    const analysis = compilation.analyze(ts, file);
    if (analysis) analyses.set(file, analysis);
  }
  // An incremental build may compile nothing.
  compilation.writeMap(ts, program.getCompilerOptions());
  acceptSymbols(program, analyses);
  if (!program.getBuildInfo) return;
  reportMisuse(program, analyses);
  keepOutOfBuildInfo(ts, program, analyses);
}

function acceptSymbols(program: Program, analyses: Analyses): void {
  const { getBindAndCheckDiagnostics, getSemanticDiagnostics } = program;
  program.getBindAndCheckDiagnostics = (file, ...more) =>
    withoutSymbolErrors(analyses.get(file), getBindAndCheckDiagnostics(file, ...more));
  program.getSemanticDiagnostics = (only, ...more) =>
    (only ? [only] : program.getSourceFiles()).flatMap((file) =>
      withoutSymbolErrors(analyses.get(file), getSemanticDiagnostics(file, ...more)),
    );
}

/** As errors of the emit: the transformer could only throw, and that would end a watcher. */
function reportMisuse(program: Program, analyses: Analyses): void {
  const { emit } = program;
  program.emit = (target, ...more) => {
    const diagnostics = (target ? [target] : [...analyses.keys()]).flatMap((file) => {
      const analysis = analyses.get(file);
      if (!analysis) return [];
      const errors = analysis.source.diagnostics.filter(isError);
      return errors.map((each) => toTsDiagnostic(analysis, each, `  ${each.advice}`));
    });
    return diagnostics.length ? { emitSkipped: true, diagnostics } : emit(target, ...more);
  };
}

/**
 * The builder compares versions before we can add `level` and `redact` to them. So a file with
 * macros is stored under a version that no file has, and every build compiles it again.
 */
function keepOutOfBuildInfo(ts: TypeScript, program: Program, analyses: Analyses): void {
  const path = ts.getTsBuildInfoEmitOutputFilePath(program.getCompilerOptions());
  if (!path) return;
  const versions = new Set([...analyses.keys()].map(({ version }) => `"${version}"`));
  const mark = (text: string): string =>
    text.replace(/"\w{64}"/g, (each) => (versions.has(each) ? `"mlog:${each.slice(1)}` : each));

  const earlier = readText(path);
  // After `tsc --noEmit`, the files that it found changed are still due.
  if (mark(earlier) !== earlier && !earlier.includes('"affectedFilesPendingEmit"')) {
    rmSync(path);
    fail(
      `the last build ran without MLOG, and this one would have kept its output. ${path} is now deleted, so build again.`,
    );
  }
  const { emitBuildInfo } = program;
  program.emitBuildInfo = (write = ts.sys.writeFile, ...more) =>
    emitBuildInfo((name, text, ...rest) => write(name, mark(text), ...rest), ...more);
}
