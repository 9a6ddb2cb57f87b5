// Finds the libraries whose code logs with IDs that no map explains.

import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { declaresMlog, dependenciesOf } from "../files/dependencies.js";
import type { Package } from "../files/packages.js";
import { listFolder, readText } from "../files/sources.js";
import { count } from "../sites/message.js";
import { mapFileOf } from "./libraries.js";
import type { MapText } from "./map-file.js";

export interface UnmappedLibrary {
  library: Package;
  message: string;
}

/** An emitted call, as in `$on[0] & 4 && $2(123, 2, a, b)`, under any names that a minifier gives. */
const EMITTED_CALL =
  /\]\s*&\s*(\d+)\)?\s*&&\s*[\w$.,()|&\s]{1,80}?\(\s*(\d[\da-fx]*),\s*([0-6])\s*[,)]/g;

/** IDs are hashes. A small number in that place belongs to other code. */
const SMALLEST_LIKELY_ID = 65536;

/** The dependencies that may have been built with MLOG. */
export function loggingLibraries(root: Package): Package[] {
  return dependenciesOf(root).filter((each) => declaresMlog(each) || existsSync(mapFileOf(each)));
}

export function findUnmapped(
  libraries: Package[],
  { sites, retired }: Pick<MapText, "sites" | "retired">,
): UnmappedLibrary[] {
  if (!libraries.length) return [];
  const known = new Set([...sites.keys(), ...retired.map(([id]) => id)]);
  return libraries.flatMap((library) => {
    const mapFile = mapFileOf(library);
    const hasMap = existsSync(mapFile);
    const unknown = new Set(emittedIds(library.folder).filter((id) => !known.has(id)));
    if (unknown.size === 0) return [];
    const message = [
      `${relative(process.cwd(), mapFile)} is ${hasMap ? "stale" : "missing"}, so the records of`,
      `${count(unknown.size, "site")} in ${library.name} will show as unknown IDs.`,
      `Build ${library.name} again, and ship its map with it.`,
    ].join(" ");
    return [{ library, message }];
  });
}

function emittedIds(folder: string): number[] {
  return listFolder(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return /^(node_modules$|\.)/.test(entry.name) ? [] : emittedIds(path);
    if (!/\.[cm]?jsx?$/.test(entry.name)) return [];
    return [...readText(path).matchAll(EMITTED_CALL)]
      .filter(([, bit, , level]) => Number(bit) === 1 << Number(level))
      .map(([, , id]) => Number(id))
      .filter((id) => id >= SMALLEST_LIKELY_ID);
  });
}
