import type { Pending } from "../sinks/outlet.js";
import { state } from "./state.js";

/** Hands the sinks every record that they lack. Await it for sinks that write asynchronously. */
export function flush(): Pending {
  return state.outlet?.flush(false);
}

/** Flushes, then closes and detaches the sinks. The ring keeps working. */
export function shutdown(): Pending {
  return state.outlet?.close([]);
}
