// What lies behind a path that an operator gives: often a link, a device or a descriptor.

import { readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { statOrNothing } from "./identity.js";

const MOST_LINKS = 40;

/**
 * The name to rename a file by. For a link that is its target, which may not exist yet. There is
 * none for a name such as /dev/stdout, which stands for a descriptor.
 */
export function ownName(path: string): string | undefined {
  let name = resolve(path);
  for (let links = 0; links < MOST_LINKS; links++) {
    try {
      const folder = realpathSync(dirname(name));
      if (/^\/(dev|proc\/.+)\/fd$/.test(folder)) return undefined;
      name = resolve(folder, readlinkSync(join(folder, basename(name))));
    } catch {
      break;
    }
  }
  return name;
}

/** Whether the path is a pipe, a socket, a terminal or a port: something that has a reader. */
export function isDevice(path: string): boolean {
  const stats = statOrNothing(path);
  return stats !== undefined && (stats.isFIFO() || stats.isSocket() || stats.isCharacterDevice());
}
