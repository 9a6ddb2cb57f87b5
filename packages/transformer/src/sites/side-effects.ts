import type TS from "typescript";
import type { TypeScript } from "../common/typescript.js";
import { findNode } from "./walk.js";

/**
 * The first part of an expression that plainly changes something: an assignment, `++`, `--`,
 * `delete`, `await` or `yield`. Calls are not counted, because most that are logged only read.
 */
export function findSideEffect(ts: TypeScript, value: TS.Node): TS.Node | undefined {
  return findNode(
    ts,
    value,
    (node) => changes(ts, node),
    (node) => !ts.isFunctionLike(node),
  );
}

function changes(ts: TypeScript, node: TS.Node): boolean {
  const { SyntaxKind } = ts;
  return (
    ts.isDeleteExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isYieldExpression(node) ||
    ((ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) &&
      (node.operator === SyntaxKind.PlusPlusToken ||
        node.operator === SyntaxKind.MinusMinusToken)) ||
    (ts.isBinaryExpression(node) &&
      node.operatorToken.kind >= SyntaxKind.FirstAssignment &&
      node.operatorToken.kind <= SyntaxKind.LastAssignment)
  );
}
