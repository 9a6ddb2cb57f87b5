// The build's half of `redact`. Only the build knows that a value is called `user.password`, and
// only the runtime sees an object's keys. In doubt, a value counts as secret.

import { isAddressName, type NameTest } from "@mlog/format";
import type TS from "typescript";
import type { LogCall } from "./analyze.js";
import { readProperty } from "./fields.js";
import type { Source } from "./source.js";
import { findNode } from "./walk.js";

/** Methods that look a value up by its name, as in `headers.get("cookie")`. */
const LOOK_UP = /^(get\w*|header)$/;

/** The names that tsc, Babel, swc and esbuild give to what joins objects. */
const SPREAD_HELPER = /assign|extends|object_?spread|spread(Values|Props)/i;

/** A value of a call, or a part of one. */
interface Part {
  node: TS.Expression;
  /** Whether it is spread into an object, where it needs a key of its own to show under. */
  isSpread?: boolean;
}

/** Code whose value must go through a function of the runtime. */
export interface Secret extends Part {
  /** The one hides all of it, and the other the secret parts of any URLs in it. */
  guard: "$hide" | "$scrub";
}

/** What of a call's values is secret, and then what may hold a URL. No two overlap. */
export function findSecrets(source: Source, call: LogCall, isSecret: NameTest): Secret[] {
  const hidden = partsNamed(source, call, isSecret);
  const addresses = partsNamed(source, call, isAddressName).filter(
    ({ node, isSpread }) =>
      !isSpread && !hidden.some((each) => each.node.pos < node.end && node.pos < each.node.end),
  );
  return [
    ...hidden.map((part): Secret => ({ ...part, guard: "$hide" })),
    ...addresses.map((part): Secret => ({ ...part, guard: "$scrub" })),
  ];
}

function partsNamed(source: Source, call: LogCall, isSecret: NameTest): Part[] {
  const { keys, values, writtenValues = values } = call;
  const firstNamed = values.length - (Array.isArray(keys) ? keys.length : 0);
  return values.flatMap((value, i) => {
    const whole = [{ node: value }];
    if (i >= firstNamed && isSecret((keys as string[])[i - firstNamed])) return whole;
    // A compiler may have renamed a variable or taken a literal apart, so the original decides.
    const written = secretsIn(source, { node: writtenValues[i] }, isSecret);
    if (written.length === 0 || value === writtenValues[i]) return written;
    if (written[0].node === writtenValues[i]) return whole;
    const parts = spreadOperands(source, value).flatMap((part) =>
      secretsIn(source, part, isSecret),
    );
    return parts.length === written.length ? parts : whole;
  });
}

/** What a compiler has made of a literal: for an old target, `{ a, ...b }` is `assign({ a }, b)`. */
function spreadOperands(source: Source, node: TS.Expression, isSpread = false): Part[] {
  const call = source.unwrap(node);
  if (!source.ts.isCallExpression(call) || !SPREAD_HELPER.test(source.textOf(call.expression)))
    return [{ node, isSpread }];
  const [target, ...others] = call.arguments;
  return [
    ...spreadOperands(source, target, true),
    ...others.map((each) => ({ node: each, isSpread: true })),
  ];
}

/** Goes into literals and choices, so that one secret does not take its neighbours along. */
function secretsIn(source: Source, part: Part, isSecret: NameTest): Part[] {
  const { ts } = source;
  const node = source.unwrap(part.node);
  const branches = part.isSpread && branchesOf(source, node);
  if (branches)
    return branches.flatMap((each) => secretsIn(source, { ...part, node: each }, isSecret));
  const isObject = ts.isObjectLiteralExpression(node);
  if (!isObject && !ts.isArrayLiteralExpression(node))
    return reveals(source, node, isSecret) ? [part] : [];

  const secrets: Part[] = [];
  for (const member of isObject ? node.properties : node.elements) {
    const inner = partsOf(source, member, isSecret);
    if (!inner && reveals(source, member, isSecret)) return [part];
    for (const each of inner ?? []) secrets.push(...secretsIn(source, each, isSecret));
  }
  return secrets;
}

/** What to look at in a member of a literal. Undefined if none of it can be hidden by itself. */
function partsOf(source: Source, member: TS.Node, isSecret: NameTest): Part[] | undefined {
  const { ts } = source;
  if (ts.isSpreadAssignment(member)) return [{ node: member.expression, isSpread: true }];
  if (!ts.isObjectLiteralElementLike(member))
    return ts.isSpreadElement(member) ? undefined : [{ node: member as TS.Expression }];
  const entry = readProperty(source, member);
  // The runtime sees a listed key by itself.
  if (entry) return isSecret(entry.key) ? [] : [{ node: entry.value }];
  const hasPlainKey = ts.isPropertyAssignment(member) && !reveals(source, member.name, isSecret);
  return hasPlainKey ? [{ node: member.initializer }] : undefined;
}

/** What `a ? b : c` and `a && b` can give, apart from a falsy value, which is not a secret. */
function branchesOf({ ts }: Source, node: TS.Node): TS.Expression[] | undefined {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  const isAnd =
    ts.isBinaryExpression(node) &&
    node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken;
  return isAnd ? [node.right] : undefined;
}

/** Whether something with a secret name may end up in the value of this code. */
function reveals(source: Source, code: TS.Node, isSecret: NameTest): boolean {
  const { ts } = source;
  function isNamed(node: TS.Node): boolean {
    if (ts.isMemberName(node)) return isSecret(node.text);
    const key = keyOf(source, node);
    return !!key && ts.isStringLiteralLike(key) && isSecret(key.text);
  }
  const enter = (node: TS.Node): boolean | TS.Node[] =>
    !ts.isTypeNode(node) && !onlyTests(source, node) && (branchesOf(source, node) ?? true);
  return findNode(ts, code, isNamed, enter) !== undefined;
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
