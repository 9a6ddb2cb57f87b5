// Moves text between kinds of quotes without touching how it is spelled: `\x1b` and `\u2713` stay.
// In between, text is "bare": it keeps its escapes, except those that only a kind of quote needs.

const ESCAPE = /\\(?:([0-3][0-7]{0,2}|[4-7][0-7]?)|x25|u0025|u\{0*25\}|[\s\S])/g;

/** `body` is what stands between a literal's delimiters. */
export function toBare(body: string): string {
  return body.replace(ESCAPE, (sequence, octal?: string) => {
    // A template allows no octal escape, and even `\0` would become one before a digit.
    if (octal) {
      const code = Number.parseInt(octal, 8);
      return code === 0x25 ? "%" : `\\x${code.toString(16).padStart(2, "0")}`;
    }
    if (sequence.length > 2) return "%";
    return /["'`$%89]/.test(sequence[1]) ? sequence[1] : sequence;
  });
}

export function fromBare(bare: string, quote: string): string {
  return bare.replace(/\\(?:\r\n|[\s\S])|\$\{|["'`]|\r?\n/g, (token) => {
    if (token === quote || (token === "${" && quote === "`")) return `\\${token}`;
    return /^\r?\n/.test(token) && quote !== "`" ? "\\n" : token;
  });
}
