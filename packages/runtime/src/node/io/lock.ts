// A lock between processes, as a file that exists while the lock is held.

import { type BigIntStats, closeSync, lstatSync, openSync, rmSync } from "node:fs";
import { isSameFile, statOf, statOrNothing } from "./identity.js";
import { codeOf } from "./system.js";

/**
 * Returns a function that releases the lock, or nothing if another process holds it. It never
 * waits. A lock older than `staleAfterMs` was left by a killed or paused process, and is taken over.
 */
export function tryLock(lock: string, staleAfterMs: number): (() => void) | undefined {
  const found = lstatSync(lock, { throwIfNoEntry: false });
  if (found) {
    if (Math.abs(Date.now() - found.mtimeMs) < staleAfterMs) return undefined;
    rmSync(lock, { force: true });
  }
  const own = create(lock);
  if (!own) return undefined;
  return () => {
    // After a long pause, the lock may be another process's by now.
    const there = statOrNothing(lock);
    if (isSameFile(there, own) && there?.mtimeNs === own.mtimeNs) rmSync(lock, { force: true });
  };
}

function create(lock: string): BigIntStats | undefined {
  let fd: number;
  try {
    fd = openSync(lock, "wx");
  } catch (error) {
    if (codeOf(error) === "EEXIST") return undefined;
    throw error;
  }
  try {
    return statOf(fd);
  } finally {
    closeSync(fd);
  }
}
