/** One `%…` of a site's text: how the decoder prints the value that belongs there. */
export interface Hint {
  /** Any of `-+ #0`. */
  flags: string;
  width: number;
  precision: number | undefined;
  conversion: string;
}

export interface ParsedText {
  /** The static text. One hint stands between each two parts. */
  parts: string[];
  hints: Hint[];
  /** The first `%` that starts no hint, with what follows it. It is kept in `parts` as text. */
  stray: string | undefined;
}

export const CONVERSIONS = "sdiuxXbfoOjH";

const PERCENT = /%(?:%|([-+ #0]{0,5})(\d{0,3})(?:\.(\d{0,3}))?([sdiuxXbfoOjH]))?/g;

/** Splits the text of a site that has values. Without values, a text is literal. */
export function parseText(text: string): ParsedText {
  const parsed: ParsedText = { parts: [], hints: [], stray: undefined };
  let part = "";
  let from = 0;
  for (const match of text.matchAll(PERCENT)) {
    const [whole, flags, width, precision, conversion] = match;
    part += text.slice(from, match.index);
    from = match.index + whole.length;
    if (conversion) {
      parsed.parts.push(part);
      parsed.hints.push({
        flags,
        width: Number(width),
        precision: precision === undefined ? undefined : Number(precision),
        conversion,
      });
      part = "";
    } else {
      if (whole === "%") parsed.stray ??= /^%\S{0,8}/.exec(text.slice(match.index))?.[0];
      part += "%";
    }
  }
  parsed.parts.push(part + text.slice(from));
  return parsed;
}
