// Chooses the few records of a block that a query needs to see. `Filter` and `Selection` still judge
// each of those, so the sieve may keep too many, but never too few.

import { LEVELS, NO_TIME } from "@mlog/runtime/format";
import type { Outline } from "../decode/outline.js";
import { isBuiltIn, isSiteOf } from "../decode/records.js";
import type { Block } from "../model/block.js";
import type { KnownSite } from "../model/catalog.js";
import { messageLayout } from "../model/message-layout.js";
import type { WriterSites } from "../model/writer-sites.js";
import { type Filter, Match } from "./filter.js";
import type { Selection } from "./selection.js";
import { type SiteSearch, TextFinder } from "./text-finder.js";

interface SitePlan {
  match: Match;
  /** How many values its records have. With any other number, a record may be unknown. */
  arity: number;
  /** One for each finder. Missing where only the whole message can tell. */
  searches: SiteSearch[] | undefined;
}

/** As an arity: any number of values will do, or none will. */
const ANY = -1;
const NONE = -2;

const UNKNOWN: SitePlan = { match: Match.Maybe, arity: NONE, searches: undefined };

export class Sieve {
  private readonly plans = new WeakMap<KnownSite, SitePlan>();
  private readonly finders: TextFinder[];

  /** Where inputs are `merged`, a record's time also decides when those of other writers are given. */
  constructor(
    private readonly filter: Filter,
    private readonly selection: Selection,
    private readonly merged: boolean,
  ) {
    const { texts = [], ignoreCase } = filter.criteria;
    this.finders = texts.map((text) => new TextFinder(text, ignoreCase));
  }

  /** The places of the records to make, in order. */
  readonly sift = (outline: Outline, block: Block, sites: WriterSites): number[] => {
    const { filter, finders, merged } = this;
    const { before, wanted } = this.selection;
    const { count, site, arity, time } = outline;
    const { unit } = outline.block;
    const plans = outline.sites.map((each) => this.planOf(each, block, sites));
    if (filter.needsAll) return Array.from({ length: count }, (_, i) => i);
    const isOurs = filter.hasWriter(block.writer);
    for (const finder of finders) finder.startBlock(outline);

    const places: number[] = [];
    // A match needs the records before it, and one more, to show that some were left out.
    const lead = before && before + 1;
    let owed = merged ? 1 : lead;
    let matches = 0;
    let latest = Number.NaN;
    let inRange = Match.Yes;
    for (let i = count - 1; i >= 0; i--) {
      // The first record tells of the writer.
      let isNeeded = owed > 0 || i === 0 || (merged && time[i] > latest);
      if (time[i] !== latest) {
        latest = time[i];
        if (filter.hasRange)
          inRange = filter.byTime(latest === NO_TIME ? undefined : latest / unit, unit > 1);
      }
      const plan = plans[site[i]];
      owed--;
      if ((plan.arity !== arity[i] && plan.arity !== ANY) || inRange === Match.Maybe) {
        isNeeded = true;
        owed = lead;
      } else if (plan.match !== Match.No && inRange === Match.Yes && isOurs && matches < wanted) {
        if (plan.match === Match.Yes) matches++;
        if (plan.match === Match.Yes || this.mayFind(outline, i, plan)) {
          isNeeded = true;
          owed = lead;
        }
      }
      if (isNeeded) places.push(i);
    }
    return places.reverse();
  };

  private mayFind(outline: Outline, i: number, { searches }: SitePlan): boolean {
    if (!searches) return true;
    for (let k = 0; k < searches.length; k++)
      if (this.finders[k].mayFind(outline, i, searches[k])) return true;
    return false;
  }

  private planOf(site: number, { writer }: Block, sites: WriterSites): SitePlan {
    const id = Math.floor(site / 8);
    if (isBuiltIn(id)) {
      // Their tags are in their values, and a misspelt tag is told by those that the log has.
      if (this.filter.criteria.tags) return UNKNOWN;
      return { match: this.filter.bySite(LEVELS[site & 7]), arity: ANY, searches: undefined };
    }
    const known = sites.get(id);
    if (!known || !isSiteOf(known, site & 7, writer)) return UNKNOWN;
    let plan = this.plans.get(known);
    if (!plan) {
      const layout = this.finders.length ? messageLayout(known) : undefined;
      plan = {
        match: this.filter.bySite(known.site.level, known.site),
        arity: known.site.fields.length,
        searches: layout && this.finders.map((finder) => finder.prepare(layout)),
      };
      this.plans.set(known, plan);
    }
    return plan;
  }
}
