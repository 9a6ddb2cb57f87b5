import { MAP_FORMAT, MAP_VERSION, type Site, type SiteMap } from "@mlog/runtime/format";
import { BuildError } from "../common/diagnostic.js";
import { siteKey } from "../sites/id.js";

export type Sites = ReadonlyMap<number, Site>;

/** What a map holds beside its sites. */
export type MapHead = Pick<SiteMap, "release" | "libraryReleases" | "builds">;

/** Sites by ID, on their way into a map. */
export class SiteTable {
  readonly sites = new Map<number, Site>();
  head: MapHead = {};

  /** The first of two entries for one site wins. Throws if the ID stands for another site. */
  add(id: number, site: Site): void {
    const other = this.sites.get(id);
    if (!other) this.sites.set(id, site);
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

  isLike(other: Sites): boolean {
    if (other.size !== this.sites.size) return false;
    return [...other].every(([id, site]) => {
      const own = this.sites.get(id);
      return own && siteText(own) === siteText(site);
    });
  }

  /** The map's text: one site on each line, in the order of the source, so that diffs are small. */
  toText(): string {
    const lines: Line[] = [];
    for (const [id, site] of this.sites) lines.push(lineOf(id, site));
    lines.sort(compareLines);
    // The lowest that holds these sites, so that an upgrade alone changes no committed map.
    const version = lines.some(({ site }) => site.named) ? MAP_VERSION : 1;
    const { release, libraryReleases, builds } = this.head;
    const parts = Object.entries({ format: MAP_FORMAT, version, release, libraryReleases })
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => `"${key}": ${JSON.stringify(value)}`);
    parts.push(`"sites": {${lines.map(({ text }) => text).join(",")}\n  }`);
    if (builds) {
      const texts = builds.map((build) => `\n    ${JSON.stringify(build)}`);
      parts.push(`"builds": [${texts.join(",")}\n  ]`);
    }
    return `{\n  ${parts.join(",\n  ")}\n}\n`;
  }
}

const KEYS = "text level tag package file line column function fields named spread".split(" ");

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
