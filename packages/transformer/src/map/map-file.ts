import { existsSync, readFileSync } from "node:fs";
import { MAP_FORMAT, MAP_VERSION, parseMap } from "@mlog/runtime/format";
import { BuildError } from "../common/diagnostic.js";
import { withLock, writeAtomically } from "../files/atomic.js";
import { digestOf, digestOnDisk } from "../files/digests.js";
import type { MapHead, Sites, SiteTable } from "./site-table.js";

/** What a map's file holds. */
export interface MapText {
  digest: string;
  head: MapHead;
  sites: Sites;
}

/** What each file held when it was last read or written. A watcher so parses a map only once. */
const latest = new Map<string, MapText>();

/**
 * Works out a map's new text, and returns the function that writes it. That takes a lock, and calls
 * `update` again if the file has changed meanwhile, since two builds may share it.
 */
export function prepareMapFile(
  file: string,
  update: (earlier: MapText | undefined) => SiteTable,
): () => MapText {
  function render(earlier: MapText | undefined): MapText & { text: string } {
    const table = update(earlier);
    const text = table.toText();
    return { head: table.head, sites: table.sites, text, digest: digestOf(text) };
  }
  let before = earlierMap(file);
  let map = render(before);

  function isWritten(): boolean {
    const now = earlierMap(file);
    if (now !== before) map = render(now);
    before = now;
    return map.digest === now?.digest;
  }

  return () => {
    explainingFailure(file, () => {
      // Most builds change nothing. They then need no lock, whose file would wake a watcher.
      if (!isWritten()) withLock(file, () => isWritten() || writeAtomically(file, map.text));
    });
    const written = { digest: map.digest, head: map.head, sites: map.sites };
    latest.set(file, written);
    return written;
  };
}

function explainingFailure<T>(file: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    throw new BuildError(`cannot write the map ${file}: ${(error as Error).message}`);
  }
}

export function readMapFile(file: string): Sites {
  return readMapText(file).sites;
}

export function readMapText(file: string): MapText {
  try {
    const known = latest.get(file);
    if (known && known.digest === digestOnDisk(file)) return known;
    const bytes = readFileSync(file);
    const digest = digestOf(bytes);
    const { release, libraryReleases, builds, sites } = parseMap(bytes, file);
    const map = {
      digest,
      head: { release, libraryReleases, builds },
      sites: new Map(Object.entries(sites).map(([id, site]) => [Number(id), site])),
    };
    latest.set(file, map);
    return map;
  } catch (error) {
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    if (!syscall) throw new BuildError(message);
    throw new BuildError(
      code === "ENOENT" ? `${file} does not exist` : `cannot read ${file}: ${message}`,
    );
  }
}

/** Reads the map if it can. Whatever is wrong with the file is reported when it is written. */
export function mapIfAny(file: string): MapText | undefined {
  try {
    return readMapText(file);
  } catch {
    return undefined;
  }
}

/** A broken map, such as one with merge conflicts, is written again. Any other file is not ours. */
function earlierMap(file: string): MapText | undefined {
  if (!existsSync(file)) return undefined;
  try {
    return readMapText(file);
  } catch (error) {
    const text = explainingFailure(file, () => readFileSync(file, "utf8"));
    const isNewer = Number(/"version":\s*(\d+)/.exec(text)?.[1]) > MAP_VERSION;
    const isOurs = text.includes(`"${MAP_FORMAT}"`) && !isNewer;
    if (isOurs || text.trim() === "") return undefined;
    throw new BuildError(
      `${(error as Error).message}\n  Move that file, or give the map another path.`,
    );
  }
}
