import type { Hint, ParsedText } from "../map/hints.js";
import { cutMark } from "../text/plural.js";
import { REDACTED } from "../wire/wire.js";
import { hex, inspect, plainText } from "./inspect.js";
import { jsonValue } from "./json-value.js";
import { isSnapshot, type Value } from "./value.js";

const RADIX: Record<string, number> = { d: 10, i: 10, u: 10, x: 16, X: 16, b: 2 };

export function fillHints({ parts, hints }: ParsedText, values: readonly Value[]): string {
  let text = parts[0];
  for (let i = 0; i < hints.length; i++) {
    // Values are missing only after a mark that says so.
    text += (i < values.length ? applyHint(hints[i], values[i]) : "…") + parts[i + 1];
  }
  return text;
}

/** Whether it is a `%s` and no more. */
export function isBare({ conversion, width, precision }: Hint): boolean {
  return conversion === "s" && width === 0 && precision === undefined;
}

/** A hint never hides a value: one that it does not suit is printed as with `%s`. */
export function applyHint(hint: Hint, value: Value): string {
  const { conversion, precision } = hint;
  if (value === REDACTED && conversion !== "j") return pad(hint, value);
  if (conversion === "s") {
    const text = plainText(value);
    return pad(hint, precision === undefined ? text : [...text].slice(0, precision).join(""));
  }
  if (conversion === "o" || conversion === "O") return pad(hint, inspect(value));
  if (conversion === "j") return pad(hint, jsonValue(value));
  if (conversion === "H") return pad(hint, hexDump(value));
  if (typeof value === "bigint" || (typeof value === "number" && Number.isFinite(value))) {
    if (conversion === "f") return formatFixed(hint, value);
    const whole = conversion === "i" && typeof value === "number" ? Math.trunc(value) : value;
    if (typeof whole === "bigint" || Number.isInteger(whole)) return formatInteger(hint, whole);
  }
  return pad(hint, plainText(value));
}

function formatInteger(hint: Hint, value: number | bigint): string {
  const { conversion, flags, precision, width } = hint;
  const signed = conversion === "d" || conversion === "i";
  if (signed && !flags && !width && precision === undefined && Number.isSafeInteger(value))
    return String(value);
  let integer = BigInt(value);
  // As in C, a negative value shows its bits: 32 for a number that fits them, or else 64.
  if (!signed && integer < 0n && integer >= -(2n ** 63n)) {
    integer = BigInt.asUintN(typeof value === "number" && value >= -(2 ** 31) ? 32 : 64, integer);
  }
  const negative = integer < 0n;
  const digits = (negative ? -integer : integer)
    .toString(RADIX[conversion])
    .padStart(precision ?? 0, "0");
  const base =
    flags.includes("#") && RADIX[conversion] !== 10 && integer !== 0n ? `0${conversion}` : "";
  const prefix = (signed || negative ? signOf(flags, negative) : "") + base;
  return padNumber(
    hint,
    prefix,
    conversion === "X" ? digits.toUpperCase() : digits,
    precision === undefined,
  );
}

function formatFixed(hint: Hint, value: number | bigint): string {
  const places = Math.min(hint.precision ?? 6, 100);
  const magnitude = value < 0 ? -value : value;
  // From 1e21 on, `toFixed` gives an exponent.
  const digits =
    typeof magnitude === "bigint" || magnitude >= 1e21
      ? BigInt(magnitude) + (0).toFixed(places).slice(1)
      : magnitude.toFixed(places);
  return padNumber(hint, signOf(hint.flags, value < 0 || Object.is(value, -0)), digits, true);
}

function signOf(flags: string, negative: boolean): string {
  if (negative) return "-";
  return ["+", " "].find((flag) => flags.includes(flag)) ?? "";
}

function padNumber(hint: Hint, prefix: string, digits: string, allowZeros: boolean): string {
  const zeros = allowZeros && hint.flags.includes("0") && !hint.flags.includes("-");
  return pad(hint, prefix + (zeros ? digits.padStart(hint.width - prefix.length, "0") : digits));
}

function pad({ width, flags }: Hint, text: string): string {
  if (width === 0) return text;
  return flags.includes("-") ? text.padEnd(width) : text.padStart(width);
}

function hexDump(value: Value): string {
  if (value instanceof Uint8Array) return hex(value, " ");
  if (typeof value === "string") return hex(new TextEncoder().encode(value), " ");
  if (!isSnapshot(value)) return plainText(value);
  if (value.kind === "cut" && value.kept !== undefined) {
    return (
      hexDump(value.kept) +
      cutMark(value.missing, typeof value.kept === "string" ? "character" : "byte")
    );
  }
  if (
    value.kind === "array" &&
    value.items.every((item) => typeof item === "number" && (item & 255) === item)
  ) {
    const bytes = Uint8Array.from(value.items as number[]);
    return hex(bytes, " ") + (value.missing ? cutMark(value.missing, "byte") : "");
  }
  return plainText(value);
}
