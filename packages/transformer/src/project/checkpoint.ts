// What the map was last made from. It lets a later process see that the map is up to date without
// reading it, and take the sites of unchanged files from it without parsing them.

import { type Reading, readingOf } from "../files/digests.js";
import type { Package } from "../files/packages.js";
import { type MapText, mapIfAny } from "../map/map-file.js";
import { loggingLibraries } from "../map/unmapped.js";
import type { Project } from "./project.js";
import type { Summary } from "./seen-files.js";

/** A summary without its sites, which are in the map. */
type Entry = [digest: string, ids: number[], symbols: string[]];

interface Stored {
  /** The package.json and the release that the build went by, which may have changed since. */
  settings: string;
  mapDigest: string;
  inputs: [string, Reading][];
  entries: [string, Entry][];
  libraries: Package[];
}

export class Checkpoint {
  /** The map, once `recall` has needed it. */
  private map: MapText | undefined;

  private constructor(
    private readonly project: Project,
    private readonly mapDigest: string,
    /** Each file and folder that went into the map, the map itself, and the symbols files. */
    readonly inputs: Map<string, Reading>,
    /** The files with macros, by path. */
    private readonly entries: Map<string, Entry>,
    /** Finding them would mean reading the package.json of every dependency. */
    readonly libraries: Package[],
  ) {}

  static load(project: Project): Checkpoint | undefined {
    const stored = project.cache.read<Stored>(nameOf(project));
    if (stored?.settings !== settingsOf(project)) return undefined;
    const { mapDigest, inputs, entries, libraries } = stored;
    return new Checkpoint(project, mapDigest, new Map(inputs), new Map(entries), libraries);
  }

  /**
   * The checkpoint of a map that has just been written. Another program's files stay, as in the
   * map.
   */
  static after(
    project: Project,
    map: MapText,
    inputs: Map<string, Reading>,
    earlier: Checkpoint | undefined,
  ): Checkpoint {
    const entries = new Map<string, Entry>();
    for (const { path, digest, sites, symbols } of project.files.all()) {
      if (digest) entries.set(path, [digest, sites.map(([id]) => id), symbols]);
    }
    for (const [path, entry] of earlier?.entries ?? []) {
      const isMapped = (id: number): boolean => map.sites.has(id);
      if (!project.files.get(path) && entry[1].length && entry[1].every(isMapped))
        entries.set(path, entry);
    }
    // Without a stamp, since another build may have replaced the file already.
    inputs.set(project.mapFile, ["", map.digest]);
    return new Checkpoint(project, map.digest, inputs, entries, loggingLibraries(project.root));
  }

  save(): void {
    const { project, mapDigest, inputs, entries, libraries } = this;
    const stored: Stored = {
      settings: settingsOf(project),
      mapDigest,
      inputs: [...inputs],
      entries: [...entries],
      libraries,
    };
    project.cache.write(nameOf(project), stored);
  }

  /** Whether the map has this file's sites, as they are in the summary. */
  covers({ path, digest, sites }: Summary): boolean {
    const [known = "", ids = []] = this.entries.get(path) ?? [];
    return known === digest && ids.join() === sites.map(([id]) => id).join();
  }

  /** Whether the map is as it was written. */
  hasMap(): boolean {
    const { mapFile } = this.project;
    return readingOf(mapFile, this.inputs.get(mapFile))[1] === this.mapDigest;
  }

  /** Whether all inputs are unchanged. If so, it keeps their new stamps, which spare reading them again. */
  holds(): boolean {
    let hasNewStamps = false;
    for (const [path, earlier] of this.inputs) {
      const reading = readingOf(path, earlier);
      if (reading[1] !== earlier[1]) return false;
      if (!reading[0] || reading[0] === earlier[0]) continue;
      this.inputs.set(path, reading);
      hasNewStamps = true;
    }
    if (hasNewStamps) this.save();
    return true;
  }

  /** The summary of a file whose text has this digest, from the map. */
  recall(path: string, digest: string): Summary | undefined {
    const entry = this.entries.get(path);
    if (entry?.[0] !== digest) return undefined;
    this.map ??= mapIfAny(this.project.mapFile);
    if (this.map?.digest !== this.mapDigest) return undefined;
    const [, ids, symbols] = entry;
    const name = this.project.nameOf(path);
    const sites: Summary["sites"] = [];
    for (const id of ids) {
      const site = this.map.sites.get(id);
      if (site?.package !== name.package || site.file !== name.file) return undefined;
      sites.push([id, site]);
    }
    return { name, path, digest, onDisk: digest, sites, symbols };
  }
}

function nameOf({ root, mapFile }: Project): string {
  return `checkpoint\0${root.folder}\0${mapFile}`;
}

function settingsOf({ root, options }: Project): string {
  return JSON.stringify([root.manifest, options.release]);
}
