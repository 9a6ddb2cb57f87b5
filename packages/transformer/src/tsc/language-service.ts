// The editor's plugin. It changes diagnostics only, and writes no file.

import type TS from "typescript";
import type { TypeScript } from "../common/typescript.js";
import { type Analysis, analyze } from "../sites/analyze.js";
import { mayUseMacros } from "../sites/macros.js";
import { Source } from "../sites/source.js";
import { toTsDiagnostic, withoutSymbolErrors } from "./diagnostics.js";

interface LanguageService extends TS.LanguageService {
  /** Since TypeScript 5.6, the visible part of a long file is checked first. */
  getRegionSemanticDiagnostics?(
    path: string,
    ranges: TS.TextRange[],
  ): { diagnostics: TS.Diagnostic[] } | undefined;
}

/** Accepts bare symbols as they are typed, and marks misused macros. tsserver calls this. */
export default function mlog(modules: { typescript: typeof TS }): TS.server.PluginModule {
  return { create: ({ languageService }) => decorate(modules.typescript, languageService) };
}

function decorate(ts: TypeScript, service: LanguageService): LanguageService {
  // Each edit makes a new tree.
  const analyses = new WeakMap<TS.SourceFile, Analysis>();

  function analysisOf(path: string): Analysis | undefined {
    const file = service.getProgram()?.getSourceFile(path);
    if (!file || file.isDeclarationFile || !mayUseMacros(file.text)) return undefined;
    const analysis =
      analyses.get(file) ??
      analyze(new Source(ts, file), (line, column) => ({ package: "", file: path, line, column }));
    analyses.set(file, analysis);
    return analysis;
  }

  function correct(path: string, found: TS.Diagnostic[]): TS.Diagnostic[] {
    const analysis = analysisOf(path);
    if (!analysis) return found;
    const ours = analysis.source.diagnostics.map((each) =>
      toTsDiagnostic(analysis, each, each.advice),
    );
    return [...withoutSymbolErrors(analysis, found), ...ours];
  }

  return {
    ...service,
    getSemanticDiagnostics: (path) => correct(path, service.getSemanticDiagnostics(path)),
    getSuggestionDiagnostics: (path) =>
      withoutSymbolErrors(analysisOf(path), service.getSuggestionDiagnostics(path)),
    getRegionSemanticDiagnostics(path, ranges) {
      const region = service.getRegionSemanticDiagnostics?.(path, ranges);
      return (
        region && {
          ...region,
          diagnostics: withoutSymbolErrors(analysisOf(path), region.diagnostics),
        }
      );
    },
  };
}
