import type TS from "typescript";
import { Bindings } from "../sites/bindings.js";
import { calleeOf, findCalls, type MacroCall } from "../sites/find-calls.js";
import { MACROS, type Macro } from "../sites/macros.js";
import { Source } from "../sites/source.js";
import { walk } from "../sites/walk.js";

export interface CompiledCalls {
  bindings: Bindings;
  calls: MacroCall[];
  /** Calls that are spelled like a macro's, but do not come from an import of the runtime. */
  strays: TS.CallExpression[];
}

/** Also knows `var info = _a.MLOG_INFO`, which is what ES5 makes of a destructured `require`. */
class CompiledBindings extends Bindings {
  private readonly aliases = new Map<TS.Node | undefined, Macro>();

  override macroOf(node: TS.Node, ancestors: readonly TS.Node[]): Macro | undefined {
    const macro = super.macroOf(node, ancestors);
    const { ts } = this.source;
    const parent = ancestors[ancestors.length - 1];
    if (macro && ts.isVariableDeclaration(parent) && parent.initializer === node) {
      this.aliases.set(parent.name, macro);
      return undefined;
    }
    if (macro || this.aliases.size === 0 || !ts.isIdentifier(node)) return macro;
    return this.aliases.get(this.scopes.resolve(node.text, ancestors));
  }
}

/** The macros' calls in a compiler's output. The original had no misuse, or has its own error. */
export function findCompiledCalls(source: Source): CompiledCalls {
  const { ts, file } = source;
  const misuses = new Source(ts, file);
  const bindings = new CompiledBindings(misuses);
  const calls = findCalls(misuses, bindings);
  for (const misuse of misuses.diagnostics) {
    source.diagnostics.push({
      ...misuse,
      message: "a macro is not called directly here, as when ES5 output splits a call at `await`",
      advice: "Await the value in a statement of its own, or compile for ES2015 or later.",
    });
  }

  const known = new Set(calls.map(({ node }) => node));
  const strays: TS.CallExpression[] = [];
  walk(ts, file, (node) => {
    if (!ts.isCallExpression(node) || known.has(node)) return true;
    const callee = calleeOf(source, node);
    const name = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
    if (ts.isIdentifier(name) && MACROS.has(name.text)) strays.push(node);
    return true;
  });
  return { bindings, calls, strays };
}
