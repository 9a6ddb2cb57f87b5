// What transformed code calls. Libraries publish such code, so these never change their meaning.
//
//   $on[tag] & (1 << level) && $2(id, level, a, b)

import { createHotPath } from "../write/hot-path.js";
import {
  type Writer,
  writerOf0,
  writerOf1,
  writerOf2,
  writerOf3,
  writerOf4,
  writerOf5,
  writerOfAny,
} from "../write/writers.js";
import { ring, state } from "./state.js";

const hotPath = /* @__PURE__ */ createHotPath(ring);

export const $0: Writer = /* @__PURE__ */ writerOf0(hotPath);
export const $1: Writer = /* @__PURE__ */ writerOf1(hotPath);
export const $2: Writer = /* @__PURE__ */ writerOf2(hotPath);
export const $3: Writer = /* @__PURE__ */ writerOf3(hotPath);
export const $4: Writer = /* @__PURE__ */ writerOf4(hotPath);
export const $5: Writer = /* @__PURE__ */ writerOf5(hotPath);
export const $n: Writer = /* @__PURE__ */ writerOfAny(hotPath);

export const $on: number[] = state.on;

/** The index in `$on` of the tag with this hash. A record holds no tag, so filters need the `ids`. */
export function $tag(hash: number, ids?: number[]): number {
  let index = state.tags.indexOf(hash);
  if (index < 0) {
    $on.push(state.levels);
    index = state.tags.push(hash) - 1;
  }
  state.tagSites ||= [];
  if (ids) state.tagSites.push([index, ids]);
  return index;
}
