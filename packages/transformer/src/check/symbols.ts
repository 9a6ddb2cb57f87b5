// A second sign of a missed macro: a bare symbol that is still there, and would throw. It finds
// what is left of `MLOG_TAG(Net)` once a minifier has dropped the empty function.

import { DEFAULT_TAG } from "@mlog/format";
import type TS from "typescript";
import { isEmptyFunction } from "./macro-bodies.js";
import type { ScriptIndex } from "./script-index.js";
import type { Reference, ValueTracer } from "./values.js";

interface LeftOverSymbol {
  name: TS.Identifier;
  /** It counts only if this function of another module, to which it is passed, is empty. */
  ifEmpty?: Reference;
}

/** The bare symbols that the sites of a map may have been written with. */
export function symbolsOf(sites: { text: string; tag: string }[]): Set<string> {
  const tags = sites.map(({ tag }) => tag).filter((tag) => tag !== DEFAULT_TAG);
  const messages = sites
    .map(({ text }) => text.replace(/^ENSURE |( %\w)+$/g, "").replaceAll(" ", "_"))
    // A message of one word could be some platform's global.
    .filter((name) => /[^_]_[^_]/.test(name));
  return new Set([...tags, ...messages].filter((name) => !(name in globalThis)));
}

export function findSymbols(
  script: ScriptIndex,
  values: ValueTracer,
  symbols: ReadonlySet<string>,
): LeftOverSymbol[] {
  const { ts } = script;

  function isUnused(node: TS.Node): boolean {
    const { parent } = node;
    if (ts.isParenthesizedExpression(parent)) return isUnused(parent);
    if (script.isOperation(parent, ts.SyntaxKind.CommaToken)) {
      return parent.left === node || isUnused(parent);
    }
    return ts.isExpressionStatement(parent);
  }

  return [...script.names.keys()].flatMap((name): LeftOverSymbol | [] => {
    if (!symbols.has(name.text) || script.declarationOf(name)) return [];
    const call = name.parent;
    if (!ts.isCallExpression(call) || call.expression === name)
      return isUnused(name) ? { name } : [];
    if (name.text.includes("_")) return { name };
    // A tag such as `Worker` may be a browser's global too, so it counts only where it does nothing.
    if (call.arguments.length > 1) return [];
    const callee = values.calleeOf(call);
    if (callee.kind === "member") return { name, ifEmpty: callee };
    return callee.kind === "function" && isEmptyFunction(script, callee.node) ? { name } : [];
  });
}
