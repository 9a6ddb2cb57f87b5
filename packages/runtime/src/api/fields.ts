import type { Loose } from "../host/native.js";
import { INSPECT } from "../values/platform.js";

const SELF_DESCRIPTIONS = ["toJSON", "toString", INSPECT];

/**
 * Transformed code passes it the literal of a statement's fields, if their keys are known only at run
 * time. A spread can copy a method into that literal, which would then speak for all the fields.
 */
export function $fields(fields: Loose): Loose {
  for (const key of SELF_DESCRIPTIONS) {
    if (typeof Object.getOwnPropertyDescriptor(fields, key)?.value === "function")
      delete fields[key];
  }
  return fields;
}
