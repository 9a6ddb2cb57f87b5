import { warnOfOtherRuntimes } from "../host/other-runtimes.js";
import { $on, THRESHOLDS, type Threshold } from "./levels.js";
import { type Clock, clock, memory, startRing } from "./ring.js";

const MIN_SIZE = 256;

/** The options of the micro runtime's `init`. */
export interface InitOptions {
  /**
   * The ring buffer's size in bytes, at least 256. The default is 1024. Do not set it with
   * `buffer`.
   */
  size?: number;
  /**
   * Memory of your own for the ring. It must start at a multiple of four bytes. Records that an
   * earlier run left there are kept.
   */
  buffer?: ArrayBufferLike | ArrayBufferView;
  /**
   * Returns milliseconds since 1970 or since boot, and must not log. `false` means no time. The
   * default is `Date.now`.
   */
  clock?: (() => number) | false;
  /** The lowest level to log. The default is all. */
  level?: Threshold;
}

/**
 * Configures the ring buffer. Call it before anything is logged, because `size` and `buffer` start
 * a new ring. An option that you leave out stays as it is. If an option is invalid, it throws and
 * changes nothing.
 *
 * @example
 * init({ size: 512, clock: () => uptime });
 */
export function init(options: InitOptions): void {
  const { size, buffer, level } = options;
  const view = buffer as Uint8Array;
  const isValid: Record<string, unknown> = {
    size: (size as number) >= MIN_SIZE && !buffer,
    buffer: buffer && view.byteLength >= MIN_SIZE && !(view.byteOffset % 4),
    clock: options.clock === false || typeof options.clock === "function",
    level: THRESHOLDS.indexOf(level) >= 0,
  };
  for (const name in options) {
    if (!isValid[name]) throw Error(`mlog: micro cannot use this ${name}; fix it, or use mlog-ts`);
  }
  let bytes = size ? new Uint8Array(size) : memory;
  if (buffer) bytes = new Uint8Array(view.buffer || view, view.byteOffset, view.byteLength);
  startRing(bytes, isValid.clock ? (options.clock as Clock) : clock);
  if (level) for (const tag in $on) $on[tag] = -1 << THRESHOLDS.indexOf(level);
}

warnOfOtherRuntimes("");
init({ size: 1024 });
