// A message as a list of pieces, between the call that it was and the macro that it becomes.

import type TS from "typescript";
import type { Source } from "../sites/source.js";
import { toBare } from "./literals.js";
import { isPrimitive, type ValueTypes } from "./value-types.js";

export interface TextPiece {
  kind: "text";
  /** The text in the bare form of literals.ts. A `%` is a percent sign. */
  text: string;
  /** The quote that it was written in, unless we added it. */
  quote?: string;
}

export interface ValuePiece {
  kind: "value";
  code: string;
  /** Set if the value filled a hint of a format. */
  hint?: string;
  /** Set if the value was an argument: the source from the previous argument up to it. */
  before?: string;
  /** Whether it follows the text after a space, as with `console.log("Got", value)`. */
  isSpaced?: boolean;
  /** Linters refuse an object or an `unknown` in a template. */
  mayBeObject?: boolean;
}

/** An object literal of named fields. It is the last piece. */
export interface FieldsPiece {
  kind: "fields";
  code: string;
  /** The source from the previous argument up to it, if it was the last one already. */
  before: string;
}

/** A `+` with the line breaks and comments around it. */
export interface GapPiece {
  kind: "gap";
  code: string;
}

export type Piece = TextPiece | ValuePiece | GapPiece | FieldsPiece;

export const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//g;

export function text(text: string, quote?: string): TextPiece {
  return { kind: "text", text, quote };
}

/** `between` holds a `+` or a comma. It is kept only if it holds a line break or a comment too. */
export function gap(between: string): GapPiece[] {
  if (!/[\r\n/]/.test(between)) return [];
  const code = between.replace(new RegExp(`${COMMENT.source}| *,`, "g"), (token) =>
    token.startsWith("/") ? token : " +",
  );
  return [{ kind: "gap", code }];
}

/** Takes strings, templates and their concatenations apart. */
export class PieceReader {
  constructor(
    readonly source: Source,
    readonly types: ValueTypes,
    private readonly isShadowed: (name: string) => boolean,
  ) {}

  /** Whether some of the expression's text is known at build time. */
  isText(expression: TS.Expression): boolean {
    const { ts } = this.source;
    const node = this.withoutParentheses(expression);
    if (ts.isStringLiteralLike(node) || ts.isTemplateExpression(node)) return true;
    return this.isSum(node) && (this.isText(node.right) || this.isText(node.left));
  }

  /** The pieces of an expression for which `isText` holds. */
  read(expression: TS.Expression): Piece[] {
    const { ts } = this.source;
    const node = this.withoutParentheses(expression);
    if (ts.isStringLiteralLike(node)) return [this.literal(node, 1)];
    if (ts.isTemplateExpression(node)) return this.template(node);
    // In `a + b + " in all"`, the first `+` may add numbers, and then must stay as it is.
    if (this.isSum(node) && (this.isText(node) || this.types.of(node) === "string")) {
      const between = this.between(node.left, node.right);
      return [...this.read(node.left), ...gap(between), ...this.read(node.right)];
    }
    const code = this.argument(node);
    const hasValueOf = this.types.hasOwnValueOf(node);
    return [{ kind: "value", code: hasValueOf ? `"" + (${code})` : this.asString(node, code) }];
  }

  /**
   * A macro records an object as it is, where the original turned it into a string: a Buffer into
   * its text, an array into `1,2`. So only a value that is surely primitive goes without `String`.
   */
  asString(node: TS.Expression, code: string): string {
    return isPrimitive(this.types.of(node)) ? code : this.callGlobal("String", code);
  }

  callGlobal(name: string, code: string): string {
    return `${this.isShadowed(name.split(".")[0]) ? "globalThis." : ""}${name}(${code})`;
  }

  between(first: TS.Node, second: TS.Node): string {
    const { file } = this.source;
    return file.text.slice(first.end, second.getStart(file));
  }

  /** Parentheses that hold a comment of their own stay, so that it is not lost. */
  withoutParentheses(node: TS.Expression): TS.Expression {
    const { ts, file } = this.source;
    if (!ts.isParenthesizedExpression(node)) return node;
    const inner = node.expression;
    const around =
      file.text.slice(inner.pos, inner.getStart(file)) + file.text.slice(inner.end, node.end);
    return around.includes("/") ? node : this.withoutParentheses(inner);
  }

  private template(node: TS.TemplateExpression): Piece[] {
    const { ts, file } = this.source;
    const pieces: Piece[] = [this.literal(node.head, 2)];
    for (const { expression, literal } of node.templateSpans) {
      const code = this.argument(
        expression,
        file.text.slice(expression.pos, literal.getStart(file)),
      );
      pieces.push({ kind: "value", code: this.asString(expression, code) });
      pieces.push({ ...this.literal(literal, ts.isTemplateTail(literal) ? 1 : 2), quote: "`" });
    }
    return pieces;
  }

  private literal(node: TS.Node, closing: number): TextPiece {
    const code = this.source.textOf(node);
    return text(toBare(code.slice(1, -closing)), code[0]);
  }

  /** Code that can stand in a list of arguments. */
  private argument(node: TS.Expression, code = this.source.textOf(node)): string {
    return this.isOperator(node, ",") ? `(${code})` : code;
  }

  private isSum(node: TS.Expression): node is TS.BinaryExpression {
    return this.isOperator(node, "+");
  }

  private isOperator(node: TS.Expression, operator: string): boolean {
    const { source } = this;
    return source.ts.isBinaryExpression(node) && source.textOf(node.operatorToken) === operator;
  }
}
