// A rename moves whatever is at the path by then. Without this lock, two processes that both find
// a file full would also set its successor aside, and `keep` would delete records to make room.

import { closeSync, openSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** The lock is held for one rename. One this old was left by a process that was killed. */
const STALE_AFTER_MS = 5000;

/** Runs `action` unless another process is rotating the file, and says whether. It never waits. */
export function withRotationLock(path: string, action: () => void): boolean {
  const lock = join(dirname(path), `.${basename(path)}.lock`);
  if (!take(lock)) return false;
  try {
    action();
  } finally {
    rmSync(lock, { force: true });
  }
  return true;
}

function take(lock: string): boolean {
  const taken = statSync(lock, { throwIfNoEntry: false })?.mtimeMs;
  if (taken !== undefined) {
    if (Math.abs(Date.now() - taken) < STALE_AFTER_MS) return false;
    rmSync(lock, { force: true });
  }
  try {
    closeSync(openSync(lock, "wx"));
    return true;
  } catch (error) {
    // A full disk may have no room for the lock, and rotating with `keep` is what makes room.
    return (error as NodeJS.ErrnoException).code !== "EEXIST";
  }
}
