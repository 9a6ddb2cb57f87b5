// A library may have bundled the first release, whose runtime reads only format version 1. Once that
// is loaded, the thread's ring is written in version 1: see `ring` in state.ts.

import { Flag, Header } from "@mlog/format";
import { warnOfFirstRelease } from "../host/warn.js";
import { memoryOf } from "../ring/layout.js";
import { moveRing } from "../write/move.js";
import { applyClock } from "./clock.js";
import { ring, state } from "./state.js";

/**
 * Lets the first release see the records from before it was loaded, too. That takes the token
 * reader, so only `init` and Node's entry point offer it.
 */
export function offerRewrite(): void {
  state.rewrite = (): void => {
    state.outlet?.beforeMove();
    const inMicroseconds = ring.header[Header.Flags] & Flag.Microseconds;
    ring.header[Header.Flags] = 0;
    moveRing(ring, memoryOf(ring), false, ring.reserve?.size);
    if (inMicroseconds) applyClock();
    warnOfLimits();
    state.outlet?.start?.();
  };
}

export function warnOfLimits(): void {
  if (ring.shapes) return;
  if (state.microseconds) warnOfFirstRelease("time is kept in milliseconds");
  if (ring.reserve) warnOfFirstRelease("the reserve misses what that library overwrites");
}
