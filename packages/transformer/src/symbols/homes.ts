import { dirname, join } from "node:path";
import { configsIn, filesSeenBy } from "./configs.js";

export const SYMBOLS_FILE = "mlog-symbols.d.ts";

/** Where a source file's symbols are declared, and the configuration that compiles them. */
export interface Home {
  path: string;
  config: string;
}

/** Every place that could hold the symbols of a file, from the project's folder down to the file's. */
export function placesFor(root: string, source: string): string[] {
  const folder = dirname(source);
  const outer = folder === root || folder === source ? [] : placesFor(root, folder);
  return [...outer, join(folder, SYMBOLS_FILE)];
}

/**
 * Gives each source the highest place that the most configurations see: `src` for
 * `"include": ["src"]`. A source that has no configuration has no home.
 */
export function findHomes(root: string, sources: string[]): Map<string, Home> {
  const places = [...new Set(sources.flatMap((source) => placesFor(root, source)))];
  const own = new Map(places.map((place) => [place, configsIn(dirname(place))]));
  const outer = configsIn(root).length ? [] : configsAbove(root);
  const seen = new Map(
    [...outer, ...[...own.values()].flat()].map((config) => [config, filesSeenBy(config, places)]),
  );

  const homes = new Map<string, Home>();
  for (const source of sources) {
    const candidates = placesFor(root, source);
    const nearestFirst = candidates.toReversed().flatMap((place) => own.get(place) ?? []);
    const [best] = candidates
      .map((path) => ({
        path,
        configs: [...nearestFirst, ...outer].filter((config) => seen.get(config)?.has(path)),
      }))
      .sort((a, b) => b.configs.length - a.configs.length);
    const [nearest] = nearestFirst;
    if (best.configs.length) homes.set(source, { path: best.path, config: best.configs[0] });
    // A configuration that lists its files one by one has to list this one too.
    else if (nearest)
      homes.set(source, { path: join(dirname(nearest), SYMBOLS_FILE), config: nearest });
  }
  return homes;
}

/** A monorepo may have one configuration for all its packages. */
function configsAbove(folder: string): string[] {
  const parent = dirname(folder);
  if (parent === folder) return [];
  const configs = configsIn(parent);
  return configs.length ? configs : configsAbove(parent);
}
