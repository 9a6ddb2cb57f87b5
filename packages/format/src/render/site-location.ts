import type { Site } from "../map/map.js";

/** `file:line`, or nothing if that is not known, as for the C library's sites. */
export function siteLocation(site: Site | undefined): string {
  return site?.file ? `${site.file}:${site.line}` : "";
}
