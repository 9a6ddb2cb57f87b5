import type TS from "typescript";
import { BuildError } from "../common/diagnostic.js";
import type { TypeScript } from "../common/typescript.js";
import { type Export, findExports } from "./exports.js";
import { findMacroBodies } from "./macro-bodies.js";
import { Modules } from "./modules.js";
import { ScriptIndex } from "./script-index.js";
import { parseScript, readScript } from "./scripts.js";
import { findSymbols } from "./symbols.js";
import { type Reference, ValueTracer } from "./values.js";

/** Offsets into a script's text. */
export interface Span {
  start: number;
  end: number;
  /** Where to ask the source map, if not at the start. */
  anchor?: number;
}

/** All that is kept of a script, so that only one tree is in memory at a time. */
export interface ScriptSummary {
  /** The calls that are of a macro, or that are if another module says so. */
  calls: (Span & { callee: Reference })[];
  symbols: (Span & { name: string; ifEmpty?: Reference })[];
  exports: Export[];
  imported: Set<string>;
}

export function summarize(
  ts: TypeScript,
  path: string,
  symbols: ReadonlySet<string>,
): ScriptSummary {
  const file = parseScript(ts, readScript(path));
  const script = new ScriptIndex(ts, file);
  const modules = new Modules(script, path);
  const bodies = findMacroBodies(script);
  const values = new ValueTracer(script, modules, bodies);
  const spanOf = (node: TS.Node): Span => ({ start: node.getStart(file), end: node.end });

  const calls: ScriptSummary["calls"] = bodies.inlined.map((node) => ({
    ...spanOf(node),
    callee: { kind: "macro", name: undefined },
  }));
  // `MLOG_ENSURE` calls `MLOG_ERROR` in every copy of the runtime.
  const ownCode = [...bodies.macros.keys()];
  for (const call of script.calls) {
    refuseEval(script, call);
    modules.loadedBy(call);
    const callee = values.calleeOf(call);
    if (callee.kind !== "macro" && callee.kind !== "member") continue;
    if (ownCode.some(({ pos, end }) => pos <= call.pos && call.end <= end)) continue;
    calls.push({ ...spanOf(call), anchor: anchorOf(script, call), callee });
  }
  for (const node of file.statements) {
    const specifier = ts.isImportDeclaration(node) && script.literalOf(node.moduleSpecifier);
    if (specifier) modules.named(specifier);
  }
  return {
    calls,
    symbols: findSymbols(script, values, symbols).map(({ name, ifEmpty }) => ({
      ...spanOf(name),
      name: name.text,
      ifEmpty,
    })),
    exports: findExports(script, modules, values),
    imported: modules.imported,
  };
}

function anchorOf(script: ScriptIndex, call: TS.CallExpression): number | undefined {
  const callee = script.unwrap(call.expression);
  // In `(0, module.name)(…)`, a source map may give the start to the statement before.
  if (script.isAccess(callee))
    return callee === call.expression ? undefined : call.arguments.pos - 1;
  // An inlined macro leads to the runtime, and only its arguments to the user's file.
  return script.ts.isIdentifier(callee) ? undefined : call.arguments[0]?.getStart(script.file);
}

/** In development, webpack and Rspack put each module's code into a string. */
function refuseEval(
  script: ScriptIndex,
  { expression, arguments: [code] }: TS.CallExpression,
): void {
  const { ts, file } = script;
  if (!ts.isIdentifier(expression) || expression.text !== "eval" || !code) return;
  if (!file.text.slice(code.pos, code.end).includes("//# sourceURL=webpack")) return;
  throw new BuildError(
    'its modules are strings for `eval`. Check a production build, or choose a `devtool` without "eval"',
  );
}
