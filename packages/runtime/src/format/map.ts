import type { Level } from "./levels.js";

export const MAP_FILE = "mlog.map.json";
export const MAP_FORMAT = "mlog-map";
export const MAP_VERSION = 1;

/** One log statement. */
export interface Site {
  /** Literal if `fields` is empty; otherwise it has one printf hint for each field. */
  text: string;
  level: Level;
  tag: string;
  /** The name in the nearest package.json that has one, or "". */
  package: string;
  /** A POSIX path, relative to the package. */
  file: string;
  line: number;
  column: number;
  /** The enclosing function, or "" at the top level. */
  function: string;
  /** A distinct name for each value. */
  fields: string[];
}

/** The contents of mlog.map.json. */
export interface SiteMap {
  format: typeof MAP_FORMAT;
  version: typeof MAP_VERSION;
  /** By ID, in decimal. */
  sites: Record<string, Site>;
}
