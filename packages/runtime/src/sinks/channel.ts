import { recordCount } from "../format/block.js";
import { describe, warn } from "../warn.js";
import { QUEUE_SIZE, type Sink } from "./sink.js";

/** Stands between the program and one sink, so that no fault of the sink reaches the program. */
export interface Channel {
  sink: Sink;
  send(block: Uint8Array): void;
  /** Calls the sink's `flush` or `close`. */
  settle(action: () => unknown): void;
  /** Never rejected. */
  pending: PromiseLike<void>[];
  dropped(): number;
  /** What `dropped` was when the sink was last told of the gap. */
  marked: number;
}

export function createChannel(sink: Sink): Channel {
  const pending: PromiseLike<void>[] = [];
  let pendingBytes = 0;
  let dropped = 0;
  let told = false;
  /** A stalled sink gives the same promise to every flush. It is waited for once. */
  let awaited: unknown;

  function attempt(action: () => unknown, records: number, size: number): void {
    function fail(error: unknown): void {
      dropped += records;
      if (told) return;
      told = true;
      warn(`a sink failed (${describe(error)}); stats().dropped counts what it misses`);
    }
    try {
      const result = action() as PromiseLike<unknown> | undefined;
      if (typeof result?.then !== "function" || (!size && result === awaited)) return;
      awaited = result;
      pendingBytes += size;
      const done: PromiseLike<void> = result.then(undefined, fail).then(() => {
        pendingBytes -= size;
        pending.splice(pending.indexOf(done), 1);
      });
      pending.push(done);
    } catch (error) {
      fail(error);
    }
  }

  return {
    sink,
    pending,
    marked: 0,
    send(block: Uint8Array): void {
      const records = recordCount(block);
      // A block without records only marks a gap. It has a little room of its own.
      if (pendingBytes > QUEUE_SIZE + (records ? 0 : 32768)) dropped += records;
      else attempt(() => sink(block), records, block.length);
    },
    settle: (action: () => unknown): void => attempt(action, 0, 0),
    dropped: (): number => dropped + (sink.dropped || 0),
  };
}
