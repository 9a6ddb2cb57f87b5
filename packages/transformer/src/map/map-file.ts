import { existsSync, readFileSync } from "node:fs";
import { MAP_FORMAT, MAP_VERSION, parseMap, type Site } from "@mlog/runtime/format";
import { BuildError } from "../common/diagnostic.js";
import { holdsText, withLock, writeAtomically } from "../files/atomic.js";
import type { SiteTable } from "./site-table.js";

/** Reads, changes and writes a map under a lock, since two builds may share it. */
export function updateMapFile(
  file: string,
  update: (earlier: Record<string, Site>) => SiteTable,
): SiteTable {
  try {
    // Most builds change nothing. They then need no lock, whose file would wake a watcher.
    let table = update(earlierSites(file));
    if (holdsText(file, table.toText())) return table;
    withLock(file, () => {
      table = update(earlierSites(file));
      writeAtomically(file, table.toText());
    });
    return table;
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    throw new BuildError(`cannot write the map ${file}: ${(error as Error).message}`);
  }
}

export function readMapFile(file: string): Record<string, Site> {
  try {
    return parseMap(readFileSync(file), file).sites;
  } catch (error) {
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    if (!syscall) throw new BuildError(message);
    throw new BuildError(
      code === "ENOENT" ? `${file} does not exist` : `cannot read ${file}: ${message}`,
    );
  }
}

/** For looking ahead: whatever is wrong with the file is reported when it is written. */
export function sitesIfAny(file: string): Site[] {
  try {
    return Object.values(readMapFile(file));
  } catch {
    return [];
  }
}

/** A broken map, such as one with merge conflicts, is written anew. Any other file is not ours. */
function earlierSites(file: string): Record<string, Site> {
  if (!existsSync(file)) return {};
  try {
    return readMapFile(file);
  } catch (error) {
    const text = readFileSync(file, "utf8");
    const isNewer = Number(/"version":\s*(\d+)/.exec(text)?.[1]) > MAP_VERSION;
    const isOurs = text.includes(`"${MAP_FORMAT}"`) && !isNewer;
    if (isOurs || text.trim() === "") return {};
    throw new BuildError(
      `${(error as Error).message}\n  Move that file, or give the map another path.`,
    );
  }
}
