// The maps on disk: where to look for them, and reading them again when they change.

import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, parse, relative, resolve } from "node:path";
import { decodeText, MAP_FILE, MAP_FORMAT, textEncoding } from "@mlog/format";
import type { NamedMap, ReloadMaps } from "../../model/catalog.js";
import { InputError } from "../../model/entries.js";
import { readMap } from "../maps.js";
import { filesIn, isFile } from "./folders.js";
import { causeOf, ifPossible } from "./system-error.js";

/** About a million sites. */
const MAX_MAP_SIZE = 256 * 2 ** 20;

/** How many milliseconds pass before a folder is listed again for something that it lacked. */
const RETRY_TIME = 1000;
/** Thousands of writers may come at once. Looking for new maps gets a tenth of the time, and may run this far ahead. */
const MAX_ADVANCE = 5000;

/** The maps in these files and folders. Reading them again parses only the files that have changed. */
export class MapFiles {
  /** The files by path. A JSON file that is not a map has no `map`. */
  private files = new Map<string, { version: string | undefined; map: NamedMap | undefined }>();
  private listed = 0;
  /** When the looks so far will have been paid for. */
  private paidAt = 0;

  /** With `mayBeMissing`, a path counts only while there is a file. */
  constructor(
    private readonly paths: readonly string[],
    private readonly mayBeMissing = false,
  ) {}

  /**
   * Throws if a named map cannot be read, or a folder holds none that can. With `onBroken`, a broken map
   * among others in a folder is passed over, since most logs do not need it.
   */
  read(onBroken?: (error: InputError) => void): NamedMap[] {
    this.files.clear();
    return this.present().flatMap((path) => {
      const errors: InputError[] = [];
      const maps = candidates(path).flatMap((file) => {
        const known = { version: versionOf(file), map: undefined as NamedMap | undefined };
        this.files.set(file, known);
        try {
          known.map = loadMap(file, file === path);
        } catch (error) {
          if (!onBroken || !(error instanceof InputError)) throw error;
          errors.push(error);
        }
        return known.map ?? [];
      });
      if (!maps.length) throw errors[0] ?? new InputError(`the folder ${path} holds no map`);
      for (const error of errors) onBroken?.(error);
      return maps;
    });
  }

  readonly reload: ReloadMaps = (isRepeat) => {
    const start = performance.now();
    if (this.paidAt > start + MAX_ADVANCE) return undefined;
    const mayList = !isRepeat || start - this.listed >= RETRY_TIME;
    if (mayList) this.listed = start;
    const hasChanged = this.readChanges(mayList);
    // Reading a new map is work that has to be done anyway.
    if (hasChanged) return [...this.files.values()].flatMap(({ map }) => map ?? []);
    this.paidAt = Math.max(this.paidAt, start) + 10 * (performance.now() - start);
    return undefined;
  };

  /** A file that cannot be read may be half written, so it stays as it was until it changes again. */
  private readChanges(mayList: boolean): boolean {
    let hasChanged = false;
    for (const path of this.present()) {
      if (!mayList && !isFile(path)) continue;
      for (const file of ifPossible(() => candidates(path)) ?? []) {
        const version = ifPossible(() => versionOf(file));
        const earlier = this.files.get(file);
        if (!version || version === earlier?.version) continue;
        const map = ifPossible(() => loadMap(file, file === path));
        this.files.set(file, { version, map: map ?? earlier?.map });
        hasChanged ||= map !== undefined;
      }
    }
    return hasChanged;
  }

  private present(): readonly string[] {
    return this.mayBeMissing ? this.paths.filter(isFile) : this.paths;
  }
}

/** The file itself, or those in the folder that may be maps. */
function candidates(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  return filesIn(path).filter((file) => /\.(json|mlogmap)$/.test(file));
}

/** Unless it `isNamed` by the user, it may be one of the other JSON files in a release's folder. */
function loadMap(path: string, isNamed: boolean): NamedMap | undefined {
  if (isNamed || path.endsWith(".mlogmap") || path.endsWith(MAP_FILE))
    return { name: path, map: readMap(readBytes(path), path) };
  if (statSync(path).size > MAX_MAP_SIZE) return undefined;
  const bytes = readBytes(path);
  const text = new TextDecoder(textEncoding(bytes)).decode(bytes);
  return text.includes(`"${MAP_FORMAT}"`) ? { name: path, map: readMap(bytes, path) } : undefined;
}

function readBytes(path: string): Uint8Array {
  let cause = "it is larger than 256 MiB, the limit for a map";
  try {
    const stats = statSync(path);
    if (stats.isCharacterDevice() && path !== "/dev/stdin") cause = "it is a device";
    else if (stats.size <= MAX_MAP_SIZE) return readFileSync(path);
  } catch (error) {
    cause = causeOf(error);
  }
  throw new InputError(`cannot read the map ${path}: ${cause}`);
}

/** Changes when the file does. It is undefined if there is no such file. */
export function versionOf(path: string): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats && `${stats.mtimeMs}/${stats.size}`;
}

/**
 * For a user who names none: the maps in the working folder, in these folders and beside these files.
 * The nearest comes last. If there is none, they are the maps of the projects that those folders are in.
 */
export function defaultMaps(files: readonly string[], folders: readonly string[]): MapFiles {
  const places = [...new Set([".", ...folders, ...files.map(dirname)])];
  const paths = [
    ...places.map((folder) => join(folder, MAP_FILE)),
    ...files.map((file) => join(dirname(file), `${parse(file).name}.mlogmap`)).filter(isFile),
  ];
  if (!paths.some(isFile)) {
    for (const folder of places) {
      const path = ifPossible(() => projectMap(resolve(folder)));
      if (path) paths.push(relative(".", path));
    }
  }
  const distinct = new Map(paths.map((path) => [resolve(path), path]));
  return new MapFiles([...distinct.values()], true);
}

/** Where builds put the map of the nearest package at or above `folder`. */
export function projectMap(folder = process.cwd()): string {
  const manifest = join(folder, "package.json");
  if (existsSync(manifest)) {
    const { mlog } = JSON.parse(decodeText(readFileSync(manifest), manifest));
    return resolve(folder, mlog?.map ?? MAP_FILE);
  }
  return dirname(folder) === folder ? resolve(MAP_FILE) : projectMap(dirname(folder));
}
