/**
 * A function that takes the log one block at a time, and may keep each block. If it throws, or
 * returns a promise that rejects, the block's records count as dropped. While the promises for 1
 * MiB of blocks are pending, it gets no more.
 *
 * @example
 * const sink: Sink = (block) => fetch("/log", { method: "POST", body: block.slice() });
 */
export interface Sink {
  (bytes: Uint8Array): unknown;
  /** Writes out what it has queued. If `exiting`, no further turn of the event loop will come. */
  flush?(exiting: boolean): unknown;
  /** Called when the sink is replaced or shut down. */
  close?(): unknown;
  /** How many records it took but could not deliver. */
  dropped?: number;
}

/** What the sinks of this package may have besides. */
export interface BuiltInSink extends Sink {
  /** Called for the first record after a flush. The sink may ask for it at once with `flush`. */
  $wake?(flush: () => void): void;
  /** Tells the user, in the sink's own words, what its `dropped` has come to. */
  $report?(): void;
}

/** The bytes that a sink may hold on to, unless it is told otherwise. */
export const QUEUE_SIZE = 1048576;
