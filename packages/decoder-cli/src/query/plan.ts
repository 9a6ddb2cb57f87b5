// Chooses the few records of a block that a query needs to see. `Filter` and `Selection` still judge
// each of those, so the plan may keep too many, but never too few.

import { type BlockIndex, type IndexedSite, LEVELS, NO_TIME } from "@mlog/format";
import { isBuiltIn, isSiteOf } from "@mlog/format/render";
import type { CheckedBlock, Choice } from "../decode/record-picker.js";
import type { KnownSite } from "../model/catalog.js";
import type { Writer } from "../model/entries.js";
import { messageLayout } from "../model/message-layout.js";
import { type Filter, Match } from "./filter.js";
import type { Selection } from "./selection.js";
import { type Probe, TextFinder } from "./text-finder.js";

interface SitePlan {
  match: Match;
  /** Set if its records are needed whatever the query is, since they may be unknown. */
  isOdd: boolean;
  /** One for each finder. Missing if any record may match. */
  probes: Probe[] | undefined;
  /** The block that was last asked about, by number, and whether a record in it may match. */
  block: number;
  isCandidate: boolean;
}

/** The plan that a site last had. */
interface Recent {
  id: number;
  level: number;
  arity: number;
  version: object;
  plan: SitePlan;
}

const RECENT_SIZE = 4096;

export class QueryPlan {
  /** Sites with equal plans share one, so that a block has few to judge. */
  private readonly shared = new Map<string, SitePlan>();
  private readonly odd = this.planOf(Match.Maybe, true);
  private readonly known = new WeakMap<KnownSite, SitePlan>();
  /** A cache by the low bits of the ID. It saves two look-ups for each site of each block. */
  private readonly recent: (Recent | undefined)[] = Array(RECENT_SIZE).fill(undefined);
  private readonly finders: TextFinder[];
  /** The number of the block at hand, and the plan of each site by its place there. */
  private block = 0;
  private readonly plans: SitePlan[] = [];
  private readonly writers = new WeakSet<Writer>();

  /** Where inputs are `merged`, a record's time also decides when those of other writers are given. */
  constructor(
    private readonly filter: Filter,
    private readonly selection: Selection,
    private readonly merged: boolean,
  ) {
    const { texts = [], ignoreCase } = filter.criteria;
    this.finders = texts.map((text) => new TextFinder(text, ignoreCase));
  }

  readonly choose = (checked: CheckedBlock): Choice => {
    const { filter, plans, merged } = this;
    const { block, index } = checked;
    const { count, siteOf, timeOf } = index;
    const { hasOdd, hasMatch } = this.planBlock(checked);
    if (filter.needsAll) return { places: Array.from({ length: count }, (_, i) => i) };
    // A match needs the records before it, and one more, to show that some were left out.
    const lead = this.selection.before && this.selection.before + 1;
    const wanted = this.selection.wanted + lead;
    const whole = filter.hasRange ? this.byTimes(index) : Match.Yes;
    const mayMatch = hasMatch && whole !== Match.No && filter.hasWriter(block.writer);
    const hasSurprises = hasOdd || whole === Match.Maybe || (merged && !index.isInOrder);
    // The first record tells of a new writer.
    const needsFirst = merged || !this.writers.has(block.writer);
    if (count && needsFirst) this.writers.add(block.writer);

    // It goes from the last record to the first, since a tail and a lead both count backwards.
    const places: number[] = [];
    let owed = merged ? 1 : lead;
    let matches = 0;
    let isSpare = wanted < Infinity && !needsFirst;
    for (let i = count - 1; i >= 0; i--) {
      const isLooking = mayMatch && matches < wanted;
      if (!isLooking && !hasSurprises && owed <= 0) break;
      const plan = plans[siteOf[i]];
      const inRange = whole === Match.Maybe ? this.byTime(index, i) : whole;
      const isOdd = plan.isOdd || inRange === Match.Maybe;
      const isMatch =
        isLooking && inRange === Match.Yes && plan.isCandidate && this.mayFind(index, i, plan);
      const stepsBack = merged && i < count - 1 && timeOf[i] > timeOf[i + 1];
      if (isOdd || isMatch || owed > 0 || stepsBack) places.push(i);
      owed = isOdd || isMatch ? lead : owed - 1;
      if (isOdd) isSpare = false;
      else if (isMatch && plan.match === Match.Yes) matches++;
    }
    if (count && needsFirst && places.at(-1) !== 0) places.push(0);
    return { places: places.reverse(), tail: isSpare ? { matches, wanted } : undefined };
  };

