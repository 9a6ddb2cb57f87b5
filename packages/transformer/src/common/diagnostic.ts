/** A problem at a place in a source file. */
export interface Diagnostic {
  severity: "error" | "warning";
  /** The cause. */
  message: string;
  /** The way out. */
  advice: string;
  file: string;
  /** An offset into the file's text, and the same place counted from 1. */
  start: number;
  line: number;
  column: number;
  length: number;
  lineText: string;
}

/** The place, the cause, the line with a caret, and the way out. */
export function formatDiagnostic(diagnostic: Diagnostic, file = diagnostic.file): string {
  const { line, column, lineText } = diagnostic;
  const indent = lineText.slice(0, column - 1).replace(/[^\t]/g, " ");
  const carets = "^".repeat(Math.max(1, Math.min(diagnostic.length, lineText.length - column + 1)));
  return [
    `${file}:${line}:${column}: ${diagnostic.severity}: ${diagnostic.message}`,
    `  ${line} | ${lineText}`,
    `  ${" ".repeat(String(line).length)} | ${indent}${carets}`,
    `  ${diagnostic.advice}`,
  ].join("\n");
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === "error";
}

/** A failure whose message is complete, so it is shown without a stack. */
export class BuildError extends Error {
  override name = "MLOG";
}
