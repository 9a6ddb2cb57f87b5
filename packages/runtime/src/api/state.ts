import { type Context, Header, viewOf } from "@mlog/format";
import { host } from "../host/host.js";
import { createRing, openBlock, type Ring } from "../ring/ring.js";
import type { Outlet } from "../sinks/outlet.js";

/** The part of `AsyncLocalStorage` that contexts need. */
export interface ContextStore {
  getStore(): Context | undefined;
  run<Result>(context: Context, run: () => Result): Result;
  disable(): void;
}

/**
 * All that the runtime knows. Every copy of it in a thread, ESM or CommonJS and of any release,
 * works on one such object. Fields may be added; any other change needs a new global name.
 */
export interface State {
  /**
   * Only the first release reads this, when it is loaded. Reading it switches the ring to version
   * 1.
   */
  ring: Ring;
  /** The same ring, for every later release. Missing if the first release made this object. */
  sharedRing?: Ring;
  /** Writes the ring's records again, in the version that is now set. */
  rewrite?: (ring: Ring) => void;
  /** For each tag, one bit for each level that is on. Index 0 is the default tag. */
  on: number[];
  /** The hash of each tag, and its name where a caller gave one. */
  tags: number[];
  tagNames?: string[];
  /** The IDs of the sites that have a tag, as each file has handed them over, after that tag's index. */
  tagSites?: [tag: number, ids: number[]][];
  /** What a tag starts with. */
  levels: number;
  /** Whether the program has set that itself. */
  hasLevels?: boolean;
  /** What transformed code has handed to `$redact`. */
  secretRules?: string[];
  /** The releases that transformed code has named, in that order. */
  releases?: string[];
  outlet?: Outlet;
  stopCrashDumps?: () => void;
  /** The options `clock` and `microseconds`, as `init` last got them. */
  clock?: (() => number) | false;
  microseconds?: boolean;
  fastClock?: () => number;
  /** Where contexts come from: the option `context`, and the store of `withContext`. */
  readContext?: () => Context | undefined;
  contextStore?: ContextStore;
  /** How many outermost `withContext` calls and how many filters there have been. */
  scopes?: number;
  filters?: number;
}

function createState(): State {
  const header = new Uint8Array(Header.Name);
  // The time is mixed in for engines that seed Math.random alike at every start.
  for (let at = Header.Run, now = Date.now(); at < Header.Thread; at++, now /= 256) {
    header[at] = (Math.random() * 256) ^ now;
  }
  viewOf(header).setUint32(Header.Process, host.process?.pid as number, true);
  const ring = createRing(header);
  ring.clock = () => Date.now();
  return {
    get ring(): Ring {
      if (ring.shapes) {
        ring.shapes = undefined;
        if (ring.slotSize) (state.rewrite || openBlock)(ring);
      }
      return ring;
    },
    sharedRing: ring,
    on: [127],
    tags: [-1],
    levels: 127,
  };
}

const shared = host as { __mlog1?: State };
shared.__mlog1 ||= createState();

export const state: State = shared.__mlog1;
export const ring: Ring = state.sharedRing || state.ring;
