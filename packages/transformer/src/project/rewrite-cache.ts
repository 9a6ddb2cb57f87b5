// Keeps what each file was rewritten to, in memory and on disk, so that an unchanged file needs no parser.

import { digestOnDisk } from "../files/digests.js";
import type { Project } from "./project.js";
import type { Summary } from "./seen-files.js";

interface Entry {
  key: string;
  /** The digest of the file on disk. */
  digest: string;
  /** The files that were analysed for it: itself, or the originals of a compiler's output. */
  summaries: Summary[];
  result: unknown;
}

/** One file may be rewritten for several tools or levels in turn. */
const ENTRIES_PER_FILE = 4;

export class RewriteCache {
  private readonly entries = new Map<string, Entry[]>();

  /** `settings` is all that decides a rewrite, apart from the file and the `key` given with it. */
  constructor(
    private readonly project: Project,
    private readonly settings: string,
  ) {}

  /**
   * What `make` returns, or returned earlier for the same `key` and the same file on disk. Either
   * way, the project then has the file's sites. The result must survive JSON.
   */
  get<T>(path: string, key: string, make: () => T): T {
    const { project } = this;
    const digest = digestOnDisk(path);
    const { package: name, file } = project.nameOf(path);
    const sourceMap = /\.[cm]?jsx?$/.test(path) ? digestOnDisk(`${path}.map`) : "";
    // Messages name files from the working directory.
    const fullKey = `${this.settings}${project.rulesFor(path)}\0${process.cwd()}\0${name}\0${file}\0${sourceMap}\0${key}`;
    const entries = this.entriesOf(path).filter((each) => each.digest === digest);
    const isUnchanged = (each: Summary): boolean =>
      each.digest === (each.path === path ? digest : digestOnDisk(each.path));
    const hit = entries.find((each) => each.key === fullKey && each.summaries.every(isUnchanged));
    if (hit) {
      for (const summary of hit.summaries) project.files.set(summary);
      return hit.result as T;
    }

    const analysed = new Map<string, Summary>();
    const stop = project.files.listen((summary) => analysed.set(summary.path, summary));
    try {
      const result = make();
      const entry = { key: fullKey, digest, summaries: [...analysed.values()], result };
      const kept = [entry, ...entries.filter((each) => each.key !== fullKey)];
      this.entries.set(path, kept.slice(0, ENTRIES_PER_FILE));
      if (digest) project.cache.write(path, this.entries.get(path));
      return result;
    } finally {
      stop();
    }
  }

  private entriesOf(path: string): Entry[] {
    const entries = this.entries.get(path) ?? this.project.cache.read<Entry[]>(path) ?? [];
    this.entries.set(path, entries);
    return entries;
  }
}
