// Which records a filter is about, and which of those it passes at once.

import { type BlockIndex, isLoggerCall, readValue, siteAt } from "@mlog/format";
import { type Levels, parseLevels, tagIndex } from "../../thread/levels.js";
import { ALL_LEVELS, state } from "../../thread/state.js";

export enum Verdict {
  Foreign,
  Held,
  Passed,
}

export function recordTest(
  level: Levels | string = "trace",
  tag: string | readonly string[] = [],
): (block: BlockIndex, place: number) => Verdict {
  let general = ALL_LEVELS;
  /** The levels that pass, by the tag's index. */
  const masks: number[] = [];
  for (const [mask, name] of parseLevels(level)) {
    if (name === undefined) general = mask;
    else masks[tagIndex(name)] = mask;
  }
  const isWanted: boolean[] = [];
  let wantsOthers = true;
  for (const name of ([] as string[]).concat(tag)) {
    if (/[,*]/.test(name))
      throw new RangeError(
        `mlog: a filter takes whole tags, not "${name}"; list them, as in ["Net", "Db"]`,
      );
    const isExcluded = typeof name === "string" && name.charAt(0) === "!";
    isWanted[tagIndex(isExcluded ? name.slice(1) : name)] = !isExcluded;
    wantsOthers &&= isExcluded;
  }
  const tagOf = masks.length || isWanted.length ? tagFinder() : undefined;
  return (block, place) => {
    let mask = general;
    if (tagOf) {
      const index = tagOf(block, place);
      if (!(isWanted[index] ?? wantsOthers)) return Verdict.Foreign;
      mask = masks[index] ?? general;
    }
    return mask & (1 << siteAt(block, place).level) ? Verdict.Passed : Verdict.Held;
  };
}

/** Gives the index of a record's tag. */
function tagFinder(): (block: BlockIndex, place: number) => number {
  const byId: Record<number, number | undefined> = {};
  let files = 0;
  const byName: Record<string, number | undefined> = Object.create(null);
  return (block, place) => {
    const { id } = siteAt(block, place);
    if (isLoggerCall(id)) {
      const from = block.valuesOf[place];
      const name = from < block.endOf[place] && readValue(block, from);
      if (typeof name !== "string") return 0;
      byName[name] ??= tagIndex(name);
      return byName[name];
    }
    for (const all = state.tagSites || []; files < all.length; files++)
      for (const each of all[files][1]) byId[each] = all[files][0];
    return byId[id] || 0;
  };
}
