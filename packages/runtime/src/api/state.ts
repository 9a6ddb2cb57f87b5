import { viewOf } from "../format/block.js";
import { Header } from "../format/wire.js";
import { host } from "../host/host.js";
import { createRing, type Ring } from "../ring/ring.js";
import type { Outlet } from "../sinks/outlet.js";

/**
 * All that the runtime knows. Every copy of it in a thread, ESM or CommonJS and of any release,
 * works on one such object. Fields may be added; any other change needs a new global name.
 */
export interface State {
  ring: Ring;
  /** For each tag, one bit for each level that is on. Index 0 is the default tag. */
  on: number[];
  /** The hash of each tag, and its name where a caller gave one. */
  tags: number[];
  tagNames?: string[];
  /** What a tag starts with. */
  levels: number;
  outlet?: Outlet;
  stopCrashDumps?: () => void;
  fastClock?: () => number;
  warnedUntransformed?: boolean;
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
  return { ring, on: [127], tags: [-1], levels: 127 };
}

const shared = host as { __mlog1?: State };
shared.__mlog1 ||= createState();

export const state: State = shared.__mlog1;
export const ring: Ring = state.ring;
