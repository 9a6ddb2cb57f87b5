import type TS from "typescript";
import type { Bindings } from "./bindings.js";
import type { Macro } from "./macros.js";
import type { Source } from "./source.js";
import { walk } from "./walk.js";

export interface MacroCall {
  node: TS.CallExpression;
  macro: Macro;
  /** The nodes from the source file down to the call's parent. */
  ancestors: TS.Node[];
}

/** Every call of a macro, in source order. Any other use of one is reported. */
export function findCalls(source: Source, bindings: Bindings): MacroCall[] {
  const { ts } = source;
  const calls: MacroCall[] = [];

  walk(ts, source.file, (node, ancestors) => {
    if (ts.isImportDeclaration(node) || (ts.isExportDeclaration(node) && node.moduleSpecifier))
      return false;
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return false;

    const macro = ts.isCallExpression(node) && bindings.macroOf(calleeOf(source, node), ancestors);
    if (macro) calls.push({ node, macro, ancestors: [...ancestors] });

    const misused = ts.isTaggedTemplateExpression(node) && bindings.macroOf(node.tag, ancestors);
    if (misused) {
      const call = `${misused.name}(${misused.form === "ensure" ? "condition, " : ""}`;
      source.error(
        node,
        `\`${misused.name}\` is not a template tag`,
        `Put parentheses around the template, as in ${call}${source.textOf(node.template)}).`,
      );
      return false;
    }

    const escaped = !macro && bindings.macroOf(node, ancestors);
    if (escaped && isReference(source, node, ancestors[ancestors.length - 1])) {
      source.error(
        node,
        `\`${escaped.name}\` is a macro, so it can only be called`,
        `Call it directly, as in (value) => ${escaped.name}(…), and import it in each file that does.`,
      );
      return false;
    }
    return macro ? node.arguments : true;
  });
  return calls;
}

/** Also sees through `(0, module.MLOG_INFO)(…)`, which is how compilers emit CommonJS. */
export function calleeOf(source: Source, call: TS.CallExpression): TS.Expression {
  const { ts } = source;
  const callee = source.unwrap(call.expression);
  const isIndirect =
    ts.isBinaryExpression(callee) &&
    callee.operatorToken.kind === ts.SyntaxKind.CommaToken &&
    ts.isNumericLiteral(callee.left);
  return isIndirect ? source.unwrap(callee.right) : callee;
}

/** Whether the node reads a value, as opposed to naming a property, a label or a declaration. */
function isReference({ ts }: Source, node: TS.Node, parent: TS.Node): boolean {
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isExportSpecifier(parent)) return node === (parent.propertyName ?? parent.name);
  const { name, propertyName, label } = parent as unknown as Record<string, unknown>;
  return node !== name && node !== propertyName && node !== label;
}
