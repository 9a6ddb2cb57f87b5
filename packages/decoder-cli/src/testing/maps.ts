import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { MapFiles, versionOf } from "../input/node/map-files.js";
import { Catalog } from "../model/catalog.js";

let latest: { version: string; catalog: Catalog } | undefined;

/** The maps are read again only when they have changed, since a large one takes longer than a test. */
export function catalogOf(paths: string[], mayBeMissing: boolean): Catalog {
  const version = JSON.stringify(paths.map((path) => [resolve(path), versionOf(path)]));
  const present = mayBeMissing ? paths.filter((path) => existsSync(path)) : paths;
  if (latest?.version !== version || !present.every((path) => existsSync(path)))
    latest = { version, catalog: new Catalog(new MapFiles(present).read()) };
  return latest.catalog;
}
