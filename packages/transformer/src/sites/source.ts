import type TS from "typescript";
import type { Diagnostic } from "../common/diagnostic.js";
import type { TypeScript } from "../common/typescript.js";

/** One parsed file, and the problems found in it so far. */
export class Source {
  readonly diagnostics: Diagnostic[] = [];

  constructor(
    readonly ts: TypeScript,
    readonly file: TS.SourceFile,
  ) {}

  textOf(node: TS.Node): string {
    return this.file.text.slice(node.getStart(this.file), node.end);
  }

  /** Looks through what changes nothing at run time: parentheses, `as`, `satisfies` and `!`. */
  unwrap(expression: TS.Expression): TS.Expression {
    const { ts } = this;
    let node = expression;
    while (
      ts.isParenthesizedExpression(node) ||
      ts.isAssertionExpression(node) ||
      ts.isSatisfiesExpression(node) ||
      ts.isNonNullExpression(node)
    ) {
      node = node.expression;
    }
    return node;
  }

  /** It takes the place of a warning about the same code. */
  error(node: TS.Node, message: string, advice: string): undefined {
    const error = this.diagnostic("error", node, message, advice);
    const warning = this.diagnostics.findIndex(
      ({ severity, start, length }) =>
        severity === "warning" && start === error.start && length === error.length,
    );
    this.diagnostics[warning < 0 ? this.diagnostics.length : warning] = error;
  }

  warn(node: TS.Node, message: string, advice: string): void {
    this.diagnostics.push(this.diagnostic("warning", node, message, advice));
  }

  diagnostic(
    severity: Diagnostic["severity"],
    node: TS.Node,
    message: string,
    advice: string,
  ): Diagnostic {
    const { file } = this;
    const start = node.getStart(file);
    const { line, character } = file.getLineAndCharacterOfPosition(start);
    return {
      severity,
      message,
      advice,
      file: file.fileName,
      start,
      line: line + 1,
      column: character + 1,
      length: node.end - start,
      lineText: file.text.slice(start - character, file.getLineEndOfPosition(start)),
    };
  }
}
