// A rename moves whatever is at the path by then. Without this lock, two processes that both find
// a file full would also set its successor aside, and `keep` would delete records to make room.

import { closeSync, fstatSync, openSync, rmSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { codeOf } from "./errors.js";
import { isSameFile, statOrNothing } from "./paths.js";

/** The lock is held for one rename. One this old was left by a process that was killed or paused. */
const STALE_AFTER_MS = 5000;

/** Runs `action` unless another process is rotating the file, and says whether. It never waits. */
export function withRotationLock(path: string, action: () => void): boolean {
  const lock = join(dirname(path), `.${basename(path)}.lock`);
  const found = statSync(lock, { throwIfNoEntry: false });
  if (found) {
    if (Math.abs(Date.now() - found.mtimeMs) < STALE_AFTER_MS) return false;
    rmSync(lock, { force: true });
  }
  let own: Stats | undefined;
  try {
    own = create(lock);
  } catch (error) {
    // A full disk may have no room for the lock, and rotating with `keep` is what makes room.
    if (codeOf(error) === "EEXIST") return false;
  }
  try {
    action();
  } finally {
    // After a long pause, the lock may be another process's by now.
    const there = own && statOrNothing(lock);
    if (own && isSameFile(there, own) && there?.mtimeMs === own.mtimeMs)
      rmSync(lock, { force: true });
  }
  return true;
}

function create(lock: string): Stats {
  const fd = openSync(lock, "wx");
  try {
    return fstatSync(fd);
  } finally {
    closeSync(fd);
  }
}
