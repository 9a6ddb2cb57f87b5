// Under Node's permission model, even asking whether a file exists can throw.

import { existsSync } from "node:fs";
import { isDenial } from "../common/denial.js";

/** For a search that can do without the places where the process may not look. */
export function isVisible(path: string): boolean {
  try {
    return existsSync(path);
  } catch (error) {
    if (isDenial(error)) return false;
    throw error;
  }
}
