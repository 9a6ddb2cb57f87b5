import { type Pending, state } from "../thread/state.js";

/**
 * Hands the sinks every record that they have not had yet. Await it to know that the records are
 * written.
 *
 * @example
 * MLOG_INFO("Job done");
 * await flush();
 */
export function flush(): Pending {
  return state.sinks?.flush(false);
}

/**
 * Flushes the sinks, and then closes and removes them. The ring buffer goes on recording.
 *
 * @example
 * await shutdown();
 * process.exit(0);
 */
export function shutdown(): Pending {
  return state.sinks?.shutdown();
}
