import { applyLevels, parseLevels } from "../thread/levels.js";
import type { Change, GivenOptions } from "./options.js";

export function $level({ level }: GivenOptions): Change {
  if (level === undefined) return undefined;
  const rules = parseLevels(level);
  return () => applyLevels(rules);
}
