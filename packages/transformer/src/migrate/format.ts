// Turns the `%s` of console.log, pino and winston into hints that print the same.

import type TS from "typescript";
import type { Dialect } from "./calls.js";
import { type Piece, type PieceReader, text, type ValuePiece } from "./pieces.js";
import { LeftAlone } from "./remarks.js";

export interface Argument {
  node: TS.Expression;
  /** The source from the previous argument up to this one. */
  before: string;
}

/** Fills the hints of a format. `rest` is the arguments for which it had none. */
export function fillFormat(
  reader: PieceReader,
  dialect: Dialect,
  format: readonly Piece[],
  values: readonly Argument[],
): { pieces: Piece[]; rest: Argument[] } {
  const rest = [...values];
  // Without values a format is plain text, in which even `%%` stays as it is.
  if (rest.length === 0) return { pieces: [...format], rest };
  const token = dialect === "pino" ? /(%[%sdifjoO])/ : /(%[%sdifjoOc])/;
  let hasStray = false;
  const pieces = joinTexts(format).flatMap((piece): Piece[] => {
    if (piece.kind !== "text") return [piece];
    return piece.text.split(token).flatMap((part, i): Piece[] => {
      if (part === "%%") return [text("%", piece.quote)];
      const value = i % 2 ? rest.shift() : undefined;
      if (!value) {
        hasStray ||= part.includes("%");
        return [text(part, piece.quote)];
      }
      if (hasStray && dialect === "pino")
        throw new LeftAlone(
          "pino gives a value to a `%` that is not a placeholder; write `%%` there",
        );
      return fillHint(reader, dialect, part, value);
    });
  });
  return { pieces, rest };
}

/** Joins neighbouring texts, so that a hint is found even where `"%" + "s"` splits it. */
function joinTexts(pieces: readonly Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const at = joined.findLastIndex(({ kind }) => kind !== "gap");
    const last = joined[at];
    const isSplit =
      piece.kind === "text" && last?.kind === "text" && /(?<!%)(%%)*%$/.test(last.text);
    if (isSplit) joined[at] = text(last.text.slice(0, -1), last.quote);
    joined.push(isSplit ? text(`%${piece.text}`, piece.quote) : piece);
  }
  return joined;
}

function fillHint(reader: PieceReader, dialect: Dialect, hint: string, value: Argument): Piece[] {
  if (hint === "%c") throw new LeftAlone("`%c` styles the text, and a record has no styles");
  const { node, before } = value;
  const type = reader.types.of(node);
  const code = reader.source.textOf(node);
  const piece = (hint: string, code: string): ValuePiece => ({ kind: "value", hint, code, before });
  const number = type === "number" ? code : reader.callGlobal("Number", code);

  if (dialect === "pino") {
    if (hint === "%s" && reader.types.hasNoText(node))
      throw new LeftAlone("pino prints only [object Object] for this `%s`. Make the value a field");
    if (hint === "%s") return [piece("%s", reader.asString(node, code))];
    if (hint === "%i") return [piece("%d", reader.callGlobal("Math.floor", number))];
    if (hint === "%d" || hint === "%f") return [piece("%d", number)];
    return type === "string" ? [text("'"), piece("%s", code), text("'")] : [piece("%j", code)];
  }
  // Our `%o` marks a bigint with `n`, as Node does under any hint for an integer or a string.
  if (type === "bigint" && hint !== "%f" && hint !== "%j") return [piece("%o", code)];
  if (hint === "%d") return [piece("%d", number)];
  if (hint !== "%i" && hint !== "%f") return [piece(hint.toLowerCase(), code)];
  // Our `%f` pads to six places, as in C.
  if (type === "number") return [piece(hint === "%i" ? "%i" : "%d", code)];
  const string = type === "string" ? code : reader.callGlobal("String", code);
  return [piece("%d", reader.callGlobal(hint === "%i" ? "parseInt" : "parseFloat", string))];
}
