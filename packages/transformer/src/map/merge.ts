// A merged map decodes like the folder of the maps that went into it.

import { type BuildMap, buildsOf, type Site, type SiteMap, sameMessage } from "@mlog/format";
import { siteKey } from "../sites/id.js";
import type { MapText } from "./map-file.js";
import { describeSite, type Sites, SiteTable, siteText } from "./site-table.js";

type ListedBuild = NonNullable<SiteMap["builds"]>[number];

/** Where maps list one ID, the last one gives the entry of `sites`. */
export function mergeMaps(
  maps: (MapText & { name: string })[],
  warn: (message: string) => void,
): SiteTable {
  const table = new SiteTable();
  const sources = new Map<number, string>();
  let isDisputed = false;
  for (const { name, sites } of maps) {
    for (const [id, site] of sites) {
      const other = table.sites.get(id) ?? site;
      const collides = !sameMessage(other, site);
      if (collides) {
        warn(
          [
            `two maps give the ID ${id} to different sites:`,
            `  ${sources.get(id)} has ${describeSite(other)}`,
            `  ${name} has ${describeSite(site)}`,
            "  The merged map keeps both. The decoder says so if it cannot tell which one a log means.",
          ].join("\n"),
        );
      }
      isDisputed ||= siteKey(other) !== siteKey(site);
      table.sites.set(id, site);
      sources.set(id, name);
    }
  }
  for (const { retired } of maps) for (const [id, site] of retired) table.retire(id, site);
  if (!isDisputed && maps.every(({ head }) => !Object.values(head).some(Boolean))) return table;
  const builds = maps
    .flatMap(({ head, sites }) => buildsOf({ ...head, sites: Object.fromEntries(sites) }))
    .map((build) => listed(build, table.sites));
  // Merging a map again changes nothing.
  table.head.builds = [...new Map(builds.map((build) => [JSON.stringify(build), build])).values()];
  return table;
}

function listed({ release, libraryReleases, sites }: BuildMap, merged: Sites): ListedBuild {
  const entries = Object.entries(sites).map(([id, site]) => [
    id,
    difference(site, merged.get(Number(id)) ?? site),
  ]);
  return { release, libraryReleases, sites: Object.fromEntries(entries) };
}

function difference(site: Site, merged: Site): Partial<Site> {
  if (site === merged) return {};
  const whole: Site = JSON.parse(siteText(site));
  if (!sameMessage(site, merged)) return whole;
  return Object.fromEntries(
    Object.entries(whole).filter(
      ([key, value]) => JSON.stringify(value) !== JSON.stringify(merged[key as keyof Site]),
    ),
  );
}
