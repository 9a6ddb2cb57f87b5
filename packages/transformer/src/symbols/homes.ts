import { dirname, join } from "node:path";
import { listFolder } from "../files/sources.js";
import { configsIn, filesSeenBy } from "./configs.js";

export const SYMBOLS_FILE = "mlog-symbols.d.ts";

/** Where a source file's symbols are declared, and the configuration that compiles them. */
export interface Home {
  path: string;
  config: string;
}

/** Every place that could hold the symbols of a folder's files, from the project's folder down to it. */
export function placesFor(root: string, folder: string): string[] {
  const parent = dirname(folder);
  const outer = folder === root || parent === folder ? [] : placesFor(root, parent);
  return [...outer, join(folder, SYMBOLS_FILE)];
}

/**
 * Gives the sources in each folder the highest place that the most configurations see: `src` for
 * `"include": ["src"]`. A folder that has no configuration has no home.
 */
export function findHomes(root: string, folders: string[]): Map<string, Home> {
  const places = [...new Set(folders.flatMap((folder) => placesFor(root, folder)))];
  const own = new Map(places.map((place) => [place, configsIn(dirname(place))]));
  const outer = configsIn(root).length ? [] : configsAbove(root);
  const seen = new Map(
    [...outer, ...[...own.values()].flat()].map((config) => [config, filesSeenBy(config, places)]),
  );

  const homes = new Map<string, Home>();
  for (const folder of folders) {
    const candidates = placesFor(root, folder);
    const nearestFirst = candidates.toReversed().flatMap((place) => own.get(place) ?? []);
    const [best] = candidates
      .map((path) => ({
        path,
        configs: [...nearestFirst, ...outer].filter((config) => seen.get(config)?.has(path)),
      }))
      .sort((a, b) => b.configs.length - a.configs.length);
    const [nearest] = nearestFirst;
    if (best.configs.length) homes.set(folder, { path: best.path, config: best.configs[0] });
    // A configuration that lists its files one by one has to list this one too.
    else if (nearest)
      homes.set(folder, { path: join(dirname(nearest), SYMBOLS_FILE), config: nearest });
  }
  return homes;
}

/**
 * The home that a project without a configuration is about to have. The first build of Next.js
 * writes a tsconfig.json after it has compiled, and then checks types.
 */
export function comingHome(root: string, sources: string[]): Home | undefined {
  const isNext = listFolder(root).some(({ name }) => name.startsWith("next.config."));
  if (!isNext || configsIn(root).length || !sources.some((path) => /\.tsx?$/.test(path)))
    return undefined;
  return { path: join(root, SYMBOLS_FILE), config: join(root, "tsconfig.json") };
}

/** A monorepo may have one configuration for all its packages. */
function configsAbove(folder: string): string[] {
  const parent = dirname(folder);
  if (parent === folder) return [];
  const configs = configsIn(parent);
  return configs.length ? configs : configsAbove(parent);
}
