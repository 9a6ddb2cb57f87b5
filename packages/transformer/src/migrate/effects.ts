// A macro that is switched off does not evaluate its values, so they must change nothing. The
// build only warns of the plainest cases. A rewrite that nobody may read must look further.

import type TS from "typescript";
import { MACROS } from "../sites/macros.js";
import { findSideEffect } from "../sites/side-effects.js";
import type { Source } from "../sites/source.js";
import { type LoggerSearch, useOf } from "./calls.js";
import { calledName } from "./value-types.js";

/** Methods that, by their usual meaning, change their owner. */
const CHANGES_OWNER =
  /^(push|pop|shift|unshift|splice|sort|reverse|fill|add|set|delete|clear|next|read|write|send|emit)$/;
/** Calls that give a new object, which is nobody else's to see changed. */
const GIVES_COPY = /^(keys|values|entries|from|map|filter|slice|concat|split|flat|flatMap)$/;
/** Node's functions that change something outside the program. */
const CHANGES_WORLD =
  /^(exec|execFile|spawn|writeFile|appendFile|copyFile|mkdir|mkdtemp|rename|rm|rmdir|unlink)Sync$/;

export class Effects {
  constructor(
    private readonly source: Source,
    private readonly checker: TS.TypeChecker,
    private readonly loggers: LoggerSearch,
  ) {}

  /** The first part of an argument that changes something, or that logs. */
  find(argument: TS.Expression): TS.Node | undefined {
    return (
      findSideEffect(this.source.ts, argument) ?? this.findWithin(argument, argument, new Set())
    );
  }

  /** What `scope` declares is its own to change. Functions within it are taken to be called. */
  private findWithin(node: TS.Node, scope: TS.Node, seen: Set<TS.Node>): TS.Node | undefined {
    const { ts } = this.source;
    const target = this.targetOf(node);
    if (target && !this.isOwn(target, scope, ts.isCallExpression(node))) return node;
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
      if (this.isLoud(node.expression)) return node;
      const callee = this.checker.getResolvedSignature(node)?.declaration;
      if (callee && "body" in callee && callee.body && !seen.has(callee)) {
        seen.add(callee);
        if (this.findWithin(callee.body, callee, seen)) return node;
      }
    }
    return ts.forEachChild(node, (child) => this.findWithin(child, scope, seen));
  }

  /** What this node itself assigns to, deletes or changes by a method. */
  private targetOf(node: TS.Node): TS.Expression | undefined {
    const { ts } = this.source;
    if (ts.isCallExpression(node) && CHANGES_OWNER.test(calledName(this.source, node)))
      return (this.source.unwrap(node.expression) as TS.PropertyAccessExpression).expression;
    const operand = ts.isBinaryExpression(node)
      ? node.left
      : ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)
        ? node.operand
        : ts.isDeleteExpression(node) && node.expression;
    return operand && findSideEffect(ts, node) === node ? operand : undefined;
  }

  /**
   * `isInside` is for a change to the object that `target` holds. A parameter is a function's own,
   * but its object is the caller's.
   */
  private isOwn(target: TS.Expression, scope: TS.Node, isInside: boolean): boolean {
    const { ts } = this.source;
    const node = this.source.unwrap(target);
    if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node))
      return this.isOwn(node.expression, scope, true);
    if (ts.isCallExpression(node)) return GIVES_COPY.test(calledName(this.source, node));
    if (ts.isArrayLiteralExpression(node) || ts.isNewExpression(node)) return isInside;
    if (node.kind === ts.SyntaxKind.ThisKeyword) return ts.isConstructorDeclaration(scope);
    const declaration = this.checker.getSymbolAtLocation(node)?.valueDeclaration;
    if (!declaration || (isInside && ts.isParameter(declaration))) return false;
    return !!ts.findAncestor(declaration.parent, (each) => each === scope);
  }

  /** Macros count too, or a second run would convert what the first one left. */
  private isLoud(expression: TS.Expression): boolean {
    const { ts } = this.source;
    const callee = this.source.unwrap(expression);
    if (useOf(this.source, this.loggers, callee)) return true;
    const name = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
    if (!ts.isIdentifier(name)) return false;
    const declaration = this.checker.getSymbolAtLocation(name)?.declarations?.[0];
    const imported = (declaration as TS.ImportSpecifier | undefined)?.propertyName ?? name;
    return MACROS.has(imported.text) || CHANGES_WORLD.test(imported.text);
  }
}
