import { MAP_FORMAT, MAP_VERSION, type Site } from "@mlog/runtime/format";
import { BuildError } from "../common/diagnostic.js";
import { siteKey } from "../sites/id.js";

export type Sites = ReadonlyMap<number, Site>;

/** Sites by ID, on their way into a map. */
export class SiteTable {
  readonly sites = new Map<number, Site>();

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

  /** The map's text: one site on each line, in the order of the source, so that diffs are small. */
  toText(): string {
    const lines = [...this.sites]
      .sort(
        ([aId, a], [bId, b]) =>
          compare(a.package, b.package) ||
          compare(a.file, b.file) ||
          a.line - b.line ||
          a.column - b.column ||
          aId - bId,
      )
      .map(([id, site]) => `\n    "${id}": ${siteText(site)}`);
    // The lowest that holds these sites, so that an upgrade alone changes no committed map.
    const version = [...this.sites.values()].some((site) => site.named) ? MAP_VERSION : 1;
    const head = `"format": "${MAP_FORMAT}",\n  "version": ${version}`;
    return `{\n  ${head},\n  "sites": {${lines.join(",")}\n  }\n}\n`;
  }
}

const KEYS = "text level tag package file line column function fields named spread".split(" ");

/** A watcher writes the same sites again and again. */
const texts = new WeakMap<Site, string>();

/** The same text whatever order the properties were read in. */
export function siteText(site: Site): string {
  let text = texts.get(site);
  if (!text) {
    text = JSON.stringify(site, KEYS);
    texts.set(site, text);
  }
  return text;
}

export function describeSite(site: Site): string {
  const owner = site.package ? ` (${site.package})` : "";
  return `${site.file}:${site.line}:${site.column}${owner}: ${JSON.stringify(site.text)}`;
}

/** By code unit, which is the same in every locale. */
function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
