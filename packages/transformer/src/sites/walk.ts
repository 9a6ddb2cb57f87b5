import type TS from "typescript";
import type { TypeScript } from "../common/typescript.js";

/** Returns false to skip the node's children, or a list of the only ones to visit. */
export type Visit = (
  node: TS.Node,
  ancestors: readonly TS.Node[],
) => boolean | readonly TS.Node[] | undefined;

/**
 * Visits a node and those below it, in source order. It does not recurse, because thousands of
 * strings that are joined by `+` make a tree too deep for the stack. `above` are the root's ancestors.
 */
export function walk(
  ts: TypeScript,
  root: TS.Node,
  visit: Visit,
  above: readonly TS.Node[] = [],
): void {
  const ancestors = [...above];
  /** The last is next. `undefined` marks the end of a node's children. */
  const pending: (TS.Node | undefined)[] = [root];
  const children: TS.Node[] = [];
  const collect = (child: TS.Node): void => void children.push(child);
  while (pending.length) {
    const node = pending.pop();
    if (!node) {
      ancestors.pop();
      continue;
    }
    const chosen = visit(node, ancestors);
    if (chosen === false) continue;
    if (typeof chosen === "object") chosen.forEach(collect);
    else ts.forEachChild(node, collect);
    if (!children.length) continue;
    ancestors.push(node);
    pending.push(undefined);
    while (children.length) pending.push(children.pop());
  }
}

/** The first node for which `test` holds. `enter` chooses where to look below a node, as a `Visit` does. */
export function findNode(
  ts: TypeScript,
  root: TS.Node,
  test: (node: TS.Node) => boolean,
  enter: Visit,
): TS.Node | undefined {
  let found: TS.Node | undefined;
  walk(ts, root, (node, ancestors) => {
    if (!found && test(node)) found = node;
    return !found && enter(node, ancestors);
  });
  return found;
}
