// Finds the calls of `init` whose options are written out, so that a bundle needs only their code.

import { INIT_HANDLERS } from "@mlog/format";
import type TS from "typescript";
import type { Bindings } from "./bindings.js";
import type { Source } from "./source.js";
import { walk } from "./walk.js";

/** The other entry points are one piece each, so a bundler could leave nothing out. */
const MODULES = ["mlog-ts", "@mlog/runtime"];

export interface InitCall {
  node: TS.CallExpression;
  /** The nodes from the source file down to the call's parent. */
  ancestors: TS.Node[];
  /** The exports of the runtime that handle its options, in the order in which they must run. */
  handlers: string[];
}

export function findInitCalls(source: Source, bindings: Bindings): InitCall[] {
  const { ts, file } = source;
  const calls: InitCall[] = [];
  if (!bindings.usesInit || !MODULES.includes(bindings.module)) return calls;
  walk(ts, file, (node, ancestors) => {
    if (!ts.isCallExpression(node) || !bindings.isInit(node.expression, ancestors)) return true;
    const handlers = node.arguments.length === 1 && handlersFor(source, node.arguments[0]);
    if (handlers) calls.push({ node, ancestors: [...ancestors], handlers });
    return true;
  });
  return calls;
}

/** Undefined unless every key is known. A misspelt one is left to `init`, which names it. */
function handlersFor(source: Source, options: TS.Expression): string[] | undefined {
  const { ts } = source;
  const literal = source.unwrap(options);
  if (!ts.isObjectLiteralExpression(literal)) return undefined;
  const keys = literal.properties.map(({ name }) =>
    name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) ? name.text : "",
  );
  if (!keys.every((key) => Object.hasOwn(INIT_HANDLERS, key))) return undefined;
  const handlers = new Set<string>(
    Object.entries(INIT_HANDLERS).flatMap(([key, handler]) => (keys.includes(key) ? handler : [])),
  );
  if (handlers.has("$memory")) handlers.delete("$size");
  return [...handlers];
}
