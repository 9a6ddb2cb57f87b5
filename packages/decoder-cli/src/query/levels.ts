import { LEVELS, type Level } from "@mlog/format";

/** A threshold, or exactly these levels. */
export type Levels = Level | readonly Level[];

export function expandLevels(levels: Levels = "trace"): readonly Level[] {
  return typeof levels === "string" ? LEVELS.slice(LEVELS.indexOf(levels)) : levels;
}

/** A level as people type it, or as the output shows it. */
export function parseLevel(text: string): Level {
  const name = text.trim().toLowerCase();
  const level = LEVELS.find((each) => each === (name === "warning" ? "warn" : name));
  if (!level) throw new Error(`"${text}" is not a valid level; use one of ${LEVELS.join(", ")}`);
  return level;
}
