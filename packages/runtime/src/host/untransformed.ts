import { warn } from "./messages.js";

const warnedOf: string[] = [];

/** A stack is slow to make, so only so many calls are traced to their files. */
let callsToTrace = 1000;

/** For a macro's body to call. It warns once of each file that has called one. */
export function warnOfCaller(problem: string): void {
  if (callsToTrace-- <= 0) return;
  const frames = (new Error().stack || "")
    .split("\n")
    .filter((line) => /:\d/.test(line) && !/MLOG_ENSURE/.test(line));
  const place = /^(?:.*\(|\s*at |.*?@)(.*?):\d+(:\d+)?\)?(\s|$)/.exec(frames[2]);
  const file = place ? place[1] : "a file that this engine does not name";
  if (warnedOf.indexOf(file) >= 0) return;
  warnedOf.push(file);
  warn(`${problem}, with any secrets in it; add MLOG to the build of ${file}`);
}
