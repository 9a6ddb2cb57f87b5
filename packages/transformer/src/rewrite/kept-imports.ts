// A TypeScript compiler drops an import that nothing uses, and the imported module then never runs.
// So an import that a compiled-out call used needs another use.

import type TS from "typescript";
import type { Analysis } from "../sites/analyze.js";
import { Scopes } from "../sites/scopes.js";
import type { Plan } from "./plan.js";

/** The imported names that the compiled-out calls use, by the statement that imports them. */
export function importsToKeep(analysis: Analysis, plan: Plan): Map<TS.Node, Set<string>> {
  const { ts, file } = analysis.source;
  const kept = new Map<TS.Node, Set<string>>();
  if (/\.[cm]?jsx?$/.test(file.fileName)) return kept;
  const scopes = new Scopes(ts);

  function visit(node: TS.Node, ancestors: TS.Node[]): void {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
    const inner = [...ancestors, node];
    if (!ts.isIdentifier(node)) {
      // A property's name is not a use of an import that happens to share it.
      const name = ts.isShorthandPropertyAssignment(node) ? undefined : Reflect.get(node, "name");
      ts.forEachChild(node, (child) => void (child === name || visit(child, inner)));
      return;
    }
    const declared = scopes.resolve(node.text, ancestors);
    const statement = file.statements.find(
      ({ pos, end }) => declared && pos <= declared.pos && declared.end <= end,
    );
    if (
      !statement ||
      !(ts.isImportDeclaration(statement) || ts.isImportEqualsDeclaration(statement))
    )
      return;
    if (analysis.imports.includes(statement as TS.ImportDeclaration)) return;
    kept.set(statement, (kept.get(statement) ?? new Set<string>()).add(node.text));
  }

  for (const { node, ancestors, write, condition } of plan.replacements) {
    if (write) continue;
    for (const argument of node.arguments.slice(condition ? 1 : 0))
      visit(argument, [...ancestors, node]);
  }
  return kept;
}
