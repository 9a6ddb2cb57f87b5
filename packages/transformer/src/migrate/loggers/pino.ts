// What the options of pino, of Fastify's logger and of MLOG's own `createLogger` say.

import type TS from "typescript";
import { LeftAlone } from "../remarks.js";
import type { Maker } from "./maker.js";
import { knownEntries, readOptions, redactedKeys, USE_SINK } from "./options.js";
import type { Entry, Values } from "./values.js";

/** `createLogger` takes these as they are. */
const SAME = ["name", "level", "serializers", "redact"];
/** These must be taken out of the call, which needs them to be written in it. */
export const REWRITTEN = ["base", "msgPrefix", "timestamp"];
/** `createLogger` always writes [Redacted], which hides as much. */
export const CENSORS = ["censor", "remove"];

export function readPino(values: Values, maker: Maker): void {
  const args = maker.call.arguments.filter((each) => !isStdout(each));
  if (args[1] || (args[0] && isDestination(values, args[0])))
    throw new LeftAlone(`its destination does not carry over. ${USE_SINK}`);
  readPinoOptions(values, maker, args[0]);
}

export function readPinoOptions(values: Values, maker: Maker, argument: TS.Node | undefined): void {
  readOptions(values, maker, argument, [...SAME, ...REWRITTEN]);
  const { options } = maker;
  const mustBeInCall = (key: string, entry: Entry | undefined): void => {
    const owner = entry?.property.parent.parent;
    const literal = CENSORS.includes(key) ? owner?.parent : entry?.property.parent;
    if (entry && literal !== values.source.unwrap(argument as TS.Expression))
      throw new LeftAlone(
        `its option \`${key}\` must be rewritten. Write it in an object literal in the call`,
      );
  };
  for (const key of REWRITTEN) mustBeInCall(key, options.get(key));
  if (hasBase(maker)) maker.adds = "base";
  else if (options.has("msgPrefix")) maker.adds = "msgPrefix";
  const base = options.get("base")?.value;
  if (base && hasBase(maker) && !values.entries(base))
    throw new LeftAlone("its `base` is not known at build time. Write it as an object literal");

  const redact = options.get("redact")?.value;
  if (!redact) return;
  const { paths, entries } = readRedact(values, redact, CENSORS);
  for (const key of CENSORS) mustBeInCall(key, entries?.get(key));
  maker.redacted = redactedKeys(values, paths);
}

/** Throws `LeftAlone` if `createLogger` would refuse the options of a `child` call. */
export function readChildOptions(values: Values, node: TS.Node): Map<string, Entry> {
  const options = knownEntries(values, node, ["level", "serializers", "redact", "msgPrefix"]);
  const redact = options.get("redact");
  if (redact) readRedact(values, redact.value, []);
  return options;
}

export function hasBase({ options }: Maker): boolean {
  const base = options.get("base");
  return !!base && !/^(null|undefined|\{\s*\})$/.test(base.value.getText());
}

function readRedact(
  values: Values,
  node: TS.Node,
  others: readonly string[],
): { paths: TS.Node; entries?: Map<string, Entry> } {
  const { checker } = values;
  const type = checker.getNonNullableType(checker.getTypeAtLocation(node));
  const isList = !!type.getProperty("join") || /\.split\([^()]*\)$/.test(node.getText());
  if (isList || values.items(node)) return { paths: node };
  const entries = values.entries(node) && knownEntries(values, node, ["paths", ...others]);
  const paths = entries?.get("paths")?.value;
  if (paths) return { paths, entries };
  throw new LeftAlone("its `redact` is not known at build time. Write it as `{ paths: … }`");
}

export function isStdout(node: TS.Node): boolean {
  return node.getText() === "process.stdout";
}

function isDestination(values: Values, node: TS.Expression): boolean {
  const { ts } = values.source;
  const callee = values.as(node, ts.isCallExpression)?.expression;
  const name = callee && values.importedName(callee);
  return values.text(node) !== undefined || /^pino\b|Stream$/.test(name ?? node.getText());
}
