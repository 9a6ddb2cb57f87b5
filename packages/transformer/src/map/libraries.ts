import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { MAP_FILE, type Site } from "@mlog/runtime/format";
import type { Options } from "../project/options.js";
import { type Package, readPackage, realPath } from "../project/packages.js";
import { isVisible } from "../project/permissions.js";
import { readMapFile } from "./map-file.js";

/** The maps of each project's libraries. Finding them reads every installed package.json. */
const mapsByRoot = new WeakMap<Package, string[]>();

/** The sites in the maps that the project's dependencies ship, at any depth. */
export function librarySites(root: Package): [number, Site][] {
  const maps = mapsByRoot.get(root) ?? findMaps(root);
  mapsByRoot.set(root, maps);
  return maps
    .filter(existsSync)
    .flatMap((file) => Object.entries(readMapFile(file)))
    .map(([id, site]) => [Number(id), site]);
}

function findMaps(root: Package): string[] {
  const found = new Map([[root.folder, root]]);
  for (const owner of found.values()) {
    const { dependencies, optionalDependencies, peerDependencies, devDependencies } =
      owner.manifest;
    // A bundled application often lists everything under devDependencies.
    const names = {
      ...dependencies,
      ...optionalDependencies,
      ...peerDependencies,
      ...(owner === root && devDependencies),
    };
    for (const name of Object.keys(names)) {
      const folder = findInstalled(owner.folder, name);
      const dependency = folder && !found.has(folder) && readPackage(folder);
      if (dependency) found.set(dependency.folder, dependency);
    }
  }
  found.delete(root.folder);
  return [...found.values()].map(({ folder, manifest }) => {
    const map = (manifest.mlog as Options | undefined)?.map;
    return join(folder, typeof map === "string" ? map : MAP_FILE);
  });
}

function findInstalled(from: string, name: string): string | undefined {
  const folder = join(from, "node_modules", name);
  if (isVisible(folder)) return realPath(folder);
  return dirname(from) === from ? undefined : findInstalled(dirname(from), name);
}
