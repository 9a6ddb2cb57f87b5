import { host } from "../host/host.js";
import type { Ring } from "../ring/ring.js";

/**
 * A timer that runs only while records wait. So an idle program has none: a test can run all its
 * fake timers, and a host that forbids timers at the top of a module can start.
 */
export interface FlushTimer {
  /** Stops the timer, and makes the next record call `ring.alert`. */
  reset(): void;
  /** To be called from `ring.alert`. It starts the timer after a reset, and says whether. */
  wake(): boolean;
  stop(): void;
}

/** It does nothing if `period` is 0, or if the engine has no timers. */
export function createFlushTimer(ring: Ring, period: number, tick: () => void): FlushTimer {
  let cancel: (() => void) | undefined;
  /** The true value of `ring.full` while the timer waits for a record, or else 0. */
  let full = 0;

  function stop(): void {
    cancel?.();
    cancel = undefined;
    // If a new block has been opened meanwhile, that has set it.
    ring.full ||= full;
    full = 0;
  }

  function reset(): void {
    stop();
    if (!period || typeof setTimeout !== "function") return;
    // The writers take the block for full, so the hot path needs no test of its own.
    full = ring.full;
    ring.full = 0;
  }

  function wake(): boolean {
    if (!full) return false;
    stop();
    try {
      const timer = setTimeout(tick, period);
      // Kept now, since a test may switch between real and fake timers.
      const clear = clearTimeout;
      cancel = (): void => clear(timer);
      if (timer.unref) timer.unref();
      else host.Deno?.unrefTimer(timer);
    } catch {
      // No timer is allowed here. The next record tries again.
      reset();
    }
    return true;
  }

  return { reset, wake, stop };
}
