import { host } from "./host.js";

/** Tells the program's user of a problem that a log call must not throw for. */
export function warn(message: string): void {
  host.console?.warn?.(`mlog: ${message}`);
}

/** Warns that a feature is off, because format version 1 cannot hold it. */
export function warnOfFirstRelease(consequence: string): void {
  warn(`a library has bundled MLOG's first release, so ${consequence}; upgrade that library`);
}

export function describe(error: unknown): string {
  return String((error as Error | undefined)?.message ?? error);
}

export function countRecords(count: number): string {
  return `${count} record${count === 1 ? "" : "s"}`;
}
