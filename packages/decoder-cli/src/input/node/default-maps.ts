// Where to look for a map if the user names none.

import { existsSync, readFileSync } from "node:fs";
import { dirname, join, parse, relative, resolve } from "node:path";
import { decodeText, MAP_FILE } from "@mlog/format";
import { isFile } from "./folders.js";
import { MapFiles } from "./map-files.js";
import { ifPossible } from "./system-error.js";

/**
 * The maps in the working folder, in these folders and beside these files. The nearest comes last.
 * If there is none, they are the maps of the projects that those folders are in.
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
