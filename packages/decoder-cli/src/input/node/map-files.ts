import { readFileSync, statSync } from "node:fs";
import { dirname, join, parse, resolve } from "node:path";
import { MAP_FILE, MAP_FORMAT, textEncoding } from "@mlog/runtime/format";
import type { NamedMap } from "../../model/catalog.js";
import { InputError } from "../../model/entries.js";
import { readMap } from "../maps.js";
import { filesIn, isFile } from "./folders.js";
import { causeOf } from "./system-error.js";

/** About a million sites. */
const MAX_MAP_SIZE = 256 * 2 ** 20;

/** The maps that `--map` names: files, and folders of them. */
export function namedMaps(paths: readonly string[]): NamedMap[] {
  return paths.flatMap((path) =>
    statSync(path, { throwIfNoEntry: false })?.isDirectory() ? mapsIn(path) : [loadMap(path)],
  );
}

/** The maps in the working folder, in these folders and beside these files. The nearest comes last. */
export function defaultMaps(files: readonly string[], folders: readonly string[]): NamedMap[] {
  const paths = [
    ...[".", ...folders, ...files.map(dirname)].map((folder) => join(folder, MAP_FILE)),
    ...files.map((file) => join(dirname(file), `${parse(file).name}.mlogmap`)),
  ];
  const distinct = new Map(paths.map((path) => [resolve(path), path]));
  return [...distinct.values()].filter(isFile).map((path) => loadMap(path));
}

function mapsIn(folder: string): NamedMap[] {
  const maps = filesIn(folder).flatMap((path) => {
    if (path.endsWith(".mlogmap") || path.endsWith(MAP_FILE)) return [loadMap(path)];
    if (!path.endsWith(".json") || statSync(path).size > MAX_MAP_SIZE) return [];
    // A release's folder has other JSON files too.
    const bytes = readBytes(path);
    const text = new TextDecoder(textEncoding(bytes)).decode(bytes);
    return text.includes(`"${MAP_FORMAT}"`) ? [loadMap(path, bytes)] : [];
  });
  if (!maps.length) throw new InputError(`the folder ${folder} holds no map`);
  return maps;
}

function loadMap(path: string, bytes: Uint8Array = readBytes(path)): NamedMap {
  return { name: path, map: readMap(bytes, path) };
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
