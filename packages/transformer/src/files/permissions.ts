// Under Node's permission model, even asking whether a file exists can throw.

import { existsSync } from "node:fs";
import { isDenial } from "../common/denial.js";

/** Whether the path exists. A place where the process may not look counts as missing. */
export function isVisible(path: string): boolean {
  try {
    return existsSync(path);
  } catch (error) {
    if (isDenial(error)) return false;
    throw error;
  }
}
