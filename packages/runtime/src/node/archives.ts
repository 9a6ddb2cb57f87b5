// The older files beside a log or a dump: app.mlog has app.20261221T102342123Z-4711-1.mlog(.gz).

import { readdirSync, renameSync, rmSync } from "node:fs";
import { join, parse } from "node:path";
import { threadId } from "node:worker_threads";

export interface Archive {
  path: string;
  /** Of the process that set it aside. */
  pid: number;
  /** The same for a file, its gzipped form and the temporary file in between. It sorts by age. */
  stamp: string;
}

let archived = 0;

/** Renames the file to a name that no other process or thread picks. Returns it, if there was a file. */
export function archive(path: string): string | undefined {
  const { dir, name, ext } = parse(path);
  const time = new Date().toISOString().replace(/[-:.]/g, "");
  const serial = String(++archived % 1e6).padStart(6, "0");
  const target = join(dir, `${name}.${time}-${process.pid}-${threadId || ""}${serial}${ext}`);
  try {
    renameSync(path, target);
    return target;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}

export function listArchives(path: string): Archive[] {
  const { dir, name, ext } = parse(path);
  return readdirSync(dir).flatMap((file) => {
    const match =
      file.startsWith(`${name}.`) &&
      /^(\d{8}T\d{9}Z-(\d+)-\d+)(.*)$/.exec(file.slice(name.length + 1));
    if (!match || ![ext, `${ext}.gz`, `${ext}.gz.tmp`].includes(match[3])) return [];
    return [{ path: join(dir, file), pid: Number(match[2]), stamp: match[1] }];
  });
}

/** Deletes all but the newest `keep` archives. */
export function pruneArchives(path: string, keep: number): void {
  const archives = listArchives(path);
  const kept = new Set(
    [...new Set(archives.map(({ stamp }) => stamp))].sort().reverse().slice(0, keep),
  );
  for (const each of archives) if (!kept.has(each.stamp)) rmSync(each.path, { force: true });
}
