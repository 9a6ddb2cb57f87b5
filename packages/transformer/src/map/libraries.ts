import { existsSync } from "node:fs";
import { join } from "node:path";
import { MAP_FILE, type Site } from "@mlog/format";
import { dependenciesOf } from "../files/dependencies.js";
import type { Package } from "../files/packages.js";
import { type MapText, readMapText } from "./map-file.js";

/** The sites in the maps that the project's dependencies ship, at any depth. */
export function librarySites(root: Package): [number, Site][] {
  return libraryMaps(root).flatMap(({ sites }) => [...sites]);
}

/** The releases that those maps name, if any do. */
export function libraryReleases(root: Package): string[] | undefined {
  const names = libraryMaps(root).flatMap(({ head }) => [
    head.release ?? [],
    head.libraryReleases ?? [],
  ]);
  const distinct = [...new Set(names.flat())].sort();
  return distinct.length ? distinct : undefined;
}

function libraryMaps(root: Package): MapText[] {
  return dependenciesOf(root).map(mapFileOf).filter(existsSync).map(readMapText);
}

export function mapFileOf({ folder, manifest }: Package): string {
  const map = (manifest.mlog as { map?: unknown } | undefined)?.map;
  return join(folder, typeof map === "string" ? map : MAP_FILE);
}
