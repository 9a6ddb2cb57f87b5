import { renameSync } from "node:fs";
import { codeOf } from "./errors.js";
import { sleep } from "./wait.js";

const PAUSES_MS = [10, 20, 40, 80, 160];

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
