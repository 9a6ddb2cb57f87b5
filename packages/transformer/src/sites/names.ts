// The names that the map gives to a site's values and to its function.

import { distinctName, type Site } from "@mlog/format";
import type TS from "typescript";
import type { Message } from "./message.js";
import type { Source } from "./source.js";

/**
 * A value in the text is `path` for a variable or `String(path)`, `user.id` for a property, and by
 * position `value2` for anything else. A named field has its key, and the first claim to it.
 */
export function fieldNames(
  source: Source,
  { values, keys = [] }: Message,
): Pick<Site, "fields" | "named" | "spread"> {
  const named = keys === "spread" ? ["…"] : keys;
  const taken = new Set(named);
  const inText = values.slice(0, values.length - named.length).map((value, index) => {
    const wanted = pathOf(source, value)?.replace(/^this\./, "") ?? `value${index + 1}`;
    return distinctName(wanted, taken);
  });
  return {
    fields: [...inText, ...named],
    ...(named.length > 0 && { named: named.length }),
    ...(keys === "spread" && { spread: true }),
  };
}

function pathOf(source: Source, expression: TS.Expression): string | undefined {
  const { ts } = source;
  const node = source.unwrap(expression);
  if (ts.isIdentifier(node)) return node.text === "undefined" ? undefined : node.text;
  if (node.kind === ts.SyntaxKind.ThisKeyword) return "this";
  if (ts.isCallExpression(node) && node.arguments.length === 1) {
    const isConversion = /^(String|Number)$/.test(source.textOf(node.expression));
    return isConversion ? pathOf(source, node.arguments[0]) : undefined;
  }
  if (!ts.isPropertyAccessExpression(node)) return undefined;
  const owner = pathOf(source, node.expression);
  return owner ? `${owner}.${node.name.text}` : node.name.text;
}

/** The nearest enclosing function that has a name, with its class if it is a member. */
export function functionName(source: Source, ancestors: readonly TS.Node[]): string {
  const { ts } = source;
  for (let i = ancestors.length - 1; i > 0; i--) {
    const node = ancestors[i];
    if (!ts.isFunctionLike(node)) continue;
    const at = ts.isConstructorDeclaration(node) ? i : namedAt(source, ancestors, i);
    if (at === undefined) continue;
    const name = nameOf(source, ancestors[at]) ?? "constructor";
    const classAt = ts.isClassLike(ancestors[at - 1])
      ? namedAt(source, ancestors, at - 1)
      : undefined;
    return classAt === undefined ? name : `${nameOf(source, ancestors[classAt])}.${name}`;
  }
  return "";
}

/** The index of the ancestor that names a function or class: itself, or what it initialises. */
function namedAt(source: Source, ancestors: readonly TS.Node[], index: number): number | undefined {
  if (nameOf(source, ancestors[index])) return index;
  const parent = ancestors[index - 1] as TS.Node & { initializer?: TS.Node };
  return parent.initializer === ancestors[index] && nameOf(source, parent) ? index - 1 : undefined;
}

function nameOf({ ts }: Source, node: TS.Node): string | undefined {
  const { name } = node as TS.NamedDeclaration;
  return name && (ts.isMemberName(name) || ts.isStringLiteral(name)) ? name.text : undefined;
}
