// What the options of winston and bunyan say. Their loggers are never replaced, so only the calls
// that they would have written in full, to the console, can be.

import type TS from "typescript";
import { LeftAlone } from "../remarks.js";
import type { Maker } from "./maker.js";
import { knownEntries, readOptions, USE_SINK } from "./options.js";
import type { Values } from "./values.js";

/** The formats that print the message and every field. */
const KEEPS_ALL =
  /^winston\.format\.(json|simple|splat|timestamp|colorize|errors|prettyPrint|logstash|align)$/;
const FORMAT_OPTIONS = ["deterministic", "space", "format", "stack", "all", "colorize", "colors"];
const CRASH_OPTIONS = ["handleExceptions", "handleRejections", "exitOnError"];

export function readWinston(values: Values, maker: Maker): void {
  const { ts } = values.source;
  const known = ["level", "format", "transports", ...CRASH_OPTIONS];
  readOptions(values, maker, maker.call.arguments[0], known);
  const given = maker.options.get("transports")?.value;
  if (!given) throw new LeftAlone("it is made without a transport. Give it a Console transport");
  const formats = [maker.options.get("format")];
  for (const transport of values.items(given) ?? [given]) {
    const made = values.as(transport, ts.isNewExpression);
    if (!made || values.importedName(made.expression) !== "winston.transports.Console")
      throw new LeftAlone(`a transport other than Console does not carry over. ${USE_SINK}`);
    const [options] = made.arguments ?? [];
    if (options)
      formats.push(knownEntries(values, options, ["format", ...CRASH_OPTIONS]).get("format"));
  }
  const names = formats.flatMap((format) => (format ? formatNames(values, format.value) : []));
  maker.fillsHints = names.includes("winston.format.splat");
}

function formatNames(values: Values, node: TS.Node): string[] {
  const call = values.as(node, values.source.ts.isCallExpression);
  const name = (call && values.importedName(call.expression)) ?? "";
  if (call && name === "winston.format.combine")
    return call.arguments.flatMap((each) => formatNames(values, each));
  if (!call || !KEEPS_ALL.test(name))
    throw new LeftAlone(
      `its format \`${(call?.expression ?? node).getText().split("(")[0]}\` may hide or add something. ` +
        "Remove it, and list what it hides in the build option `redact`",
    );
  if (call.arguments[0]) knownEntries(values, call.arguments[0], FORMAT_OPTIONS);
  return [name];
}

/** bunyan takes any other option as a field of every record. */
export function readBunyan(values: Values, maker: Maker): void {
  readOptions(values, maker, maker.call.arguments[0], ["name", "level", "serializers"]);
}
