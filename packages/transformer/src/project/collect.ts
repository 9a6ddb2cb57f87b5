import { existsSync } from "node:fs";
import { join } from "node:path";
import { dependenciesOf, isLinked } from "../files/dependencies.js";
import type { Package } from "../files/packages.js";
import { librarySites } from "../map/libraries.js";
import type { MapText } from "../map/map-file.js";
import { SiteTable } from "../map/site-table.js";
import type { FileName, Summary } from "./seen-files.js";

/**
 * The sites of the `seen` files and of the project's libraries, and of `earlier` ones those in files
 * that still exist and were not seen: another build may share the map. The other earlier ones are retired.
 * `reached` are other packages whose files the project imports.
 */
export function collectSites(
  root: Package,
  seen: Summary[],
  reached: Package[],
  earlier: MapText,
): SiteTable {
  const table = new SiteTable();
  for (const { sites } of seen) for (const [id, site] of sites) table.add(id, site);
  const libraries = librarySites(root);
  for (const [id, site] of libraries) table.add(id, site);

  const shipped = new Set(libraries.map(([, site]) => keyOf(site)));
  const seenNames = new Set(seen.map(({ name }) => keyOf(name)));
  const installed = new Map<string, Package[]>();
  for (const each of [root, ...dependenciesOf(root), ...reached]) {
    installed.set(each.name, [...(installed.get(each.name) ?? []), each]);
  }
  for (const [id, site] of earlier.sites) {
    if (table.sites.has(id)) continue;
    const [owner, ...others] = installed.get(site.package) ?? [];
    // This build may have seen one version of a library, and another build the other.
    const isAmbiguous = others.length > 0 && owner !== root;
    if (shipped.has(keyOf(site)) || (seenNames.has(keyOf(site)) && !isAmbiguous)) continue;
    const isGone =
      owner && (owner === root || isLinked(owner)) && !existsSync(join(owner.folder, site.file));
    if (!isGone) table.add(id, site);
  }
  for (const [id, site] of [...earlier.retired, ...earlier.sites]) table.retire(id, site);
  return table;
}

function keyOf(name: FileName): string {
  return `${name.package}\0${name.file}`;
}
