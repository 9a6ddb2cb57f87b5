import { BlockFormat, Flag, Header, viewOf } from "@mlog/format";
import { host } from "../host/host.js";
import { checkOptionNames } from "../host/option-names.js";
import { layoutOf, memoryOf } from "../ring/layout.js";
import { bytesOf } from "../ring/resume.js";
import { checkRingSize, forgetSites, openBlock, Size } from "../ring/ring.js";
import { replaceOutlet } from "../sinks/outlet.js";
import { mergeOptions, type OutletOptions } from "../sinks/outlet-options.js";
import { moveRing } from "../write/move.js";
import { applyClock } from "./clock.js";
import { useContexts } from "./context.js";
import { contextReader } from "./context-reader.js";
import { offerRewrite, warnOfLimits } from "./first-release.js";
import { type LevelSetting, parseLevels, setLevel } from "./levels.js";
import { ring, state } from "./state.js";

/** The options of `init`. */
export interface InitOptions<Text extends string = never> extends OutletOptions {
  /** The ring buffer's size in bytes, from 256 to 2^30. The default is 65536. */
  size?: number;
  /** Memory of your own for the ring. Records that an earlier run left there are kept. */
  buffer?: ArrayBufferLike | ArrayBufferView;
  /** Bytes of the ring that only warnings and errors can overwrite. The default is none. */
  reserve?: number;
  /** The levels to log, such as `"warn"` or `"info,Net=debug"`. The default is all. */
  level?: LevelSetting<Text>;
  /**
   * Returns milliseconds since 1970 or since boot. `false` means no time. The default is
   * `Date.now`.
   */
  clock?: (() => number) | false;
  /** Whether to keep the time in microseconds. A `clock` of your own must then return fractions. */
  microseconds?: boolean;
  /** Returns the current context, whose fields every record gets. `false` removes the function. */
  context?: (() => unknown) | false;
  /** A name that is shown with this thread's records. It may have up to 32 bytes of UTF-8. */
  name?: string;
}

const OPTIONS = [
  "size",
  "buffer",
  "reserve",
  "level",
  "clock",
  "microseconds",
  "context",
  "name",
  "sink",
  "flushInterval",
  "trigger",
  "exitOn",
];

/**
 * Configures this thread's ring buffer. You do not have to call it, and you may call it again.
 *
 * The records so far are kept, and an option that you leave out stays as it is. If an option is
 * invalid, it throws and changes nothing.
 *
 * @example
 * init({ size: 2 ** 20, level: "info", sink: fileSink("logs/app.mlog") });
 */
export function init<Text extends string = never>(options: InitOptions<Text> = {}): void {
  checkOptionNames("init", options, OPTIONS);
  const { buffer, level, clock, microseconds, context, name } = options;
  const { reserve = ring.reserve?.size } = options;
  checkFunction("clock", clock);
  checkFunction("context", context);
  if (microseconds !== undefined && typeof microseconds !== "boolean")
    throw new TypeError("mlog: microseconds must be true or false");
  const isPrecise = microseconds ?? state.microseconds;
  if (isPrecise && (clock ?? state.clock) === undefined && !host.performance?.now)
    throw new Error("mlog: this engine has no performance.now(), so microseconds need a clock");
  if (level !== undefined) parseLevels(level);
  const memory = chooseMemory(options, reserve);
  const header = name === undefined ? new Uint8Array(ring.header) : namedHeader(name);
  const outletOptions = mergeOptions(options, state.outlet?.options);

  const thread = host.process?.getBuiltinModule?.("worker_threads")?.threadId;
  if (thread) viewOf(header).setUint16(Header.Thread, thread, true);
  header[Header.Flags] = isPrecise && ring.shapes ? Flag.Microseconds : 0;
  const hasNewUnit = header[Header.Flags] !== ring.header[Header.Flags];
  const needsBlock = hasNewUnit || name !== undefined;
  offerRewrite();
  replaceOutlet(state, ring, outletOptions);
  if (memory || needsBlock) state.outlet?.beforeMove();
  // Only now, since a sink may have logged by the old clock.
  ring.header = ring.withRelease?.(header) || header;
  if (memory) moveRing(ring, memory, !buffer && memory !== memoryOf(ring), reserve);
  else if (needsBlock) openBlock(ring);
  state.clock = clock ?? state.clock;
  state.microseconds = isPrecise;
  if (clock !== undefined || hasNewUnit) applyClock();
  if (context !== undefined) {
    state.readContext = context ? contextReader(context) : undefined;
    useContexts();
  }
  if (microseconds || options.reserve) warnOfLimits();
  forgetSites(ring);
  if (level !== undefined) setLevel(level as string);
  state.outlet?.start?.();
}

function checkFunction(name: string, value: unknown): void {
  if (value !== undefined && value !== false && typeof value !== "function")
    throw new TypeError(`mlog: ${name} must be a function or false`);
}

/** The memory to move the ring to, unless it stays as it is. */
function chooseMemory(
  { size, buffer }: Pick<InitOptions, "size" | "buffer">,
  reserve = 0,
): Uint8Array | undefined {
  const current = memoryOf(ring);
  const given = buffer === undefined ? undefined : bytesOf(buffer);
  const wanted = size ?? given?.length ?? (current.length || Size.Default);
  checkRingSize(wanted);
  if (given && wanted > given.length) {
    throw new RangeError(`mlog: size is ${wanted}, but the buffer has only ${given.length} bytes`);
  }
  layoutOf(wanted, reserve);
  const stays = given
    ? given.buffer === current.buffer &&
      given.byteOffset === current.byteOffset &&
      wanted === current.length
    : size === undefined && ring.slotSize;
  if (stays) return reserve === (ring.reserve?.size ?? 0) ? undefined : current;
  return given ? given.subarray(0, wanted) : new Uint8Array(wanted);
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
