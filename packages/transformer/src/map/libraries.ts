import { existsSync } from "node:fs";
import { join } from "node:path";
import { MAP_FILE, type Site } from "@mlog/runtime/format";
import { dependenciesOf } from "../files/dependencies.js";
import type { Package } from "../files/packages.js";
import { readMapFile } from "./map-file.js";

/** The sites in the maps that the project's dependencies ship, at any depth. */
export function librarySites(root: Package): [number, Site][] {
  return dependenciesOf(root)
    .map(mapFileOf)
    .filter(existsSync)
    .flatMap((file) => [...readMapFile(file)]);
}

export function mapFileOf({ folder, manifest }: Package): string {
  const map = (manifest.mlog as { map?: unknown } | undefined)?.map;
  return join(folder, typeof map === "string" ? map : MAP_FILE);
}
