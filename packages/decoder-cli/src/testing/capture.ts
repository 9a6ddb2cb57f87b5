import { AsyncLocalStorage } from "node:async_hooks";
import { tapRecords } from "@mlog/runtime/tap";
import { type CapturedRecord, decodeCaptured } from "./records.js";

/** The options of `captureLogs`. */
export interface CaptureOptions {
  /** The map's path, or several. The default is the map of the project in the working directory. */
  map?: string | readonly string[];
  /** Whether to take all that the thread logs meanwhile, and not only what `run` has started. */
  all?: boolean;
}

/** A promise of the records if the function returns a promise, and either if its type does not say. */
type Captured<Result> = unknown extends Result
  ? CapturedRecord[] | Promise<CapturedRecord[]>
  : Result extends PromiseLike<unknown>
    ? Promise<CapturedRecord[]>
    : CapturedRecord[];

interface Capture {
  blocks: Uint8Array[];
  all: boolean;
}

const OPTIONS = ["map", "all"];

/** The captures that the running code was started in, outermost first. */
const scopes = new AsyncLocalStorage<Capture[]>();
const active = new Set<Capture>();
let stopTap: (() => void) | undefined;

/**
 * Calls `run`, and gives the records that it logged, as `mlog-decode --format json` shows them. If
 * `run` returns a promise, so does this. Tests that run at the same time get only their own records.
 *
 * @example
 * const records = await captureLogs(() => pay(order));
 * expect(records).toMatchObject([{ level: "info", msg: "Order paid", fields: { orderId: 41 } }]);
 */
export function captureLogs<Result>(run: () => Result, options?: CaptureOptions): Captured<Result>;
export function captureLogs(
  run: () => unknown,
  options: CaptureOptions = {},
): CapturedRecord[] | Promise<CapturedRecord[]> {
  checkArguments(run, options);
  const capture: Capture = { blocks: [], all: !!options.all };
  const decode = (): CapturedRecord[] => decodeCaptured(capture.blocks, options.map);
  let result: unknown;
  start(capture);
  try {
    result = scopes.run([...(scopes.getStore() ?? []), capture], run);
  } finally {
    if (!isPromise(result)) stop(capture);
  }
  if (!isPromise(result)) return decode();
  return Promise.resolve(result)
    .finally(() => stop(capture))
    .then(decode);
}

function start(capture: Capture): void {
  active.add(capture);
  stopTap ??= tapRecords((block) => {
    const scope = scopes.getStore();
    for (const each of active) if (each.all || scope?.includes(each)) each.blocks.push(block);
  });
}

function stop(capture: Capture): void {
  active.delete(capture);
  if (active.size) return;
  stopTap?.();
  stopTap = undefined;
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

function checkArguments(run: unknown, options: unknown): void {
  if (typeof run !== "function")
    throw new TypeError(
      "mlog: captureLogs() takes a function, as in captureLogs(() => pay(order))",
    );
  const isObject = typeof options === "object" && options !== null;
  if (!isObject || Object.keys(options).some((name) => !OPTIONS.includes(name)))
    throw new TypeError(`mlog: the options of captureLogs() are any of ${OPTIONS.join(", ")}`);
}
