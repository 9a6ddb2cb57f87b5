import { $on, THRESHOLDS, type Threshold } from "./levels.js";
import { type Clock, clock, memory, startRing } from "./ring.js";

export interface InitOptions {
  /** The ring's size in bytes, at least 256. The default is 1024. It does not go with `buffer`. */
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
  const source = (options.buffer || options.size || memory) as Uint8Array;
  const isValid: Record<string, unknown> = {
    size: (options.size as number) > 255 && !options.buffer,
    buffer: options.buffer && source.byteLength > 255 && !(source.byteOffset % 4),
    clock: options.clock === false || typeof options.clock === "function",
    level: THRESHOLDS.indexOf(options.level) >= 0,
  };
  for (const name in options) {
    if (isValid[name]) continue;
    // biome-ignore lint/style/useTemplate: in ES5 a template becomes a call, which takes more bytes.
    throw Error("mlog: micro cannot use this " + name + "; fix it, or use mlog-ts");
  }
  startRing(
    // A size gives new memory, and then the other two arguments are ignored.
    new Uint8Array(source.buffer || source, source.byteOffset, source.byteLength),
    isValid.clock ? (options.clock as Clock) : clock,
  );
  if (isValid.level) for (const tag in $on) $on[tag] = -1 << THRESHOLDS.indexOf(options.level);
}

init({ size: 1024 });
