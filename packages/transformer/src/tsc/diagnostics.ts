// Our analysis of a file, in the terms of TypeScript's diagnostics.

import type TS from "typescript";
import type { Diagnostic } from "../common/diagnostic.js";
import type { TypeScript } from "../common/typescript.js";
import type { Analysis } from "../sites/analyze.js";

/** Shown as TS77001. TypeScript has no codes in the 70,000s. */
const CODE = 77001;

/**
 * Drops what the checker says of a bare symbol itself: that there is no such name, or that it is a
 * type's, a namespace's or a deprecated global's. The name never reaches the output.
 */
export function withoutSymbolErrors<T extends TS.Diagnostic>(
  analysis: Analysis | undefined,
  diagnostics: readonly T[],
): T[] {
  if (!analysis || diagnostics.length === 0) return [...diagnostics];
  const { file } = analysis.source;
  const ends = new Map(analysis.symbols.map((symbol) => [symbol.getStart(file), symbol.end]));
  return diagnostics.filter(({ start = 0, length = 0 }) => ends.get(start) !== start + length);
}

/** `details` goes below the cause. */
export function toTsDiagnostic(
  { source: { ts, file } }: Analysis,
  { severity, message, start, length }: Diagnostic,
  details: string,
): TS.Diagnostic {
  const category = ts.DiagnosticCategory[severity === "error" ? "Error" : "Warning"];
  const messageText = `${message}\n${details}`;
  return { category, code: CODE, source: "mlog", messageText, file, start, length };
}

/** An error of the whole build, such as two sites that hash alike. */
export function buildFailure(ts: TypeScript, { message }: Error): TS.Diagnostic {
  const place = { file: undefined, start: undefined, length: undefined };
  return { category: ts.DiagnosticCategory.Error, code: CODE, messageText: message, ...place };
}
