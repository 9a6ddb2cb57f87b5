import { Flag, Header, NO_TIME } from "@mlog/format";
import { host } from "../host/host.js";
import { ring, state } from "./state.js";

/** Puts `state.clock` in force, in the unit that the ring's header names. */
export function applyClock(): void {
  const { clock } = state;
  if (clock === false) ring.clock = false;
  else if (ring.header[Header.Flags] & Flag.Microseconds)
    ring.clock = guarded(clock || preciseClock(), true);
  else if (!clock) ring.clock = (): number => Date.now();
  else ring.clock = clock === state.fastClock ? clock : guarded(clock, false);
  ring.now = NO_TIME;
}

/** A clock that gives a whole number or no time, even if the user's one throws or logs. */
function guarded(clock: () => number, inMicroseconds: boolean): () => number {
  let reading = false;
  return () => {
    if (reading) return ring.now;
    reading = true;
    let now = NO_TIME;
    try {
      // A clock may count in a bigint.
      const time = Number(clock());
      now = inMicroseconds ? Math.round(time * 1000) : Math.floor(time);
    } catch {
      // The record is kept, without a time.
    }
    reading = false;
    return now - now === 0 ? now : NO_TIME;
  };
}

/**
 * The date, with a fraction. `performance.now()` ignores a change of the system's clock and may
 * stand still while the machine sleeps, so it is compared with `Date.now()` once in a millisecond.
 */
function preciseClock(): () => number {
  const timer = host.performance as NonNullable<typeof host.performance>;
  let origin = timer.timeOrigin || 0;
  let checked = NO_TIME;
  return () => {
    const elapsed = timer.now();
    if (!(elapsed >= checked && elapsed < checked + 1)) {
      checked = elapsed;
      const date = Date.now();
      // Read again, since the thread may have been held up between the two readings.
      if (origin + elapsed > date + 2 || origin + timer.now() < date - 1)
        origin = date + 0.5 - timer.now();
    }
    return origin + elapsed;
  };
}
