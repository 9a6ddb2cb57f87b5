// What the arguments of console.log, pino and winston print.

import type TS from "typescript";
import type { Dialect, FoundCall } from "./calls.js";
import { type Argument, fillFormat } from "./format.js";
import { LeftAlone } from "./left-alone.js";
import { toBare } from "./literals.js";
import { gap, type Piece, type PieceReader, text } from "./pieces.js";

const NO_FORMAT = /\.(message|stack|toISOString\(\))$/;
const FORMAT_NAME = /(fmt|format|template)(str(ing)?)?$/i;

export function readArguments(reader: PieceReader, call: FoundCall): Piece[] {
  const { ts } = reader.source;
  const all = call.node.arguments;
  if (all.some(ts.isSpreadElement))
    throw new LeftAlone("a spread hides the number of values from the build");
  const args = all.map((node, i) => ({ node, before: i ? reader.between(all[i - 1], node) : "" }));
  if (call.dialect === "console") return readMessage(reader, "console", args);
  if (!call.hasLevelArgument) return readLoggerArguments(reader, call.dialect, args);
  return [...comments(args[1]), ...readLoggerArguments(reader, call.dialect, args.slice(1))];
}

/** A message, then the values for its hints, then whatever follows it after spaces. */
function readMessage(reader: PieceReader, dialect: Dialect, args: Argument[]): Piece[] {
  const [first, ...values] = args;
  if (!first) return [];
  const mayTakeHints = values.some(({ node }) => !isFields(reader, dialect, node));
  if (mayTakeHints && mayHideHints(reader, first.node, true))
    throw new LeftAlone("the message is not known at build time, and may hold hints such as `%s`");
  const { pieces, rest } = reader.isText(first.node)
    ? fillFormat(reader, dialect, reader.read(first.node), values)
    : { pieces: readValue(reader, { node: first.node, before: "" }, false), rest: values };
  return [...pieces, ...rest.flatMap((each) => readExtra(reader, dialect, each))];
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

function readExtra(reader: PieceReader, dialect: Dialect, argument: Argument): Piece[] {
  const { node, before } = argument;
  if (reader.isText(node)) return [...gap(before), text(" "), ...reader.read(node)];
  if (dialect === "console") return readValue(reader, argument, true);
  if (reader.source.ts.isFunctionLike(node))
    throw new LeftAlone("a macro would never call this callback");
  const fields = readFields(reader, node);
  return fields ? [...gap(before), ...fields] : readValue(reader, argument, true);
}

function readValue(reader: PieceReader, { node, before }: Argument, isSpaced: boolean): Piece[] {
  const value: Piece = { kind: "value", code: reader.source.textOf(node), before, isSpaced };
  return reader.types.of(node) === "bigint" ? [value, text("n")] : [value];
}

/** pino takes its fields before the message, and winston after it. Here they always follow it. */
function readLoggerArguments(reader: PieceReader, dialect: Dialect, args: Argument[]): Piece[] {
  const [first, second] = args;
  if (!first || reader.isText(first.node)) return readMessage(reader, dialect, args);
  const type = reader.types.of(first.node);
  if (!second) return readLoneFields(reader, first.node) ?? readMessage(reader, dialect, args);
  const isMessageFirst =
    type === "string" || (type !== "object" && reader.types.of(second.node) === "object");
  if (isMessageFirst) return readMessage(reader, dialect, args);
  if (type !== "object" && !(reader.isText(second.node) && dialect !== "winston"))
    throw new LeftAlone("it is not known at build time which argument is the message");

  const message = readMessage(reader, dialect === "winston" ? dialect : "pino", args.slice(1));
  const fields = readFields(reader, first.node);
  if (fields) return [...comments(second), ...message, ...fields];
  return [...message, ...readValue(reader, { node: first.node, before: second.before }, true)];
}

/** `{ msg: "Done", count }`, where the message is one of the fields. */
function readLoneFields(reader: PieceReader, node: TS.Expression): Piece[] | undefined {
  const fields = plainFields(reader, node);
  if (!fields) return undefined;
  const message = fields.find(({ name }) => name === "msg" || name === "message");
  if (!message) {
    const [first, ...rest] = fields;
    return [text(`${first.name}=`), ...fieldValue(reader, first), ...fieldPieces(reader, rest)];
  }
  const rest = fields.filter((field) => field !== message);
  return [...comments(message), ...fieldValue(reader, message), ...fieldPieces(reader, rest)];
}

interface Field extends Argument {
  /** In the bare form of literals.ts. */
  name: string;
}

/** `{ port }` becomes ` port=${port}`, so that the names go to the map and not into the ring. */
function readFields(reader: PieceReader, node: TS.Expression): Piece[] | undefined {
  const fields = plainFields(reader, node);
  return fields && fieldPieces(reader, fields);
}

function isFields(reader: PieceReader, dialect: Dialect, node: TS.Expression): boolean {
  return dialect !== "console" && reader.types.of(node) === "object";
}

function fieldPieces(reader: PieceReader, fields: Field[]): Piece[] {
  return fields.flatMap((field) => [
    ...gap(field.before),
    text(` ${field.name}=`),
    ...fieldValue(reader, field),
  ]);
}

function fieldValue(reader: PieceReader, { node }: Field): Piece[] {
  if (reader.isText(node)) return reader.read(node);
  return [{ kind: "value", code: reader.source.textOf(node) }];
}

/** The properties of an object literal, if it can be taken apart with no value or comment lost. */
function plainFields(reader: PieceReader, node: TS.Expression): Field[] | undefined {
  const { source } = reader;
  const { ts, file } = source;
  if (!ts.isObjectLiteralExpression(node) || node.properties.length === 0) return undefined;
  const { properties } = node;
  const fields: Field[] = [];
  let dropped = file.text.slice(properties.pos, properties[0].getStart(file));
  for (const [i, property] of properties.entries()) {
    const isShort = ts.isShorthandPropertyAssignment(property);
    if (!isShort && !ts.isPropertyAssignment(property)) return undefined;
    const key = property.name;
    if (!ts.isIdentifier(key) && !ts.isStringLiteral(key)) return undefined;
    const name = ts.isIdentifier(key) ? key.text : toBare(source.textOf(key).slice(1, -1));
    const before = i ? reader.between(properties[i - 1], property) : "";
    fields.push({ name, node: isShort ? property.name : property.initializer, before });
    if (!isShort) dropped += reader.between(key, property.initializer);
  }
  dropped += file.text.slice(properties[properties.length - 1].end, node.end);
  return dropped.includes("/") ? undefined : fields;
}

/** What must be kept of the source before an argument that moves to the front. */
function comments({ before }: Argument): Piece[] {
  return before.includes("/") ? gap(before) : [];
}
