// Under Node's permission model, even asking whether a file exists can throw.

import { existsSync } from "node:fs";

/** What Node throws when its permission model forbids a call. */
export interface Denial extends Error {
  permission?: string;
  resource?: string;
}

export function isDenial(error: unknown): error is Denial {
  return (error as NodeJS.ErrnoException | undefined)?.code === "ERR_ACCESS_DENIED";
}

/** Whether the path exists. A place where the process may not look counts as missing. */
export function isVisible(path: string): boolean {
  try {
    return existsSync(path);
  } catch (error) {
    if (isDenial(error)) return false;
    throw error;
  }
}
