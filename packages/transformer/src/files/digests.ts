// Tells whether a file has changed, mostly without reading it.

import { createHash } from "node:crypto";
import { type Stats, statSync } from "node:fs";
import { mayUseMacros } from "../sites/macros.js";
import { listFolder, readText, SOURCE, steersSearch } from "./sources.js";

/** While a file has this stamp, it has this digest. An empty stamp fits no file. */
export type Reading = [stamp: string, digest: string];

/** A file can change twice within one tick of the file system's clock, and keep its times. */
const TICK_MS = { fine: 20, coarse: 2000 };

const readings = new Map<string, Reading>();

export function digestOf(text: string | Uint8Array): string {
  return createHash("sha256").update(text).digest("base64url").slice(0, 22);
}

/** Empty for a source without macros, whatever else it holds. */
export function sourceDigestOf(code: string): string {
  return mayUseMacros(code) ? digestOf(code) : "";
}

/**
 * Reads a file or a folder's list, unless its stamp is that of the last reading, or of `earlier`.
 * The digest of what is missing is empty.
 */
export function readingOf(path: string, earlier?: Reading): Reading {
  const stats = statsOf(path);
  const stamp = stampOf(stats);
  if (!stats) return [stamp, ""];
  const last = readings.get(path);
  if (last?.[0] === stamp) return last;
  const isSettled =
    Date.now() - stats.ctimeMs > (stats.ctimeMs % 1000 ? TICK_MS.fine : TICK_MS.coarse);
  const reading: Reading =
    earlier?.[0] === stamp ? earlier : [isSettled ? stamp : "", readDigest(path, stats)];
  readings.set(path, reading);
  return reading;
}

/** The last reading, with no look at the disk. */
export function lastReadingOf(path: string): Reading | undefined {
  return readings.get(path);
}

export function digestOnDisk(path: string): string {
  return readingOf(path)[1];
}

/** Changes when the file is written, even with a text that it had before. */
export function stampOnDisk(path: string): string {
  return stampOf(statsOf(path));
}

function stampOf(stats: Stats | undefined): string {
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "missing";
}

function readDigest(path: string, stats: Stats): string {
  if (stats.isFile()) return (SOURCE.test(path) ? sourceDigestOf : digestOf)(readText(path));
  const entries = listFolder(path).filter(steersSearch);
  return digestOf(entries.map(({ name }) => name).join("/"));
}

/** What the process may not look at counts as missing. */
function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
