// What a transformed statement calls:
//
//   $on[tag] & (1 << level) && $2(id, level, a, b)

import type { Loose } from "../host/native.js";
import { ring, state } from "../thread/state.js";
import { INSPECT } from "../values/platform.js";
import {
  createHotPath,
  type Writer,
  writerOf0,
  writerOf1,
  writerOf2,
  writerOf3,
  writerOf4,
  writerOf5,
  writerOfAny,
} from "../write/fast-writers.js";

const hotPath = /* @__PURE__ */ createHotPath(ring);

export const $0: Writer = /* @__PURE__ */ writerOf0(hotPath);
export const $1: Writer = /* @__PURE__ */ writerOf1(hotPath);
export const $2: Writer = /* @__PURE__ */ writerOf2(hotPath);
export const $3: Writer = /* @__PURE__ */ writerOf3(hotPath);
export const $4: Writer = /* @__PURE__ */ writerOf4(hotPath);
export const $5: Writer = /* @__PURE__ */ writerOf5(hotPath);
export const $n: Writer = /* @__PURE__ */ writerOfAny(hotPath);

export const $on: number[] = state.on;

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
