// A worker can be terminated, and a test runner throws its tests away, with no event that a sink
// could flush on. There the sinks get each record early, as far as that is cheap.

import { uptime } from "./system.js";

/** Each second, this many records are flushed by their log call, and this many turns at their end. */
const RECORDS_PER_SECOND = 100;
const TURNS_PER_SECOND = 100;

let endsUnannounced: boolean | undefined;
let second = 0;
let flushes = 0;

/** Called for the first record after a flush. */
export function flushEarly(flush: () => void): void {
  endsUnannounced ??= isWorkerOrTest();
  if (!endsUnannounced) return;
  const now = Math.floor(uptime() / 1000);
  flushes = now === second ? flushes + 1 : 1;
  second = now;
  if (flushes <= RECORDS_PER_SECOND) flush();
  else if (flushes <= RECORDS_PER_SECOND + TURNS_PER_SECOND) process.nextTick(flush);
}

function isWorkerOrTest(): boolean {
  // Jest runs each test file in a realm of its own, while Node's functions stay in the main one.
  if (!(process.uptime instanceof Function) || "__vitest_worker__" in globalThis) return true;
  const threads = process.getBuiltinModule?.("node:worker_threads");
  // Before Node 20.16, a worker is known by its stdout, which has no descriptor.
  return threads ? !threads.isMainThread : process.stdout.fd === undefined;
}
