// Which records a filter is about, and which of those it passes at once.

import type { WireRecord } from "../format/reader.js";
import { BuiltInSite } from "../format/wire.js";
import { type Levels, parseLevels, tagIndex } from "./levels.js";
import { state } from "./state.js";

export enum Verdict {
  Foreign,
  Held,
  Passed,
}

export function recordTest(
  level: Levels | string = "trace",
  tag: string | readonly string[] = [],
): (record: WireRecord) => Verdict {
  let general = 127;
  /** By the tag's index. */
  const masks: number[] = [];
  for (const [mask, name] of parseLevels(level)) {
    if (name === undefined) general = mask;
    else masks[tagIndex(name)] = mask;
  }
  const isWanted: boolean[] = [];
  let wantsOthers = true;
  for (const name of ([] as string[]).concat(tag)) {
    const isExcluded = typeof name === "string" && name.charAt(0) === "!";
    isWanted[tagIndex(isExcluded ? name.slice(1) : name)] = !isExcluded;
    wantsOthers &&= isExcluded;
  }
  const tagOf = masks.length || isWanted.length ? tagFinder() : undefined;
  return (record) => {
    let mask = general;
    if (tagOf) {
      const index = tagOf(record);
      if (!(isWanted[index] ?? wantsOthers)) return Verdict.Foreign;
      mask = masks[index] ?? general;
    }
    return mask & (1 << record.level) ? Verdict.Passed : Verdict.Held;
  };
}

/** Gives the index of a record's tag. */
function tagFinder(): (record: WireRecord) => number {
  const byId: Record<number, number | undefined> = {};
  let files = 0;
  return ({ id, values: [name] }) => {
    if (id >= BuiltInSite.Logger && id < BuiltInSite.Limit)
      return typeof name === "string" ? tagIndex(name) : 0;
    for (const all = state.tagSites || []; files < all.length; files++)
      for (const each of all[files][1]) byId[each] = all[files][0];
    return byId[id] || 0;
  };
}