  /** The verdict on all the block's times, or `Maybe` if each has to be judged. */
  private byTimes({ timeOf: time, count, unit, isInOrder }: BlockIndex): Match {
    if (!count || !isInOrder || time[0] === NO_TIME) return Match.Maybe;
    return this.filter.byTimes(time[0] / unit, time[count - 1] / unit, unit > 1);
  }

  private byTime({ timeOf: time, unit }: BlockIndex, i: number): Match {
    return this.filter.byTime(time[i] === NO_TIME ? undefined : time[i] / unit, unit > 1);
  }

  private mayFind(index: BlockIndex, place: number, { probes }: SitePlan): boolean {
    return !probes || this.finders.some((finder, k) => finder.mayFind(index, place, probes[k]));
  }

  private planBlock(checked: CheckedBlock): { hasOdd: boolean; hasMatch: boolean } {
    const { plans, finders } = this;
    const block = ++this.block;
    const { sites, isPlain } = checked.index;
    for (const finder of finders) finder.startBlock(checked.block.bytes);
    let hasOdd = false;
    let hasMatch = false;
    for (let place = 0; place < sites.length; place++) {
      const plan = this.recall(checked, sites[place]);
      plans[place] = plan;
      if (plan.block === block) continue;
      plan.block = block;
      plan.isCandidate = plan.match !== Match.No && (!isPlain || this.hasProbe(plan));
      hasOdd ||= plan.isOdd;
      hasMatch ||= plan.isCandidate;
    }
    return { hasOdd, hasMatch };
  }

  private hasProbe({ probes }: SitePlan): boolean {
    if (!probes) return true;
    for (let k = 0; k < probes.length; k++) if (this.finders[k].hasProbe(probes[k])) return true;
    return false;
  }

  private recall(checked: CheckedBlock, site: IndexedSite): SitePlan {
    const { sites } = checked;
    const { id, level, arity } = site;
    const seen = this.recent[id & (RECENT_SIZE - 1)];
    if (
      seen?.version === sites.version &&
      seen.id === id &&
      seen.level === level &&
      seen.arity === arity
    )
      return seen.plan;
    const plan = this.planSite(checked, site);
    this.recent[id & (RECENT_SIZE - 1)] = { id, level, arity, version: sites.version, plan };
    return plan;
  }

  private planSite({ block, sites }: CheckedBlock, { id, level, arity }: IndexedSite): SitePlan {
    if (isBuiltIn(id)) {
      // Their tags are in their values, and a misspelt tag is told by those that the log has.
      if (this.filter.criteria.tags) return this.odd;
      return this.planOf(this.filter.bySite(LEVELS[level]), false);
    }
    const known = sites.get(id);
    if (!known || !isSiteOf(known, level, block.writer)) return this.odd;
    if (arity !== known.site.fields.length) return this.odd;
    return this.known.get(known) ?? this.prepare(known);
  }

  private prepare(known: KnownSite): SitePlan {
    const layout = messageLayout(known);
    const probes = this.finders.map((finder) => layout && finder.probeFor(layout));
    const plan = this.planOf(
      this.filter.bySite(known.site.level, known.site),
      false,
      probes.length && probes.every((probe) => probe !== undefined) ? probes : undefined,
    );
    this.known.set(known, plan);
    return plan;
  }

  private planOf(match: Match, isOdd: boolean, probes?: Probe[]): SitePlan {
    const key = JSON.stringify([match, isOdd, probes?.map((each) => each.map(({ text }) => text))]);
    const plan = this.shared.get(key) ?? { match, isOdd, probes, block: 0, isCandidate: false };
    this.shared.set(key, plan);
    return plan;
  }
}
