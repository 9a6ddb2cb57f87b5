import {
  type ParsedText,
  type Site,
  type SiteMap,
  sameMessage,
  textOf,
} from "@mlog/runtime/format";
import { InputError } from "./entries.js";

export interface NamedMap {
  /** For messages: usually the file's path. */
  name: string;
  map: SiteMap;
}

export interface KnownSite {
  site: Site;
  text: ParsedText;
}

/** The sites of any number of maps, by ID. */
export class Catalog {
  private readonly sources = new Map<number, { site: Site; name: string }>();
  private readonly known = new Map<number, KnownSite>();

  /** Where maps list one site at different lines, the last one wins. */
  constructor(readonly maps: readonly NamedMap[]) {
    for (const { name, map } of maps) {
      for (const [id, site] of Object.entries(map.sites)) {
        const other = this.sources.get(Number(id));
        if (other && !sameMessage(other.site, site)) {
          throw new InputError(
            `two maps disagree about ID ${id}: ${describe(other.name, other.site)}, but ${describe(name, site)}; pass only the map of the build that wrote the log`,
          );
        }
        this.sources.set(Number(id), { site, name });
      }
    }
  }

  get(id: number): KnownSite | undefined {
    let known = this.known.get(id);
    const site = known ? undefined : this.sources.get(id)?.site;
    if (site) {
      known = { site, text: textOf(site) };
      this.known.set(id, known);
    }
    return known;
  }

  sites(): Site[] {
    return [...this.sources.values()].map(({ site }) => site);
  }
}

function describe(name: string, { level, tag, text, file, line }: Site): string {
  return `${name} has ${level} ${tag} ${JSON.stringify(text)} (${file}:${line})`;
}
