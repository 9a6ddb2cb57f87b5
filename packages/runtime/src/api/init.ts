import { viewOf } from "../format/block.js";
import { BlockFormat, Header, NO_TIME } from "../format/wire.js";
import { host } from "../host/host.js";
import { checkOptionNames } from "../host/option-names.js";
import { bytesOf } from "../ring/resume.js";
import { checkRingSize, forgetSites, openBlock, Size } from "../ring/ring.js";
import { replaceOutlet } from "../sinks/outlet.js";
import { mergeOptions, type OutletOptions } from "../sinks/outlet-options.js";
import { moveRing } from "../write/move.js";
import { offerRewrite } from "./first-release.js";
import { type Levels, levelMask, setLevel } from "./levels.js";
import { ring, state } from "./state.js";

export interface InitOptions extends OutletOptions {
  /** The ring's size in bytes, from 256 to 2^30. The default is 65536. */
  size?: number;
  /** Memory of your own for the ring. Records that an earlier run left there are kept. */
  buffer?: ArrayBufferLike | ArrayBufferView;
  /** What is logged. The default is everything that the build left in. */
  level?: Levels;
  /** Milliseconds since the epoch or since boot, or `false` for no time. The default is `Date.now`. */
  clock?: (() => number) | false;
  /** Shown with this thread's records. At most 32 bytes of UTF-8. */
  name?: string;
}

const OPTIONS = [
  "size",
  "buffer",
  "level",
  "clock",
  "name",
  "sink",
  "flushInterval",
  "trigger",
  "exitOn",
];

/**
 * Sets up this thread's ring. Earlier records are kept, and an option that is left out stays as it
 * is. If an option is invalid, it throws and changes nothing.
 */
export function init(options: InitOptions = {}): void {
  checkOptionNames("init", options, OPTIONS);
  const { buffer, level, clock, name } = options;
  if (clock !== undefined && clock !== false && typeof clock !== "function") {
    throw new TypeError("mlog: clock must be a function or false");
  }
  if (level !== undefined) levelMask(level);
  const memory = chooseMemory(options);
  const header = name === undefined ? ring.header : namedHeader(name);
  const outletOptions = mergeOptions(options, state.outlet?.options);

  const thread = host.process?.getBuiltinModule?.("worker_threads")?.threadId;
  if (thread) viewOf(header).setUint16(Header.Thread, thread, true);
  ring.header = header;
  offerRewrite();
  replaceOutlet(state, ring, outletOptions);
  if (memory || name !== undefined) state.outlet?.beforeMove();
  if (memory) moveRing(ring, memory, !buffer);
  else if (name !== undefined) openBlock(ring);
  if (clock !== undefined)
    ring.clock = clock && (clock === state.fastClock ? clock : guarded(clock));
  ring.now = NO_TIME;
  forgetSites(ring);
  if (level !== undefined) setLevel(level);
  state.outlet?.start?.();
}

/** The memory to move the ring to, unless it stays where it is. */
function chooseMemory({ size, buffer }: InitOptions): Uint8Array | undefined {
  const given = buffer === undefined ? undefined : bytesOf(buffer);
  const wanted = size ?? given?.length ?? (ring.bytes.length || Size.Default);
  checkRingSize(wanted);
  if (!given) return size === undefined && ring.slotSize ? undefined : new Uint8Array(wanted);
  if (wanted > given.length) {
    throw new RangeError(`mlog: size is ${wanted}, but the buffer has only ${given.length} bytes`);
  }
  const { bytes } = ring;
  const same = given.buffer === bytes.buffer && given.byteOffset === bytes.byteOffset;
  return same && wanted === bytes.length ? undefined : given.subarray(0, wanted);
}

function namedHeader(name: string): Uint8Array {
  // One character for each byte of UTF-8, in engines without TextEncoder too.
  const utf8 = unescape(encodeURIComponent(name));
  if (utf8.length > BlockFormat.MaxNameSize) {
    throw new RangeError(`mlog: the name "${name}" is longer than 32 bytes`);
  }
  const header = new Uint8Array(Header.Name + utf8.length);
  header.set(ring.header.subarray(0, Header.Name));
  header[Header.NameSize] = utf8.length;
  for (let i = 0; i < utf8.length; i++) header[Header.Name + i] = utf8.charCodeAt(i);
  return header;
}

/** A clock that gives whole milliseconds or no time, even if the user's one throws or logs. */
function guarded(clock: () => number): () => number {
  let reading = false;
  return () => {
    if (reading) return ring.now;
    reading = true;
    let now = NO_TIME;
    try {
      now = Math.floor(clock());
    } catch {
      // The record is kept, without a time.
    }
    reading = false;
    return now - now === 0 ? now : NO_TIME;
  };
}
