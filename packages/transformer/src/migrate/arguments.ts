// What a message and the arguments after it print.

import type TS from "typescript";
import type { Dialect, FoundCall } from "./calls.js";
import { type Argument, fillFormat } from "./format.js";
import { gap, type Piece, type PieceReader, text } from "./pieces.js";
import { LeftAlone } from "./remarks.js";
import { isPrimitive } from "./value-types.js";

const NO_FORMAT = /\.(message|stack|toISOString\(\))$/;
const FORMAT_NAME = /(fmt|format|template)(str(ing)?)?$/i;

export function argumentsOf(reader: PieceReader, call: FoundCall): Argument[] {
  const all = call.node.arguments;
  if (all.some(reader.source.ts.isSpreadElement))
    throw new LeftAlone("a spread hides the number of values from the build");
  return all.map((node, i) => ({ node, before: i ? reader.between(all[i - 1], node) : "" }));
}

export function readConsoleArguments(reader: PieceReader, args: Argument[]): Piece[] {
  const { pieces, rest } = readMessage(reader, "console", args);
  return [...pieces, ...rest.flatMap((each) => readExtra(reader, each))];
}

/** A message with the values for its hints. `rest` is the arguments for which it had none. */
export function readMessage(
  reader: PieceReader,
  dialect: Dialect,
  args: Argument[],
): { pieces: Piece[]; rest: Argument[] } {
  const [first, ...values] = args;
  if (!first) return { pieces: [], rest: [] };
  const mayTakeHints = values.some(({ node }) => !isFields(reader, dialect, node));
  if (mayTakeHints && mayHideHints(reader, first.node, true))
    throw new LeftAlone("the message is not known at build time, and may hold hints such as `%s`");
  return reader.isText(first.node)
    ? fillFormat(reader, dialect, reader.read(first.node), values)
    : { pieces: readValue(reader, { node: first.node, before: "" }, false), rest: values };
}

/** Whether a part of the message that is known only at run time may be a format. */
function mayHideHints(reader: PieceReader, expression: TS.Expression, isWhole: boolean): boolean {
  const { source, types } = reader;
  const { ts } = source;
  const node = reader.withoutParentheses(expression);
  if (ts.isStringLiteralLike(node)) return false;
  const inPart = (part: TS.Expression): boolean => mayHideHints(reader, part, false);
  if (ts.isTemplateExpression(node))
    return node.templateSpans.some((span) => inPart(span.expression));
  if (ts.isBinaryExpression(node) && reader.isText(node))
    return [node.left, node.right].some(inPart);
  const styled = types.styledBy(node);
  if (styled)
    return styled.some(
      (each) => source.textOf(each).includes("%") || mayHideHints(reader, each, isWhole),
    );
  const texts = types.textsOf(node);
  if (texts) return texts.some((each) => each.includes("%"));
  if (["object", "number", "bigint"].includes(types.of(node))) return false;
  // A value amid text is data, in which a `%s` would be an accident, unless its name says otherwise.
  const code = source.textOf(node);
  return isWhole ? !NO_FORMAT.test(code) : FORMAT_NAME.test(code);
}

/** An argument that follows the message after a space. */
export function readExtra(reader: PieceReader, argument: Argument): Piece[] {
  const { node, before } = argument;
  if (reader.isText(node)) return [...gap(before), text(" "), ...reader.read(node)];
  return readValue(reader, argument, true);
}

export function readValue(reader: PieceReader, argument: Argument, isSpaced: boolean): Piece[] {
  const { node, before } = argument;
  const type = reader.types.of(node);
  const code = reader.source.textOf(node);
  const value: Piece = { kind: "value", code, before, isSpaced, mayBeObject: !isPrimitive(type) };
  return type === "bigint" ? [value, text("n")] : [value];
}

function isFields(reader: PieceReader, dialect: Dialect, node: TS.Expression): boolean {
  return dialect !== "console" && reader.types.of(node) === "object";
}
