// Named fields: the object literal at the end of `MLOG_INFO(Order_paid, { orderId, total })`.

import type TS from "typescript";
import type { Source } from "./source.js";

export interface Fields {
  /** "spread" if some key is known only at run time. The whole literal is then the one value. */
  keys: string[] | "spread";
  values: TS.Expression[];
}

/** Undefined if the argument is not an object literal. */
export function readFields(source: Source, argument: TS.Expression): Fields | undefined {
  const literal = source.unwrap(argument);
  if (!source.ts.isObjectLiteralExpression(literal)) return undefined;
  const keys: string[] = [];
  const values: TS.Expression[] = [];
  for (const property of literal.properties) {
    const entry = readProperty(source, property);
    if (!entry || keys.includes(entry.key)) return { keys: "spread", values: [argument] };
    keys.push(entry.key);
    values.push(entry.value);
  }
  return { keys, values };
}

/** Undefined for a spread, a computed key, a method, an accessor and a prototype. */
export function readProperty(
  { ts }: Source,
  property: TS.ObjectLiteralElementLike,
): { key: string; value: TS.Expression } | undefined {
  if (ts.isShorthandPropertyAssignment(property))
    return { key: property.name.text, value: property.name };
  if (!ts.isPropertyAssignment(property)) return undefined;
  const { name, initializer } = property;
  const isStatic = ts.isIdentifier(name) || ts.isStringLiteral(name) || ts.isNumericLiteral(name);
  return isStatic && name.text !== "__proto__" ? { key: name.text, value: initializer } : undefined;
}
