// What transformed code calls in a build that has the option `redact`.

import { REDACTED } from "../format/wire.js";
import { ring, state } from "./state.js";

/** Adds to the keys whose values no record of this thread may hold, in whichever case. */
export function $redact(keys: string[]): true {
  state.secretKeys ||= [];
  const known = state.secretKeys;
  const { length } = known;
  for (const key of keys) if (known.indexOf(key) < 0) known.push(key);
  // An error's stack repeats its message.
  if (known.indexOf("message") >= 0 && known.indexOf("stack") < 0) known.push("stack");
  if (known.length > length) ring.isSecret = secretTest(known);
  return true;
}

/** What is logged in place of a value that the build knows to be secret. */
export function $hide(_secret: unknown): string {
  return REDACTED;
}

/** `keys` are in lower case. */
function secretTest(keys: string[]): (key: string) => boolean {
  // Most keys are ruled out by their first letter and length. Shifts count modulo 32.
  const lengths = new Int32Array(32);
  for (const key of keys) {
    for (const form of [key, key.toUpperCase()])
      lengths[form.charCodeAt(0) & 31] |= 1 << key.length;
  }
  return (key) =>
    (lengths[key.charCodeAt(0) & 31] & (1 << key.length)) !== 0 &&
    keys.indexOf(key.toLowerCase()) >= 0;
}
