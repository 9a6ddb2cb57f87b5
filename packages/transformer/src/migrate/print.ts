// Writes a message's pieces as the arguments of a macro, in the form nearest to the original.

import { fromBare } from "./literals.js";
import { COMMENT, type FieldsPiece, gap, type Piece, text, type ValuePiece } from "./pieces.js";

export interface Printed {
  /** Whether these are arguments for `MLOG_<LEVEL>_VALUE`. */
  isValueForm: boolean;
  code: string;
}

/** `quote` is the file's usual one, for where the original had no string. */
export function printArguments(all: readonly Piece[], quote: string): Printed {
  const fields = all.filter((piece) => piece.kind === "fields");
  const pieces = all.filter((piece) => piece.kind !== "fields");
  const values = pieces.filter((piece) => piece.kind === "value");
  const hasText = pieces.some((piece) => piece.kind === "text");
  // A `_VALUE` macro takes no fields.
  const end = fields.length
    ? pieces.length
    : pieces.findLastIndex((piece) => piece.kind !== "value" || !piece.isSpaced) + 1;
  const inText = pieces.slice(0, end);
  const needsFormat =
    values.some(({ hint }) => hint) ||
    inText.some((piece) => piece.kind === "value" && piece.mayBeObject) ||
    // Before fields, a text without values is a format.
    (values.length ? !hasText : fields.length > 0);
  if (needsFormat) {
    const format = printText(pieces.flatMap(asFormat), quote);
    return { isValueForm: false, code: format + printValues([...values, ...fields]) };
  }
  const trailing = pieces.slice(end) as ValuePiece[];
  const message = printText(inText.flatMap(asTemplate), quote);
  return {
    isValueForm: trailing.length > 0,
    code: message + printValues([...trailing, ...fields]),
  };
}

function asFormat(piece: Piece): Piece[] {
  if (piece.kind === "value") return [text((piece.isSpaced ? " " : "") + (piece.hint ?? "%s"))];
  return [piece.kind === "text" ? text(piece.text.replaceAll("%", "%%"), piece.quote) : piece];
}

function asTemplate(piece: Piece): Piece[] {
  if (piece.kind !== "value") return [piece];
  return [...gap(piece.before ?? ""), ...(piece.isSpaced ? [text(" ")] : []), piece];
}

function printValues(values: readonly (ValuePiece | FieldsPiece)[]): string {
  return values.map(({ before, code }) => (before || ", ") + code).join("");
}

/** Writes one literal for each stretch between two gaps. */
function printText(pieces: readonly Piece[], usualQuote: string): string {
  let code = "";
  let stretch: Piece[] = [];
  for (const piece of pieces) {
    if (piece.kind !== "gap") stretch.push(piece);
    else if (stretch.length === 0) code += withoutPlus(piece.code);
    else {
      code += printLiteral(stretch, usualQuote) + piece.code;
      stretch = [];
    }
  }
  return code + printLiteral(stretch, usualQuote);
}

/** A gap that follows nothing keeps its comments. */
function withoutPlus(code: string): string {
  const plus = new RegExp(`(${COMMENT.source})| *\\+ *`, "g");
  return code.includes("/") ? code.replace(plus, "$1") : "";
}

function printLiteral(stretch: readonly Piece[], usualQuote: string): string {
  const quotes = stretch.map((piece) => (piece.kind === "text" ? piece.quote : "`"));
  const quote = quotes.includes("`") ? "`" : (quotes.find(Boolean) ?? usualQuote);
  let code = "";
  // Escaped only when joined, since `"$" + "{"` must not open a value.
  let pending = "";
  for (const piece of stretch) {
    if (piece.kind === "text") pending += piece.text;
    else {
      code += `${fromBare(pending, quote)}\${${piece.code}}`;
      pending = "";
    }
  }
  return quote + code + fromBare(pending, quote) + quote;
}
