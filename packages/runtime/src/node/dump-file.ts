import {
  closeSync,
  fstatSync,
  mkdirSync,
  openSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, resolve } from "node:path";
import { dump } from "../dump.js";
import { describe, warn } from "../warn.js";
import { archive } from "./archives.js";

/**
 * Returns a function that saves the ring at `path` and never throws. It replaces its own earlier
 * dump, once the new one is whole. Any other file there becomes an archive.
 */
export function dumpSaver(path: string): () => void {
  const file = resolve(path);
  let own: Stats | undefined;

  function isOwn(path: string): boolean {
    const stats = statSync(path, { throwIfNoEntry: false });
    return own !== undefined && stats?.ino === own.ino && stats.mtimeMs === own.mtimeMs;
  }

  function save(): void {
    const bytes = dump();
    mkdirSync(dirname(file), { recursive: true });
    const there = statSync(file, { throwIfNoEntry: false });
    if (there && !there.isFile()) {
      writeFileSync(file, bytes);
      return;
    }
    const earlier = archive(file);
    // Asked only after the rename: until then, another process can put its dump at the path.
    const isSuperseded = earlier !== undefined && isOwn(earlier);
    const fd = create(file);
    try {
      writeFileSync(fd, bytes);
      own = fstatSync(fd);
    } finally {
      closeSync(fd);
    }
    if (isSuperseded) rmSync(earlier, { force: true });
  }

  return () => {
    try {
      save();
    } catch (error) {
      warn(`could not save the ring to ${file} (${describe(error)})`);
    }
  };
}

/** Several processes may crash at once, so the file is only ever created, never truncated. */
function create(file: string): number {
  for (;;) {
    try {
      return openSync(file, "wx", 0o600);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
      archive(file);
    }
  }
}
