// A library may have bundled the first release, whose runtime reads only format version 1. Once that
// is loaded, the thread's ring is written in version 1: see `ring` in state.ts.

import { moveRing } from "../write/move.js";
import { state } from "./state.js";

/**
 * Lets the first release see the records from before it was loaded, too. That takes the token
 * reader, so only `init` and Node's entry point offer it.
 */
export function offerRewrite(): void {
  state.rewrite = (ring): void => {
    state.outlet?.beforeMove();
    moveRing(ring, ring.bytes, false);
    state.outlet?.start?.();
  };
}
