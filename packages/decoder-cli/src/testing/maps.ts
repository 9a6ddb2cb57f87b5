import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { decodeText, MAP_FILE } from "@mlog/runtime/format";
import { MapFiles, versionOf } from "../input/node/map-files.js";
import { Catalog } from "../model/catalog.js";

let latest: { version: string; catalog: Catalog } | undefined;

/** Where builds put the map of the nearest package at or above `folder`. */
export function projectMap(folder = process.cwd()): string {
  const manifest = join(folder, "package.json");
  if (existsSync(manifest)) {
    const { mlog } = JSON.parse(decodeText(readFileSync(manifest), manifest));
    return resolve(folder, mlog?.map ?? MAP_FILE);
  }
  return dirname(folder) === folder ? resolve(MAP_FILE) : projectMap(dirname(folder));
}

/** The maps are read again only when they have changed, since a large one takes longer than a test. */
export function catalogOf(paths: string[], mayBeMissing: boolean): Catalog {
  const version = JSON.stringify(paths.map((path) => [resolve(path), versionOf(path)]));
  const present = mayBeMissing ? paths.filter((path) => existsSync(path)) : paths;
  if (latest?.version !== version || !present.every((path) => existsSync(path)))
    latest = { version, catalog: new Catalog(new MapFiles(present).read()) };
  return latest.catalog;
}
