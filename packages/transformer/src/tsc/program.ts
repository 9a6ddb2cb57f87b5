// Makes a program accept bare symbols, report misuse, rewrite the macros and write the map.
// `mlog tsc` and ts-patch hand us each program as it is made, before a builder wraps it.

import { existsSync } from "node:fs";
import type TS from "typescript";
import { BuildError, formatDiagnostic, isError } from "../common/diagnostic.js";
import type { TypeScript } from "../common/typescript.js";
import type { Options } from "../project/options.js";
import { rewriteTree } from "../rewrite/tree.js";
import type { Analysis } from "../sites/analyze.js";
import { Compilation } from "./compilation.js";
import { buildFailure, toTsDiagnostic, withoutSymbolErrors } from "./diagnostics.js";

/** A patched compiler under `mlog tsc` brings a program here twice, through two copies of us. */
const ADOPTED = Symbol.for("mlog.adopted");

interface Program extends TS.Program {
  /** What an incremental build asks in place of `getSemanticDiagnostics`, and caches. */
  getBindAndCheckDiagnostics(file: TS.SourceFile, ...more: unknown[]): readonly TS.Diagnostic[];
  [ADOPTED]?: true;
}

export class AdoptedProgram {
  readonly analyses = new Map<TS.SourceFile, Analysis>();
  private readonly stamps = new Map<TS.SourceFile, string>();
  private readonly failures: TS.Diagnostic[] = [];
  private compilation: Compilation | undefined;
  private isAnalysed = false;
  private isMapWritten = false;

  /** Changes the program in place. Undefined if there is nothing for us to do. */
  static adopt(ts: TypeScript, plain: TS.Program, options: Options): AdoptedProgram | undefined {
    const program = plain as Program;
    const isEmpty = program.getSourceFiles().every((file) => file.isDeclarationFile);
    if (program[ADOPTED] || isEmpty) return undefined;
    program[ADOPTED] = true;
    return new AdoptedProgram(ts, program, options);
  }

  private constructor(
    private readonly ts: TypeScript,
    private readonly program: Program,
    options: Options,
  ) {
    this.attempt(() => {
      const compilation = Compilation.of(program.getCompilerOptions(), options);
      this.compilation = compilation;
      for (const file of program.getSourceFiles()) {
        const analysis = compilation.analyze(ts, file);
        if (!analysis) continue;
        this.analyses.set(file, analysis);
        this.stamps.set(file, compilation.stampOf(file));
      }
      this.isAnalysed = true;
    });
    this.changeDiagnostics();
    this.changeEmit();
  }

  /** Called for a program of the command line, but not for an editor's or a linter's. */
  startBuild(): void {
    const { compilation, program } = this;
    if (!compilation) return;
    for (const [file, stamp] of this.stamps) stampVersion(file, stamp);
    for (const analysis of this.analyses.values()) compilation.printWarnings(analysis);
    const { noEmit, noEmitOnError, listFilesOnly } = program.getCompilerOptions();
    // Output that a failed build leaves in place needs the map that it has.
    const mustWait = noEmitOnError && existsSync(compilation.project.mapFile);
    if (noEmit || listFilesOnly || mustWait) this.attempt(() => compilation.project.collectSites());
    else this.writeMap();
  }

  /** Writes the map, once. Returns the error, if it could not. */
  writeMap(): TS.Diagnostic[] {
    if (this.isMapWritten || this.failures.length) return [];
    this.isMapWritten = true;
    this.attempt(() => this.compilation?.writeMap(this.ts, this.program.getCompilerOptions()));
    return this.failures;
  }

  /** A failure becomes an error of the program, which a watcher survives. */
  private attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      this.failures.push(buildFailure(this.ts, error));
    }
  }

  private changeDiagnostics(): void {
    const { program, analyses } = this;
    const { getGlobalDiagnostics, getSemanticDiagnostics, getBindAndCheckDiagnostics } = program;
    const correct = (file: TS.SourceFile, found: readonly TS.Diagnostic[]): TS.Diagnostic[] => [
      ...withoutSymbolErrors(analyses.get(file), found),
      ...this.misuse(file),
    ];

    program.getBindAndCheckDiagnostics = (file, ...more) =>
      correct(file, getBindAndCheckDiagnostics(file, ...more));
    program.getSemanticDiagnostics = (only, ...more) =>
      (only ? [only] : program.getSourceFiles()).flatMap((file) =>
        correct(file, getSemanticDiagnostics(file, ...more)),
      );
    program.getGlobalDiagnostics = (token) => {
      // Under `noCheck`, an incremental build asks for no file's diagnostics.
      const unchecked = program.getCompilerOptions().noCheck ? [...analyses.keys()] : [];
      const misuse = unchecked.flatMap((file) => this.misuse(file));
      return [...getGlobalDiagnostics(token), ...this.failures, ...misuse];
    };
  }

  private misuse(file: TS.SourceFile): TS.Diagnostic[] {
    const analysis = this.analyses.get(file);
    if (!analysis) return [];
    return analysis.source.diagnostics.filter(isError).map((each) => {
      const { pretty = isPrettyByDefault(this.ts) } = this.program.getCompilerOptions();
      // Only the pretty form of tsc shows the line by itself.
      const details = pretty ? `  ${each.advice}` : formatDiagnostic(each).replace(/.*\n/, "");
      return toTsDiagnostic(analysis, each, details);
    });
  }

  private changeEmit(): void {
    const { ts, program, analyses, compilation } = this;
    const { emit } = program;
    program.emit = (target, write, token, onlyTypes, { before = [], ...others } = {}, ...more) => {
      // Untransformed output would run all the same, and log what `redact` is there to hide.
      if (!this.isAnalysed) return { emitSkipped: true, diagnostics: [] };
      const failures: TS.Diagnostic[] = [];
      const rewrite: TS.TransformerFactory<TS.SourceFile> = (context) => (file) => {
        failures.push(...this.writeMap());
        const analysis = analyses.get(ts.getOriginalNode(file) as TS.SourceFile);
        const plan = analysis && compilation?.project.plan(analysis);
        return plan ? rewriteTree(analysis, plan, context, file) : file;
      };
      const transformers = { ...others, before: [rewrite, ...before] };
      const result = emit(target, write, token, onlyTypes, transformers, ...more);
      return { ...result, diagnostics: [...result.diagnostics, ...failures] };
    };
  }
}

/** An incremental build then redoes a file that plain tsc wrote, or that had other options. */
function stampVersion(file: TS.SourceFile & { version?: string }, stamp: string): void {
  file.version &&= `${file.version.replace(/\+mlog\.[\w-]+$/, "")}+mlog.${stamp}`;
}

function isPrettyByDefault(ts: TypeScript): boolean {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  const isForced = !!FORCE_COLOR && Number.parseInt(ts.version, 10) >= 6;
  return !NO_COLOR && (isForced || !!ts.sys.writeOutputIsTTY?.());
}
