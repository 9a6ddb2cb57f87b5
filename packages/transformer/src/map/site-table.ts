import { MAP_FORMAT, MAP_VERSION, type Site, type SiteMap, sameMessage } from "@mlog/format";
import { BuildError } from "../common/diagnostic.js";
import { siteKey } from "../sites/id.js";

export type Sites = ReadonlyMap<number, Site>;

/** Several may have one ID. */
export type Retired = readonly (readonly [id: number, site: Site])[];

/** What a map holds beside its sites. */
export type MapHead = Pick<SiteMap, "release" | "libraryReleases" | "builds">;

/** Sites by ID, on their way into a map. */
export class SiteTable {
  readonly sites = new Map<number, Site>();
  head: MapHead = {};
  private readonly retiredById = new Map<number, Site[]>();

  /** The first of two entries for one site wins. Throws if the ID stands for another site. */
  add(id: number, site: Site): void {
    const other = this.sites.get(id);
    if (!other) this.sites.set(id, site);
    // Two versions of a library that was built before IDs covered names.
    else if (site.legacy !== undefined && sameMessage(other, site)) this.retire(id, site);
    else if (siteKey(other) !== siteKey(site)) {
      throw new BuildError(
        [
          `two sites hash to the same ID, ${id}:`,
          `  ${describeSite(other)}`,
          `  ${describeSite(site)}`,
          "  Change the text of either, if only by one character.",
        ].join("\n"),
      );
    }
  }

  /** Keeps a site of an earlier build, unless the table has it. Add all present sites first. */
  retire(id: number, site: Site): void {
    const present = this.sites.get(id);
    const others = this.retiredById.get(id) ?? [];
    const isEqual = (other: Site): boolean => other === site || siteKey(other) === siteKey(site);
    if (!(present && isEqual(present)) && !others.some(isEqual))
      this.retiredById.set(id, [...others, site]);
  }

  get retired(): Retired {
    return [...this.retiredById].flatMap(([id, sites]) => sites.map((site) => [id, site] as const));
  }

  isLike(other: Sites): boolean {
    if (other.size !== this.sites.size) return false;
    return [...other].every(([id, site]) => {
      const own = this.sites.get(id);
      return own && siteText(own) === siteText(site);
    });
  }

  /** The map's text: one site on each line, in the order of the source, so that diffs are small. */
  toText(): string {
    const { release, libraryReleases, builds } = this.head;
    const parts = Object.entries({
      format: MAP_FORMAT,
      version: MAP_VERSION,
      release,
      libraryReleases,
    })
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => `"${key}": ${JSON.stringify(value)}`);
    parts.push(`"sites": ${listText([...this.sites].map(([id, site]) => lineOf(id, site)))}`);
    if (this.retiredById.size)
      parts.push(`"retired": ${listText([...this.retiredById].map(retiredLine))}`);
    if (builds) {
      const texts = builds.map((build) => `\n    ${JSON.stringify(build)}`);
      parts.push(`"builds": [${texts.join(",")}\n  ]`);
    }
    return `{\n  ${parts.join(",\n  ")}\n}\n`;
  }
}

const KEYS = "text level tag package file line column function fields named spread legacy".split(
  " ",
);

interface Line {
  id: number;
  site: Site;
  text: string;
}

/** A watcher writes the same sites again and again. */
const knownLines = new WeakMap<Site, Line>();

function lineOf(id: number, site: Site): Line {
  const known = knownLines.get(site);
  if (known?.id === id) return known;
  const line = { id, site, text: `\n    "${id}": ${siteText(site)}` };
  knownLines.set(site, line);
  return line;
}

function retiredLine([id, sites]: [number, Site[]]): Line {
  if (sites.length === 1) return lineOf(id, sites[0]);
  return { id, site: sites[0], text: `\n    "${id}": [${sites.map(siteText)}]` };
}

function listText(lines: Line[]): string {
  return `{${lines.sort(compareLines).map(({ text }) => text)}\n  }`;
}

function compareLines({ id, site: a }: Line, { id: other, site: b }: Line): number {
  const byFile = compare(a.package, b.package) || compare(a.file, b.file);
  return byFile || a.line - b.line || a.column - b.column || id - other;
}

/** The same text whatever order the properties were read in. */
export function siteText(site: Site): string {
  return JSON.stringify(site, KEYS);
}

export function describeSite(site: Site): string {
  const owner = site.package ? ` (${site.package})` : "";
  return `${site.file}:${site.line}:${site.column}${owner}: ${JSON.stringify(site.text)}`;
}

/** By code unit, which is the same in every locale. */
function compare(a: string, b: string): number {
  return a === b ? 0 : a < b ? -1 : 1;
}
