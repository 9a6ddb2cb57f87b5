// The maps of any number of builds, looked up by ID and by release.
//
// An ID covers all of a site but its line and column, so any map that has the ID is right about it.
// The release only picks the lines. Two things can still go wrong: two sites may have one ID by
// chance, and the IDs in maps before version 3 do not cover the names of values.

import {
  type BuildMap,
  buildsOf,
  distinctName,
  hintCount,
  type Site,
  type SiteMap,
  sameMessage,
  shortRelease,
  textOf,
} from "@mlog/format";
import type { KnownSite } from "@mlog/format/render";

export interface NamedMap {
  /** What messages call it, which is usually the file's path. */
  name: string;
  map: SiteMap;
}

interface Build extends BuildMap {
  name: string;
  /** Whether it is from a map before version 3. */
  isLegacy: boolean;
}

/** A site that a map has under some ID. */
export interface Listing {
  site: Site;
  build: Build;
  isRetired: boolean;
}

/** What the maps say of an ID. */
export interface SiteMatch {
  /** Missing if they give the ID to different messages. */
  known: KnownSite | undefined;
  /**
   * What the maps leave open. Names that are disputed, or are only another release's, are replaced by
   * positions.
   */
  ambiguity?: "message" | "retired message" | "names" | "release" | "retired names";
  /** Two listings that disagree. The second is the one that is used. */
  conflict?: [Listing, Listing];
}

/** What the releases in a block's header come to. */
export interface ReleaseMatch {
  names: readonly string[];
  /** The builds that it names, if all of them are there. Without a name, those that have none. */
  builds: Build[];
  release: string | undefined;
  /** The releases that have no map. */
  missing: string[];
}

export class Builds {
  private readonly list: Build[];
  /** The sites by their ID and JSON, so that equal sites of several builds are one object. */
  private readonly known = new Map<string, KnownSite>();

  constructor(readonly maps: readonly NamedMap[]) {
    this.list = maps.flatMap(({ name, map }) =>
      buildsOf(map).map((build, i) => ({
        ...build,
        retired: i ? undefined : map.retired,
        name: map.builds ? `${name} (${build.release ?? `build ${i + 1}`})` : name,
        isLegacy: map.version < 3,
      })),
    );
  }

  /** Returns the sites of all maps, with the retired ones. */
  sites(): Site[] {
    return this.maps.flatMap(({ map }) =>
      Object.values(map.sites).concat(Object.values(map.retired ?? {}).flat()),
    );
  }

  /** A log names the releases of its libraries too, and the application's map says which those are. */
  findRelease(names: readonly string[]): ReleaseMatch {
    const includes = ({ release, libraryReleases = [] }: Build, name: string): boolean =>
      libraryReleases.some((each) => each !== release && isNamed(each, name));
    const named = this.list.filter((build) =>
      build.release
        ? names.some((name) => isNamed(build.release, name))
        : names.every((name) => includes(build, name)),
    );
    const own = names.filter((name) => !named.some((build) => includes(build, name)));
    const chosen = named.filter(
      ({ release }) => !release || own.some((name) => isNamed(release, name)),
    );
    const mapped = own.map((name) => chosen.find(({ release }) => isNamed(release, name))?.release);
    const missing = own.filter((_, i) => !mapped[i]);
    // With a map missing, any other name may be a library's, and match an old map only by chance.
    const builds = missing.length ? [] : chosen;
    return { names, builds, release: mapped.at(-1) ?? own.at(-1), missing };
  }

  /** Returns nothing if no map has the ID. */
  findSite(id: number, releaseMatch: ReleaseMatch): SiteMatch | undefined {
    const all = this.listingsOf(id);
    const own = all.filter(
      ({ build, isRetired }) => !isRetired && releaseMatch.builds.includes(build),
    );
    const listings = own.length ? own : all;
    const used = listings.findLast(({ isRetired }) => !isRetired) ?? listings.at(-1);
    if (!used) return undefined;

    const rivals = listings.filter(({ site }) => !sameMessage(site, used.site));
    // A retired site must not make a present one unreadable, unless the log is known to be older.
    const isOlder = releaseMatch.missing.length > 0;
    const rival = rivals.find(({ isRetired }) => isOlder || isRetired === used.isRetired);
    if (rival) return { known: undefined, ambiguity: "message", conflict: [rival, used] };

    const alike = listings.filter((each) => !rivals.includes(each));
    const trusted = own.length ? alike : alike.filter((each) => provesNames(each, releaseMatch));
    const match = this.matchNames(id, trusted, used);
    if (match.ambiguity) return match;
    if (rivals.length)
      return { ...match, ambiguity: "retired message", conflict: [rivals[0], used] };
    // Nothing says whether the log is from the last build that had this ID, or from one before it.
    const isUnproven =
      used.isRetired && used.site.legacy !== undefined && !releaseMatch.names.length;
    return isUnproven && hintCount(used.site) ? { ...match, ambiguity: "retired names" } : match;
  }

  private matchNames(id: number, trusted: Listing[], used: Listing): SiteMatch {
    const named = trusted.includes(used) ? used : (trusted.at(-1) ?? used);
    const { site } = named;
    const isSure = site.fields.map(
      (name, i) =>
        i >= hintCount(site) ||
        (trusted.length > 0 && trusted.every((each) => each.site.fields[i] === name)),
    );
    const hasOneFunction = trusted.every((each) => each.site.function === site.function);
    const known = this.intern(id, {
      ...withPositions(site, isSure),
      function: trusted.length && hasOneFunction ? site.function : "",
    });
    if (!isSure.includes(false)) return { known };
    const other = trusted.find((each) => each.site.fields.join() !== site.fields.join());
    return other
      ? { known, ambiguity: "names", conflict: [other, named] }
      : { known, ambiguity: "release" };
  }

  private listingsOf(id: number): Listing[] {
    return this.list.flatMap((build) => [
      ...[build.retired?.[id] ?? []].flat().map((site) => ({ site, build, isRetired: true })),
      ...(id in build.sites ? [{ site: build.sites[id], build, isRetired: false }] : []),
    ]);
  }

  private intern(id: number, site: Site): KnownSite {
    const key = id + JSON.stringify(site);
    const known = this.known.get(key) ?? { site, text: textOf(site) };
    this.known.set(key, known);
    return known;
  }
}

/** Where the ID does not cover the names, they hold only for the release whose map had them. */
function provesNames({ site, build }: Listing, { names, missing }: ReleaseMatch): boolean {
  const release = build.isLegacy ? (build.release ?? "") : site.legacy;
  if (release === undefined || !names.length) return true;
  // An earlier name may be a library's, and equal that release only by chance.
  return release ? isNamed(release, names[names.length - 1]) : !missing.length;
}

/** Whether a block's `name` stands for this release. */
function isNamed(release: string | undefined, name: string): boolean {
  return release !== undefined && (release === name || shortRelease(release) === name);
}

function withPositions(site: Site, isSure: boolean[]): Site {
  const taken = new Set(site.fields.filter((_, i) => isSure[i]));
  const fields = site.fields.map((name, i) =>
    isSure[i] ? name : distinctName(`value${i + 1}`, taken),
  );
  return { ...site, fields };
}
