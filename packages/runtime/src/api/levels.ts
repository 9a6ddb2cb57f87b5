import { type Level, levelNumber } from "../format/levels.js";
import { DEFAULT_TAG, tagHash } from "../format/tag.js";
import { $tag } from "./emitted.js";
import { state } from "./state.js";

/** A threshold, exactly these levels, or none. */
export type Levels = Level | readonly Level[] | "off";

/**
 * Switches levels while the program runs: for one tag, or else for every tag, including those
 * that were switched singly. What the build compiled out stays out.
 */
export function setLevel(levels: Levels, tag?: string): void {
  const mask = levelMask(levels);
  if (tag === undefined) {
    state.levels = mask;
    for (let i = 0; i < state.on.length; i++) state.on[i] = mask;
    return;
  }
  if (typeof tag !== "string") throw new TypeError('mlog: a tag is a string, such as "Net"');
  const index = tag === DEFAULT_TAG ? 0 : $tag(tagHash(tag));
  state.on[index] = mask;
  state.tagNames ||= [];
  state.tagNames[index] = tag;
}

export function levelMask(levels: Levels): number {
  if (levels === "off") return 0;
  if (!Array.isArray(levels)) return (127 << levelNumber(levels)) & 127;
  return levels.reduce((mask: number, level) => mask | (1 << levelNumber(level)), 0);
}
