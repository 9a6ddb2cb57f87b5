// What the runtime and the decoder must agree on about the record of a logger object's call.

import { LEVELS } from "./levels.js";
import { BuiltInSite } from "./wire.js";

/** pino's placeholders, and `%%`. */
export const PLACEHOLDER = /%[%sdfioOj]/g;

export function isLoggerCall(id: number): boolean {
  return id >= BuiltInSite.Logger && id < BuiltInSite.Logger + LEVELS.length;
}

/** Puts the values into the message as pino does. A placeholder without a value stays. */
export function fillPlaceholders<Value>(
  message: string,
  values: Value[],
  asText: (value: Value) => string,
  asJson: (value: Value) => string,
): string {
  let next = 0;
  return message.replace(PLACEHOLDER, (holder) => {
    if (holder === "%%") return "%";
    if (next === values.length) return holder;
    const value = values[next++];
    if (value === undefined) return holder;
    if (!/[oOj]/.test(holder)) return asText(value);
    return typeof value === "string" ? `'${value}'` : asJson(value);
  });
}
