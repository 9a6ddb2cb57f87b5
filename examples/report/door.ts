import { MLOG_INFO, MLOG_TAG, MLOG_WARN } from "mlog-ts";
import { random } from "./simulation.js";

MLOG_TAG(Door);

let seconds = 0;

/** Returns the degrees that came in through the door since the last call. */
export function watchDoor(): number {
  if (seconds === 0) {
    if (random() > 0.012) return 0;
    const badge = `B-${100 + Math.floor(random() * 8)}`;
    MLOG_INFO(`Door opened with badge ${badge}`);
  } else if (random() < 0.15) {
    MLOG_INFO(`Door closed after ${seconds} s`);
    seconds = 0;
    return 0;
  }
  seconds += 5;
  const pallet = 40_000 + Math.floor(random() * 9000);
  MLOG_INFO(`Scanned pallet ${pallet}`);
  if (seconds > 45) MLOG_WARN(`Door has been open for ${seconds} s`);
  return 0.05;
}
