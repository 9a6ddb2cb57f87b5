// The older files beside a log or a dump: app.mlog has app.20261221T102342123Z-4711-1.mlog(.gz).

import { readdirSync, renameSync, rmSync } from "node:fs";
import { join, parse } from "node:path";
import { threadId } from "node:worker_threads";

export interface Archive {
  path: string;
  /** Of the process that set it aside. */
  pid: number;
  /** The same for each form of one archive. It sorts by age. */
  stamp: string;
  form: "plain" | "temporary" | "gzipped";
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
    if (!file.startsWith(`${name}.`)) return [];
    const match = /^(\d{8}T\d{9}Z-(\d+)-\d+)(.*)$/.exec(file.slice(name.length + 1));
    if (!match?.[3].startsWith(ext)) return [];
    const form = formOf(match[3].slice(ext.length));
    return form ? [{ path: join(dir, file), pid: Number(match[2]), stamp: match[1], form }] : [];
  });
}

function formOf(suffix: string): Archive["form"] | undefined {
  if (suffix === "") return "plain";
  if (suffix === ".gz") return "gzipped";
  return /^\.gz\.\w+\.tmp$/.test(suffix) ? "temporary" : undefined;
}

/** Deletes all but the newest `keep` archives. */
export function pruneArchives(path: string, keep: number): void {
  const archives = listArchives(path);
  const kept = new Set(
    [...new Set(archives.map(({ stamp }) => stamp))].sort().reverse().slice(0, keep),
  );
  for (const each of archives) if (!kept.has(each.stamp)) rmSync(each.path, { force: true });
}
