import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** The name that the runtime gives an archive: app.mlog has app.20261221T102342123Z-4711-000001.mlog.gz. */
const ARCHIVE = /^(.*)\.(\d{8}T\d{9}Z-\d+-\d+)(\.[^./\\]*)??(?:\.gz)?$/;

/** A file and its archives, which together are one stream. */
export interface Rotation {
  path: string;
  /** Whether the file itself is among the inputs. */
  hasFile: boolean;
  /** Its archives with their stamps, oldest first. */
  archives: [stamp: string, path: string][];
}

let collator: Intl.Collator | undefined;

/** With options, `localeCompare` would make a collator for each pair. */
function compareNames(a: string, b: string): number {
  collator ??= new Intl.Collator("en", { numeric: true });
  return collator.compare(a, b);
}

/** All files below a folder, sorted, without hidden ones and node_modules. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .sort((a, b) => compareNames(a.name, b.name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return filesIn(path);
      // A link counts only if it leads to a file: one to a folder could lead in a circle.
      return entry.isFile() || (entry.isSymbolicLink() && isFile(path)) ? [path] : [];
    });
}

export function logsIn(folder: string): string[] {
  return filesIn(folder).filter((path) => !/(map\.json|\.mlogmap|\.tmp)$/.test(path));
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function groupRotations(paths: readonly string[]): Rotation[] {
  const groups = new Map<string, Rotation>();
  for (const file of paths) {
    const [, name, stamp, extension = ""] = ARCHIVE.exec(file) ?? [];
    const path = stamp ? name + extension : file;
    const group = groups.get(path) ?? { path, hasFile: false, archives: [] };
    groups.set(path, group);
    if (stamp) group.archives.push([stamp, file]);
    else group.hasFile = true;
  }
  for (const { archives } of groups.values()) archives.sort(([a], [b]) => (a < b ? -1 : 1));
  return [...groups.values()];
}
