// The older files beside a log or a dump: app.mlog has app.20261221T102342123Z-4711-1.mlog(.gz).

import { readdirSync, rmSync } from "node:fs";
import { join, parse } from "node:path";
import { threadId } from "node:worker_threads";
import { renameWithRetries } from "../io/paths.js";
import { codeOf } from "../io/system.js";

export interface Archive {
  path: string;
  /** The ID of the process that renamed it. */
  pid: number;
  /** The same for each form of one archive. It sorts by age. */
  stamp: string;
  form: "plain" | "temporary" | "gzipped";
}

let archived = 0;

/** Renames the file to a name that no other process or thread picks. Returns it, if there was a file. */
export function archive(path: string, rename = renameWithRetries): string | undefined {
  const target = nextArchive(path);
  try {
    rename(path, target);
    return target;
  } catch (error) {
    if (codeOf(error) === "ENOENT") return undefined;
    throw error;
  }
}

/** It sorts after every archive so far, even if the clock has been set back since. */
export function nextArchive(path: string): string {
  const { dir, name, ext } = parse(path);
  const latest = listArchives(path).reduce((time, { stamp }) => Math.max(time, timeOf(stamp)), 0);
  const time = new Date(Math.max(Date.now(), latest + 1)).toISOString().replace(/[-:.]/g, "");
  const serial = String(++archived % 1e6).padStart(6, "0");
  return join(dir, `${name}.${time}-${process.pid}-${threadId || ""}${serial}${ext}`);
}

function timeOf(stamp: string): number {
  const iso = stamp.replace(/^(....)(..)(..T..)(..)(..)(...)Z.*/, "$1-$2-$3:$4:$5.$6Z");
  return Date.parse(iso) || 0;
}

export function listArchives(path: string): Archive[] {
  const { dir, name, ext } = parse(path);
  return filesIn(dir).flatMap((file) => {
    if (!file.startsWith(`${name}.`)) return [];
    const match = /^(\d{8}T\d{9}Z-(\d+)-\d+)(.*)$/.exec(file.slice(name.length + 1));
    if (!match?.[3].startsWith(ext)) return [];
    const form = formOf(match[3].slice(ext.length));
    return form ? [{ path: join(dir, file), pid: Number(match[2]), stamp: match[1], form }] : [];
  });
}

/** A program may be allowed to write in a folder that it cannot list. */
function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function formOf(suffix: string): Archive["form"] | undefined {
  if (suffix === "") return "plain";
  if (suffix === ".gz") return "gzipped";
  return /^\.gz\.\w+\.tmp$/.test(suffix) ? "temporary" : undefined;
}

/** Deletes all but the newest `keep` archives. If one cannot be deleted, it throws after the rest. */
export function pruneArchives(path: string, keep: number): void {
  const archives = listArchives(path);
  const kept = new Set(
    [...new Set(archives.map(({ stamp }) => stamp))].sort().reverse().slice(0, keep),
  );
  let failure: unknown;
  for (const each of archives) {
    try {
      if (!kept.has(each.stamp)) rmSync(each.path, { force: true });
    } catch (error) {
      failure = error;
    }
  }
  if (failure) throw failure;
}
