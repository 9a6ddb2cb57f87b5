// Finds a site's values in the call that a compiler made of it. A template literal may have become
// `"a ".concat(x, " b")` or `"a " + x + " b"`, where only the original tells text from value.

import type TS from "typescript";
import type { LogCall } from "../sites/analyze.js";
import { readFields } from "../sites/fields.js";
import type { MacroCall } from "../sites/find-calls.js";
import { readTemplate } from "../sites/message.js";
import type { Source } from "../sites/source.js";

/** Static text, or an expression that is a value, is made of further pieces, or may be either. */
type MessagePart = string | { node: TS.Expression; role: "value" | "pieces" | "either" };

/** Undefined if `call`, in `compiled`, cannot have come from `site`, in `original`. */
export function valuesOf(
  compiled: Source,
  call: MacroCall,
  original: Source,
  site: LogCall,
): TS.Expression[] | undefined {
  const { ts } = compiled;
  if (call.macro !== site.macro || call.node.arguments.length !== site.node.arguments.length) {
    return undefined;
  }
  const at = site.condition ? 1 : 0;
  const [message, ...extra] = call.node.arguments.slice(at);
  // With a spread, the argument is the value, whatever the compiler has made of it.
  if (Array.isArray(site.keys)) {
    const fields = readFields(compiled, extra.pop() as TS.Expression);
    if (!fields || JSON.stringify(fields.keys) !== JSON.stringify(site.keys)) return undefined;
    extra.push(...fields.values);
  }
  const written = original.unwrap(site.node.arguments[at]);
  if (ts.isIdentifier(written)) {
    const symbol = compiled.unwrap(message);
    return ts.isIdentifier(symbol) && symbol.text === written.text ? extra : undefined;
  }
  const parts = readTemplate(original, written)?.parts ?? [];
  const values = match(compiled, [{ node: message, role: "pieces" }], parts);
  return values && [...values, ...extra];
}

/** The values among `pieces`, if the rest of them spell `parts` with one value between each two. */
function match(
  source: Source,
  pieces: MessagePart[],
  parts: string[],
): TS.Expression[] | undefined {
  if (pieces.length === 0) return parts.length === 1 && parts[0] === "" ? [] : undefined;
  const [piece, ...laterPieces] = pieces;
  const [part, ...laterParts] = parts;
  if (typeof piece === "string") {
    if (!part.startsWith(piece)) return undefined;
    return match(source, laterPieces, [part.slice(piece.length), ...laterParts]);
  }
  const inner = piece.role === "value" ? undefined : split(source, piece.node);
  const found = inner && match(source, [...inner, ...laterPieces], parts);
  if (found || piece.role === "pieces" || part !== "" || laterParts.length === 0) return found;
  const later = match(source, laterPieces, laterParts);
  return later && [piece.node, ...later];
}

function split(source: Source, expression: TS.Expression): MessagePart[] | undefined {
  const { ts } = source;
  const node = source.unwrap(expression);
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isTemplateExpression(node)) {
    const spans = node.templateSpans.flatMap(({ expression, literal }): MessagePart[] => [
      { node: expression, role: "value" },
      literal.text,
    ]);
    return [node.head.text, ...spans];
  }
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken) {
    return [node.left, node.right].map((operand) => ({ node: operand, role: "either" }));
  }
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression))
    return undefined;
  if (node.expression.name.text !== "concat") return undefined;
  const operands = node.arguments.map(
    (operand): MessagePart => ({
      node: operand,
      role: ts.isStringLiteral(operand) ? "either" : "value",
    }),
  );
  return [{ node: node.expression.expression, role: "pieces" }, ...operands];
}
