// Control characters, line separators, marks that reorder text, and halves of surrogate pairs.
const UNSAFE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const NOT_PLAIN_ASCII = /[^ -~]/;
const SHORT: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Makes text safe to print: it stays on one line and cannot drive a terminal. Valid in JSON too. */
export function escapeControls(text: string): string {
  if (!NOT_PLAIN_ASCII.test(text)) return text;
  return text.replace(
    UNSAFE,
    (unit) => SHORT[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** The source of a regular expression that finds exactly this text. */
export function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
