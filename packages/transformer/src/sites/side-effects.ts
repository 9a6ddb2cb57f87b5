import type TS from "typescript";
import type { TypeScript } from "../common/typescript.js";

/**
 * The first part of an expression that plainly changes something: an assignment, `++`, `--`,
 * `delete`, `await` or `yield`. Calls are not counted, because most that are logged only read.
 */
export function findSideEffect(ts: TypeScript, node: TS.Node): TS.Node | undefined {
  const { SyntaxKind } = ts;
  if (ts.isIdentifier(node) || ts.isFunctionLike(node)) return undefined;
  const changes =
    ts.isDeleteExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isYieldExpression(node) ||
    ((ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) &&
      (node.operator === SyntaxKind.PlusPlusToken ||
        node.operator === SyntaxKind.MinusMinusToken)) ||
    (ts.isBinaryExpression(node) &&
      node.operatorToken.kind >= SyntaxKind.FirstAssignment &&
      node.operatorToken.kind <= SyntaxKind.LastAssignment);
  return changes ? node : ts.forEachChild(node, (child) => findSideEffect(ts, child));
}
