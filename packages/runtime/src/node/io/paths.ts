// What lies behind a path that an operator gives: often a link, a device or a descriptor.

import { readlinkSync, realpathSync, renameSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { statOrNothing } from "./identity.js";
import { codeOf, sleep } from "./system.js";

const MOST_LINKS = 40;
const PAUSES_MS = [10, 20, 40, 80, 160];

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

/** Windows refuses a rename while another program, such as a virus scanner, has the file open. */
export function renameWithRetries(from: string, to: string): void {
  for (const pause of PAUSES_MS) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (!["EPERM", "EACCES", "EBUSY"].includes(codeOf(error))) throw error;
      sleep(pause);
    }
  }
  renameSync(from, to);
}
