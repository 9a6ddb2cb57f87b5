// A report decodes its blocks in the page, which has no source maps. So it is given the answers.
import { type Origins, stackKey } from "./frames.js";
import type { Trace } from "./rewrite.js";

/** The origins of each stack that has any, by its key. */
export type TracedStacks = Record<string, Origins>;

/** A `trace` that also notes its answers in `stacks`. */
export function noting(trace: Trace, stacks: TracedStacks): Trace {
  return (frames, release) => {
    const origins = trace(frames, release);
    if (origins.some(Boolean)) stacks[stackKey(frames, release)] = origins;
    return origins;
  };
}

export function replaying(stacks: TracedStacks): Trace {
  return (frames, release) => stacks[stackKey(frames, release)] ?? [];
}
