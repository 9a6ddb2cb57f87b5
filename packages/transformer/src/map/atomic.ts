import { randomUUID } from "node:crypto";
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";

/** A lock is held for milliseconds. One this old was left by a build that was killed. */
const STALE_AFTER_MS = 10_000;

export function holdsText(file: string, text: string): boolean {
  return existsSync(file) && readFileSync(file, "utf8") === text;
}

/**
 * No reader ever sees half of the text. An unchanged file is left alone, so no watcher wakes.
 * A link stays a link, and an executable stays executable.
 */
export function writeAtomically(path: string, text: string): void {
  if (holdsText(path, text)) return;
  const earlier = statSync(path, { throwIfNoEntry: false });
  const file = earlier ? realpathSync(path) : path;
  makeFolderFor(file);
  const temporary = `${file}.${randomUUID()}.tmp`;
  try {
    writeFileSync(temporary, text);
    if (earlier) chmodSync(temporary, earlier.mode);
    renameSync(temporary, file);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** Runs `action` while no other process holds the lock on `file`. */
export function withLock(file: string, action: () => void): void {
  const lock = `${file}.lock`;
  makeFolderFor(file);
  while (!tryLock(lock)) {
    const taken = statSync(lock, { throwIfNoEntry: false })?.mtimeMs;
    if (taken && Math.abs(Date.now() - taken) > STALE_AFTER_MS) rmSync(lock, { force: true });
    else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  }
  try {
    action();
  } finally {
    rmSync(lock, { force: true });
  }
}

/** Node's permission model refuses `mkdir` even for a folder that exists. */
function makeFolderFor(file: string): void {
  if (!existsSync(dirname(file))) mkdirSync(dirname(file), { recursive: true });
}

function tryLock(lock: string): boolean {
  try {
    writeFileSync(lock, "", { flag: "wx" });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return false;
    throw error;
  }
}
