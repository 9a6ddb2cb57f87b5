import { $on, THRESHOLDS, type Threshold } from "./levels.js";
import { type Clock, clock, memory, startRing } from "./ring.js";

export interface InitOptions {
  /** The ring's size in bytes, at least 256. The default is 1024. */
  size?: number;
  /** Memory of your own for the ring, which starts at a multiple of four bytes. Records that an earlier run left there are kept. */
  buffer?: ArrayBufferLike | ArrayBufferView;
  /** Milliseconds since the epoch or since boot, or `false` for no time. The default is `Date.now`. It must not log. */
  clock?: (() => number) | false;
  /** The least level to log. The default is everything that the build left in. */
  level?: Threshold;
}

/**
 * Sets up the ring. An option that is left out stays as it is. With `size` or `buffer`, the records
 * so far count as overwritten, so call it first. If an option is invalid, it throws and changes nothing.
 *
 * @example
 * init({ size: 512, clock: () => uptime });
 */
export function init(options: InitOptions): void {
  // A number gives new memory, and then the other two arguments are ignored.
  const source = (options.buffer || options.size || memory) as Uint8Array;
  const bytes = new Uint8Array(
    source.buffer || source,
    source.byteOffset,
    options.size || source.byteLength,
  );
  const threshold = THRESHOLDS.indexOf(options.level);
  const isValid: Record<string, boolean> = {
    size: bytes.length > 255,
    buffer: bytes.length > 255 && !(bytes.byteOffset % 4),
    clock: options.clock === false || typeof options.clock === "function",
    level: threshold >= 0,
  };
  for (const name in options) {
    if (isValid[name]) continue;
    // biome-ignore lint/style/useTemplate: in ES5 a template becomes a call, which takes more bytes.
    throw Error("mlog: micro cannot use this " + name + "; fix it, or use mlog-ts");
  }
  startRing(bytes, isValid.clock ? (options.clock as Clock) : clock);
  if (isValid.level) for (let at = 0; at < $on.length; at++) $on[at] = -1 << threshold;
}

init({ size: 1024 });
