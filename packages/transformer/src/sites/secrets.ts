// The build's half of `redact`. Only the build knows that a value is called `user.password`, and
// only the runtime sees an object's keys. In doubt, a value counts as secret.

import type TS from "typescript";
import type { LogCall } from "./analyze.js";
import { readProperty } from "./fields.js";
import type { Source } from "./source.js";

type IsSecret = (name: string) => boolean;

/** Methods that look a value up by its name, as in `headers.get("cookie")`. */
const LOOK_UP = /^(get\w*|header)$/;

/** The values of a call, or their parts, that must not be logged. `names` are in lower case. */
export function findSecrets(
  source: Source,
  call: LogCall,
  names: readonly string[],
): TS.Expression[] {
  const isSecret = (name: string): boolean => names.includes(name.replace(/^#/, "").toLowerCase());
  const { keys, values, writtenValues = values } = call;
  const firstNamed = values.length - (Array.isArray(keys) ? keys.length : 0);
  return values.flatMap((value, i) => {
    if (i >= firstNamed && isSecret((keys as string[])[i - firstNamed])) return [value];
    // A compiler may have renamed a variable or taken a literal apart, so the original decides.
    const written = secretParts(source, writtenValues[i], isSecret);
    if (written.length === 0 || value === writtenValues[i]) return written;
    const parts = secretParts(source, value, isSecret);
    return written[0] !== writtenValues[i] && parts.length === written.length ? parts : [value];
  });
}

/** Goes into object and array literals, so that one secret does not take its neighbours along. */
function secretParts(source: Source, value: TS.Expression, isSecret: IsSecret): TS.Expression[] {
  const { ts } = source;
  const node = source.unwrap(value);
  const isObject = ts.isObjectLiteralExpression(node);
  if (!isObject && !ts.isArrayLiteralExpression(node))
    return reveals(source, node, isSecret) ? [value] : [];
  const parts: TS.Expression[] = [];
  for (const member of isObject ? node.properties : node.elements) {
    const entry = ts.isObjectLiteralElementLike(member)
      ? readProperty(source, member)
      : !ts.isSpreadElement(member) && { key: "", value: member };
    // The runtime sees a listed key by itself.
    if (entry && !isSecret(entry.key)) parts.push(...secretParts(source, entry.value, isSecret));
    else if (!entry && reveals(source, member, isSecret)) return [value];
  }
  return parts;
}

/** Whether something with a secret name may end up in the value of this code. */
function reveals(source: Source, node: TS.Node, isSecret: IsSecret): boolean {
  const { ts } = source;
  const inner = (child: TS.Node): boolean => reveals(source, child, isSecret);
  if (ts.isMemberName(node)) return isSecret(node.text);
  if (ts.isTypeNode(node) || onlyTests(source, node)) return false;
  if (ts.isConditionalExpression(node)) return inner(node.whenTrue) || inner(node.whenFalse);
  const key = keyOf(source, node);
  if (key && ts.isStringLiteralLike(key) && isSecret(key.text)) return true;
  return ts.forEachChild(node, inner) === true;
}

/** What names the value of `a["key"]`, `a.get("key")` and `{ "key": a }`. */
function keyOf({ ts }: Source, node: TS.Node): TS.Node | undefined {
  if (ts.isElementAccessExpression(node)) return node.argumentExpression;
  if (ts.isPropertyAssignment(node)) return node.name;
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression))
    return undefined;
  return LOOK_UP.test(node.expression.name.text) ? node.arguments[0] : undefined;
}

/** `!token`, `typeof token`, `token === other`, `token.length` and `Boolean(token)` give nothing away. */
function onlyTests({ ts }: Source, node: TS.Node): boolean {
  const { SyntaxKind } = ts;
  if (ts.isPrefixUnaryExpression(node)) return node.operator === SyntaxKind.ExclamationToken;
  if (ts.isPropertyAccessExpression(node)) return node.name.text === "length";
  if (ts.isCallExpression(node))
    return ts.isIdentifier(node.expression) && node.expression.text === "Boolean";
  if (!ts.isBinaryExpression(node)) return ts.isTypeOfExpression(node);
  return /^([<>]=?|[=!]==?|in|instanceof)$/.test(ts.tokenToString(node.operatorToken.kind) ?? "");
}
