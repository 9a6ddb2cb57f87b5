import { randomUUID } from "node:crypto";
import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { renameWithRetries } from "@mlog/runtime/io";

/** A lock is held for milliseconds. One this old was left by a build that was killed. */
const STALE_AFTER_MS = 10_000;
const LONGEST_WAIT_SECONDS = 30;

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
    renameWithRetries(temporary, file);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** Runs `action` while no other process holds the lock on `file`. */
export function withLock(file: string, action: () => void): void {
  const lock = `${file}.lock`;
  makeFolderFor(file);
  const start = process.uptime();
  while (!tryLock(lock)) {
    if (process.uptime() - start > LONGEST_WAIT_SECONDS) {
      throw new Error(`${lock} stays locked; if no other build is running, delete it`);
    }
    const taken = lstatSync(lock, { throwIfNoEntry: false })?.mtimeMs;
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
