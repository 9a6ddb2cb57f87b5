import type { Site } from "@mlog/format";
import { type Block, writerKey } from "./block.js";
import { Builds, type Choice, type NamedMap, type Verdict } from "./builds.js";
import {
  doubtRemark,
  linesRemark,
  namesRemark,
  releaseRemark,
  retiredNamesRemark,
} from "./doubts.js";
import type { Remark } from "./entries.js";
import { WriterSites } from "./writer-sites.js";

export type { KnownSite } from "@mlog/format/render";
export type { NamedMap } from "./builds.js";

/**
 * Gives all the maps if any of their files has changed since it last gave them. `isRepeat` says that
 * what is wanted has been looked for in vain before.
 */
export type ReloadMaps = (isRepeat: boolean) => readonly NamedMap[] | undefined;

/** Bounds on memory. A writer that has been forgotten starts again from all the maps. */
const MAX_WRITERS = 1024;
const MAX_SAID = 1024;

/** The sites of any number of maps, as each writer means them. */
export class Catalog {
  /** Whether to say that lines are those of another release, and whether to name each release. */
  remarksOn = { places: true, releases: false };
  /** What has been found to be in doubt. The decoder takes these out. */
  readonly remarks: Remark[] = [];
  hasCollision = false;
  private builds: Builds;
  private readonly writers = new Map<string, WriterSites>();
  private last: (Pick<Block, "writer" | "releases"> & { sites: WriterSites }) | undefined;
  private readonly said = new Set<string>();
  /** What the maps have been found to lack: at any time, and in the present block. */
  private readonly misses = new Set<string>();
  private readonly asked = new Set<string>();

  constructor(
    maps: readonly NamedMap[],
    private readonly reload?: ReloadMaps,
  ) {
    this.builds = new Builds(maps);
  }

  get maps(): readonly NamedMap[] {
    return this.builds.maps;
  }

  sites(): Site[] {
    return this.builds.sites();
  }

  /** Returns the sites with which to decode this block. */
  sitesOf(block: Block): WriterSites {
    const sites = this.writerOf(block);
    if (this.asked.size) this.asked.clear();
    sites.retry();
    if (!block.count) return sites;
    const { release, missing } = sites;
    if (this.remarksOn.places && this.maps.length)
      for (const name of missing) this.say(`release ${name}`, () => linesRemark(name, this.maps));
    if (release !== undefined && this.remarksOn.releases)
      this.say(`release ${release}`, () => releaseRemark(release, block.writer));
    return sites;
  }

  /** A writer keeps the maps that there were when it came, since a new build may overwrite them. */
  private writerOf({ writer, releases }: Block): WriterSites {
    if (this.last?.writer === writer && this.last.releases === releases) return this.last.sites;
    const key = [writerKey(writer), ...releases].join("\n");
    const sites =
      this.writers.get(key) ??
      new WriterSites(
        this.newest(key),
        releases,
        (miss) => this.newest(miss),
        (id, verdict, choice) => this.doubt(id, verdict, choice),
      );
    // Reinserted, so that the first key is always that of the writer silent for longest.
    this.writers.delete(key);
    this.writers.set(key, sites);
    if (this.writers.size > MAX_WRITERS)
      this.writers.delete(this.writers.keys().next().value as string);
    this.last = { writer, releases, sites };
    return sites;
  }

  /** `miss` names what is wanted. */
  private newest(miss: string): Builds {
    const { reload, misses, asked } = this;
    if (!reload || asked.has(miss)) return this.builds;
    if (misses.size >= MAX_SAID) misses.clear();
    const maps = reload(misses.has(miss));
    misses.add(miss);
    asked.add(miss);
    if (maps) this.builds = new Builds(maps);
    return this.builds;
  }

  private doubt(id: number, verdict: Verdict, { missing, names }: Choice): void {
    if (verdict.doubt === "message") this.hasCollision = true;
    if (verdict.doubt === "retired names") this.say("retired names", retiredNamesRemark);
    else if (verdict.doubt !== "release") this.say(`ID ${id}`, () => doubtRemark(id, verdict));
    else this.say(`names ${names}`, () => namesRemark(missing.at(-1) ?? names.join(", ")));
  }

  private say(subject: string, create: () => Remark): void {
    if (this.said.has(subject) || this.said.size >= MAX_SAID) return;
    this.said.add(subject);
    this.remarks.push(create());
  }
}
