// Whether two looks at files saw the same one. The stats are bigints, because a file's ID can have
// 64 bits, as on Windows, and two of them would round to one number.

import { type BigIntStats, fstatSync, statSync } from "node:fs";

/** Takes a path or a descriptor. */
export function statOf(file: string | number): BigIntStats {
  return typeof file === "number"
    ? fstatSync(file, { bigint: true })
    : statSync(file, { bigint: true });
}

export function statOrNothing(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true, throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isSameFile(one: BigIntStats | undefined, other: BigIntStats): boolean {
  if (one?.ino !== other.ino) return false;
  // On Windows, libuv 1.49 and 1.50 give a wrong `dev` for a path, but not for a descriptor. Files
  // on two disks hardly have both their ID and their time of birth in common, if they have one.
  return one.dev === other.dev || (one.birthtimeNs > 0 && one.birthtimeNs === other.birthtimeNs);
}
