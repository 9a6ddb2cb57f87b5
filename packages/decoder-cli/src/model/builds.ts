// The maps of any number of builds, looked up by ID and by release. A set of builds is a mask of bits.

import {
  type BuildMap,
  buildsOf,
  distinctName,
  hintCount,
  type ParsedText,
  type Site,
  type SiteMap,
  sameMessage,
  shortRelease,
  textOf,
} from "@mlog/runtime/format";

export interface NamedMap {
  /** What messages call it, which is usually the file's path. */
  name: string;
  map: SiteMap;
}

export interface KnownSite {
  site: Site;
  text: ParsedText;
}

/** What some builds say of an ID. */
export interface Verdict {
  /** Missing if they give the ID to different messages. */
  known: KnownSite | undefined;
  /** What they disagree about. Names that are in doubt are replaced by positions. */
  doubt?: "message" | "names" | "place";
  /** Two builds that disagree, and their sites. The second gives the place. */
  witnesses?: [name: string, site: Site][];
}

/** What the releases in a block's header come to. */
export interface Choice {
  /** The builds that may have written it, and those that can add sites which these lack. */
  builds: bigint;
  spare: bigint;
  /** Whether they are rivals, of which only one wrote it, and not the parts of one program. */
  areRivals: boolean;
  release: string | undefined;
  /** The releases that have no map. */
  missing: string[];
}

interface Build extends BuildMap {
  name: string;
}

export class Builds {
  private readonly list: Build[];
  private readonly holders = new Map<number, bigint>();
  private readonly verdicts = new Map<string, Verdict>();
  /** The sites by their ID and JSON, so that equal sites of several builds are one object. */
  private readonly known = new Map<string, KnownSite>();

  constructor(readonly maps: readonly NamedMap[]) {
    this.list = maps.flatMap(({ name, map }) =>
      buildsOf(map).map((build, i) => ({
        ...build,
        name: map.builds ? `${name} (${build.release ?? `build ${i + 1}`})` : name,
      })),
    );
  }

  /** Returns one site for each ID. */
  sites(): Site[] {
    if (this.maps.length === 1) return Object.values(this.maps[0].map.sites);
    return [...new Map(this.maps.flatMap(({ map }) => Object.entries(map.sites))).values()];
  }

  /** The builds that list this ID. */
  holding(id: number): bigint {
    let holders = this.holders.get(id);
    if (holders === undefined) {
      holders = this.where(({ sites }) => id in sites);
      if (holders) this.holders.set(id, holders);
    }
    return holders;
  }

  /** A log names the releases of its libraries too, and the application's map says which those are. */
  choose(names: readonly string[]): Choice {
    if (!names.length)
      return {
        builds: this.where(() => true),
        spare: 0n,
        areRivals: true,
        release: undefined,
        missing: [],
      };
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
    const isSure = chosen.length > 0 && missing.length === 0;
    return {
      builds: isSure ? this.where((build) => chosen.includes(build)) : 0n,
      spare: isSure ? this.where(({ release }) => !release) : 0n,
      areRivals: own.length < 2,
      release: mapped.at(-1) ?? own.at(-1),
      missing,
    };
  }

  /**
   * `builds` all list the ID. If they are `foreign`, none of them wrote the log. The ID then still
   * proves the text, but not the names of its values.
   */
  judge(id: number, builds: bigint, isForeign: boolean): Verdict {
    const key = `${id} ${builds} ${isForeign}`;
    let verdict = this.verdicts.get(key);
    if (!verdict) {
      const sites = this.list
        .filter((_, i) => (builds >> BigInt(i)) & 1n)
        .map(({ name, sites }): [string, Site] => [name, sites[id]]);
      verdict = this.compare(id, sites, isForeign);
      this.verdicts.set(key, verdict);
    }
    return verdict;
  }

  private compare(id: number, sites: [string, Site][], isForeign: boolean): Verdict {
    const last = sites[sites.length - 1];
    const [, site] = last;
    const other = sites.find(([, each]) => !sameMessage(each, site));
    if (other) return { known: undefined, doubt: "message", witnesses: [other, last] };
    const isDisputed = (i: number, each: Site): boolean =>
      i < hintCount(site) && each.fields[i] !== site.fields[i];
    const isSure = site.fields.map((_, i) =>
      isForeign ? i >= hintCount(site) : !sites.some(([, each]) => isDisputed(i, each)),
    );
    const known = this.intern(id, isSure.includes(false) ? withPositions(site, isSure) : site);
    if (isForeign) return { known };
    const renamed = sites.find(([, each]) => each.fields.some((_, i) => isDisputed(i, each)));
    if (renamed) return { known, doubt: "names", witnesses: [renamed, last] };
    const moved = sites.find(([, each]) => placeOf(each) !== placeOf(site));
    return moved ? { known, doubt: "place", witnesses: [moved, last] } : { known };
  }

  private intern(id: number, site: Site): KnownSite {
    const key = id + JSON.stringify(site);
    const known = this.known.get(key) ?? { site, text: textOf(site) };
    this.known.set(key, known);
    return known;
  }

  private where(test: (build: Build) => boolean): bigint {
    return this.list.reduce((all, build, i) => (test(build) ? all | (1n << BigInt(i)) : all), 0n);
  }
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

function placeOf(site: Site): string {
  return `${site.package} ${site.file} ${site.line} ${site.function}`;
}
