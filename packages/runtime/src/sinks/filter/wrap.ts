import { guardSink } from "../guard.js";
import type { BuiltInSink, Sink } from "../sink.js";

/**
 * A sink that gives `inner` other blocks than it gets. It never fails and never makes its caller
 * wait, so what counts as dropped is the records of those other blocks.
 */
export function wrapSink(inner: BuiltInSink, convert: (bytes: Uint8Array) => Uint8Array[]): Sink {
  const guard = guardSink(inner);
  const { pending, settle } = guard;
  let isClosed = false;
  /** The same promise as long as nothing is added, since a stalled sink is waited for once. */
  let newest: unknown;
  let settled: Promise<unknown> | undefined;

  function whenSettled(): Promise<unknown> | undefined {
    if (!pending.length) return undefined;
    if (newest !== pending[pending.length - 1]) settled = Promise.all(pending);
    newest = pending[pending.length - 1];
    return settled;
  }

  const sink: BuiltInSink = (bytes) => {
    isClosed = false;
    for (const block of convert(bytes)) guard.send(block);
  };
  sink.flush = (exiting): unknown => {
    // Only a built-in sink expects a call after `close`.
    if (!isClosed || inner.$report) settle(() => inner.flush?.(exiting));
    return whenSettled();
  };
  sink.close = (): unknown => {
    isClosed = true;
    settle(() => inner.close?.());
    return whenSettled();
  };
  sink.$wake = (flush): void => inner.$wake?.(flush);
  sink.$report = guard.report;
  return Object.defineProperty(sink, "dropped", { get: guard.dropped });
}
