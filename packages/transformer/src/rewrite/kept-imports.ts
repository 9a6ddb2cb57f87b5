// A TypeScript compiler drops an import that nothing uses, and the imported module then never runs.
// So an import that a compiled-out call used needs another use.

import type TS from "typescript";
import type { Analysis } from "../sites/analyze.js";
import { Scopes } from "../sites/scopes.js";
import { type Visit, walk } from "../sites/walk.js";
import type { Plan } from "./plan.js";

/** The imported names that the compiled-out calls use, by the statement that imports them. */
export function importsToKeep(analysis: Analysis, plan: Plan): Map<TS.Node, Set<string>> {
  const { ts, file } = analysis.source;
  const kept = new Map<TS.Node, Set<string>>();
  if (/\.[cm]?jsx?$/.test(file.fileName)) return kept;
  const scopes = new Scopes(ts);

  const visit: Visit = (node, ancestors) => {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return false;
    const parent = ancestors[ancestors.length - 1];
    // A property's name is not a use of an import that happens to share it.
    if (node === Reflect.get(parent, "name") && !ts.isShorthandPropertyAssignment(parent))
      return false;
    if (ts.isIdentifier(node)) keep(node, ancestors);
    return true;
  };

  function keep(node: TS.Identifier, ancestors: readonly TS.Node[]): void {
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
      walk(ts, argument, visit, [...ancestors, node]);
  }
  return kept;
}
