import { randomUUID } from "node:crypto";
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { renameWithRetries, sleep, tryLock, uptime } from "@mlog/runtime/io";

/** A lock is held for milliseconds. */
const STALE_LOCK_MS = 10_000;
const LONGEST_WAIT_MS = 30_000;

/**
 * No reader ever sees half of the text. An unchanged file is left alone, so no watcher wakes.
 * A link stays a link, and an executable stays executable.
 */
export function writeAtomically(path: string, text: string): void {
  const earlier = statSync(path, { throwIfNoEntry: false });
  if (earlier?.size === Buffer.byteLength(text) && readFileSync(path, "utf8") === text) return;
  replaceFile(earlier ? realpathSync(path) : path, text, earlier?.mode);
}

/** Writes beside the file, and then renames. */
export function replaceFile(file: string, text: string | Uint8Array, mode?: number): void {
  makeFolderFor(file);
  const temporary = `${file}.${randomUUID()}.tmp`;
  try {
    writeFileSync(temporary, text);
    if (mode !== undefined) chmodSync(temporary, mode);
    renameWithRetries(temporary, file);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** Runs `action` while no other process holds the lock on `file`. */
export function withLock(file: string, action: () => void): void {
  const lock = `${file}.lock`;
  makeFolderFor(file);
  const deadline = uptime() + LONGEST_WAIT_MS;
  let release = tryLock(lock, STALE_LOCK_MS);
  for (; !release; release = tryLock(lock, STALE_LOCK_MS)) {
    if (uptime() > deadline) {
      throw new Error(`${lock} stays locked; if no other build is running, delete it`);
    }
    sleep(10);
  }
  try {
    action();
  } finally {
    release();
  }
}

/** Node's permission model refuses `mkdir` even for a folder that exists. */
function makeFolderFor(file: string): void {
  if (!existsSync(dirname(file))) mkdirSync(dirname(file), { recursive: true });
}
