import type { Level } from "../wire/levels.js";
import { type ParsedText, parseText } from "./hints.js";

export const MAP_FILE = "mlog.map.json";
export const MAP_FORMAT = "mlog-map";
/** The newest. Version 2 added named fields, and version 3 retired sites and IDs that cover names. */
export const MAP_VERSION = 3;

/** One log statement, as the map describes it. */
export interface Site {
  /** The message, with a printf hint for each value that is not `named`. Without any, it is literal. */
  text: string;
  /** The level of its macro. */
  level: Level;
  /** The nearest `MLOG_TAG`, or `Global`. */
  tag: string;
  /** The name in the nearest package.json that has one, or "". */
  package: string;
  /** A POSIX path, relative to the package. */
  file: string;
  /** The line on which the call starts, counted from 1. */
  line: number;
  /** The column in which the call starts, counted from 1. */
  column: number;
  /** The enclosing function, or "" at the top level. */
  function: string;
  /** A distinct name for each value. */
  fields: string[];
  /** How many of the last values are named fields, which stand beside the text and not in it. */
  named?: number;
  /** Set if the only named value is an object, whose entries are the named fields. */
  spread?: true;
  /**
   * Set if the site is from a map before version 3, so that its ID does not cover its function and
   * the names of its values. It is that map's release, or "".
   */
  legacy?: string;
}

/** What a map says of one build. */
export interface BuildMap {
  /** The build option `release`. */
  release?: string;
  /** The releases of the libraries whose sites it has, since a log names those too. */
  libraryReleases?: string[];
  /** The sites, by their IDs in decimal. */
  sites: Record<string, Site>;
  /** The sites that only earlier builds had. Where several have one ID, they are in a list. */
  retired?: Record<string, Site | Site[]>;
}

/** The contents of mlog.map.json. */
export interface SiteMap extends BuildMap {
  /** Marks the file as a map. */
  format: typeof MAP_FORMAT;
  /** The version of the map's format. Builds write the newest. */
  version: 1 | 2 | 3;
  /** The maps that `mlog merge` has joined. Each lists all its IDs, with what differs from `sites`. */
  builds?: (Omit<BuildMap, "sites" | "retired"> & { sites: Record<string, Partial<Site>> })[];
}

/** The map's own build, or those that it was merged from. */
export function buildsOf(map: Omit<SiteMap, "format" | "version">): BuildMap[] {
  return (
    map.builds?.map((build) => {
      const sites: BuildMap["sites"] = {};
      for (const [id, own] of Object.entries(build.sites)) {
        // With a text, it is another site altogether.
        if (own.text !== undefined) sites[id] = own as Site;
        else sites[id] = Object.keys(own).length ? { ...map.sites[id], ...own } : map.sites[id];
      }
      return { ...build, sites };
    }) ?? [map]
  );
}

/** How many of a site's values its text holds. */
export function hintCount({ fields, named = 0 }: Site): number {
  return fields.length - named;
}

/** The keys of a site's named fields, which are as much a part of its message as its text. */
export function namedKeys(site: Site): string[] | "spread" | undefined {
  if (site.spread) return "spread";
  return site.named ? site.fields.slice(hintCount(site)) : undefined;
}

export function textOf(site: Site): ParsedText {
  return hintCount(site)
    ? parseText(site.text)
    : { parts: [site.text], hints: [], stray: undefined };
}

/**
 * `wanted`, or else the first of `wanted_2`, `wanted_3` and so on that is free. It is then taken.
 *
 * @internal A program that is compiled for ES5 reads this file's types, and knows no `Set`.
 */
export function distinctName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let n = 2; taken.has(name); n++) name = `${wanted}_${n}`;
  taken.add(name);
  return name;
}
