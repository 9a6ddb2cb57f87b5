// What the arguments of pino, winston and their like log: a message, and named fields.

import type TS from "typescript";
import { readProperty } from "../sites/fields.js";
import { readExtra, readMessage, readValue } from "./arguments.js";
import type { Dialect } from "./calls.js";
import type { Argument } from "./format.js";
import { checkField, checkFormatted } from "./loggers/keeps.js";
import type { MadeLogger } from "./loggers/loggers.js";
import { type FieldsPiece, gap, type Piece, type PieceReader } from "./pieces.js";
import { excerpt, LeftAlone } from "./remarks.js";

export class LoggerArguments {
  /** `logger` is undefined for one that hides nothing. */
  constructor(
    private readonly reader: PieceReader,
    private readonly dialect: Dialect,
    private readonly logger: MadeLogger | undefined,
  ) {}

  /** pino takes its fields before the message, and winston after it. A macro takes them last. */
  read(args: Argument[]): Piece[] {
    const { reader, dialect } = this;
    const { types } = reader;
    // To a serializer or a redact path, the message is a field too.
    if (this.logger) checkField(this.logger, "msg", true);
    const [first, second] = args;
    if (!first || reader.isText(first.node)) return this.messageFirst(args);
    if (!second) return this.lone(first);
    const type = types.of(first.node);
    const isMessageFirst =
      type === "string" ||
      (type !== "object" && dialect !== "pino" && types.of(second.node) === "object");
    if (isMessageFirst) return this.messageFirst(args);
    if (dialect === "winston" || (type !== "object" && !reader.isText(second.node)))
      throw new LeftAlone("it is not known at build time which argument is the message");

    const fields = this.fields({ node: first.node, before: "" });
    const message = this.message("pino", args.slice(1));
    this.refuseDropped(message.rest);
    if (fields) return [...comments(second), ...message.pieces, fields];
    if (dialect === "pino")
      throw new LeftAlone(
        `\`${excerpt(first.node)}\` may be fields, an error or a request. Give it a name, as in \`{ err }\``,
      );
    const value = readValue(reader, { node: first.node, before: second.before }, true);
    return [...message.pieces, ...value];
  }

  private messageFirst(args: Argument[]): Piece[] {
    const { reader, dialect } = this;
    const { pieces, rest } = this.message(dialect, args);
    if (rest.some(({ node }) => reader.source.ts.isFunctionLike(node)))
      throw new LeftAlone("a macro would never call this callback");
    const last = rest.at(-1);
    if (dialect === "pino") this.refuseDropped(rest);
    if (!last) return pieces;
    const fields = this.fields(last);
    const others = fields ? rest.slice(0, -1) : rest;
    if (dialect === "winston")
      this.refuseDropped(
        reader.types.of(last.node) === "object" || fields ? rest.slice(0, -1) : rest,
      );
    const extras = others.flatMap((each) => readExtra(reader, each));
    return [...pieces, ...extras, ...(fields ? [fields] : [])];
  }

  private message(dialect: Dialect, args: Argument[]): { pieces: Piece[]; rest: Argument[] } {
    const { reader, logger } = this;
    const message = readMessage(reader, dialect, args);
    const hinted = args.slice(1, args.length - message.rest.length);
    if (!logger) return message;
    const first = args[0]?.node;
    if (first && !reader.isText(first))
      checkField(logger, "msg", reader.types.isSurelyPrimitive(first));
    if (hinted.length && !logger.maker.fillsHints)
      throw new LeftAlone(
        "winston drops the values of hints without `splat()`. Use a template to log them",
      );
    if (message.pieces.some((piece) => piece.kind === "value" && piece.hint === "%j")) {
      if (!hinted.every(({ node }) => reader.types.isSurelyPrimitive(node))) checkFormatted(logger);
    }
    return message;
  }

  private refuseDropped([dropped]: Argument[]): void {
    if (dropped)
      throw new LeftAlone(
        `its logger may drop \`${excerpt(dropped.node)}\`, which a macro would show. Remove it, or make it a field`,
      );
  }

  /** The only argument, which is not text. The message may be one of its fields. */
  private lone(argument: Argument): Piece[] {
    const { reader } = this;
    const { source } = reader;
    const { node } = argument;
    if (reader.types.isSurelyPrimitive(node)) return readValue(reader, argument, false);
    const fields = this.fields(argument);
    if (!source.ts.isObjectLiteralExpression(node) || !fields)
      return reader.types.isError(node) || !fields ? readValue(reader, argument, false) : [fields];

    const key = this.dialect === "winston" ? /^message$/ : /^(msg|message)$/;
    const isMessage = (each: TS.ObjectLiteralElementLike): boolean =>
      key.test(readProperty(source, each)?.key ?? "");
    const property = node.properties.find(isMessage);
    const value = property && readProperty(source, property)?.value;
    const others = node.properties.filter((each) => each !== property);
    // Taking it apart would lose the comments between its properties.
    const between = node.properties.reduce(
      (code, each) => code.replace(each.getText(), ""),
      node.getText(),
    );
    if (!value || between.includes("/")) return [fields];
    const message: Piece[] = reader.isText(value)
      ? reader.read(value)
      : readValue(reader, { node: value, before: "" }, false);
    const code = `{ ${others.map((each) => each.getText()).join(", ")} }`;
    return others.length ? [...message, { ...fields, code }] : message;
  }

  /** Undefined if the argument may be something other than fields or an error. */
  private fields({ node: given, before }: Argument): FieldsPiece | undefined {
    const { source, types } = this.reader;
    const { logger } = this;
    const node = source.unwrap(given);
    const code = source.textOf(given);
    if (source.ts.isObjectLiteralExpression(node)) {
      const keys = node.properties.map((property) => readProperty(source, property)?.key);
      const isHttp = ["method", "headers", "socket"].every((key) => keys.includes(key));
      if (this.dialect === "pino" && (isHttp || keys.includes("setHeader")))
        throw new LeftAlone(
          "pino takes these fields for a request or a response, and drops most of them",
        );
      for (const property of node.properties) {
        const field = readProperty(source, property);
        if (logger) checkField(logger, field?.key, !!field && types.isSurelyPrimitive(field.value));
      }
      return { kind: "fields", code, before };
    }
    const isError = types.isError(node);
    if (logger && !types.isSurelyPrimitive(node))
      checkField(logger, isError && types.of(node) === "object" ? "err" : undefined, false);
    if (isError)
      return { kind: "fields", code: `{ ${code === "err" ? "" : "err: "}${code} }`, before };
    return types.isRecord(node) ? { kind: "fields", code: `{ ...${code} }`, before } : undefined;
  }
}

/** What must be kept of the source before an argument that moves to the front. */
export function comments({ before }: Argument): Piece[] {
  return before.includes("/") ? gap(before) : [];
}
