/** A level's number is its index here. */
export const LEVELS = ["trace", "debug", "info", "notice", "warn", "error", "fatal"] as const;

/** How important a record is. From the lowest: trace, debug, info, notice, warn, error, fatal. */
export type Level = (typeof LEVELS)[number];

/** The number of a level that a user named. */
export function levelNumber(name: unknown): number {
  const number = LEVELS.indexOf(name as Level);
  if (number < 0) {
    throw new RangeError(
      `mlog: "${String(name)}" is not a valid level; use one of ${LEVELS.join(", ")}`,
    );
  }
  return number;
}
