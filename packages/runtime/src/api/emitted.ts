// What transformed code calls. Libraries publish such code, so these never change their meaning.
//
//   $on[tag] & (1 << level) && $2(id, level, a, b)

import { createLogFunctions } from "../write/hot-path.js";
import { ring, state } from "./state.js";

export const { $0, $1, $2, $3, $4, $5, $n } = createLogFunctions(ring);

export const $on: number[] = state.on;

/** The index in `$on` of the tag with this hash. */
export function $tag(hash: number): number {
  const index = state.tags.indexOf(hash);
  if (index >= 0) return index;
  $on.push(state.levels);
  return state.tags.push(hash) - 1;
}
