import { recordCount } from "../format/block.js";
import { QUEUE_SIZE, type Sink } from "../sinks/sink.js";
import { describe, warn } from "../warn.js";

export interface QueueOptions {
  /** The most bytes that may wait to be written. The default is 1 MiB. */
  queueSize?: number;
}

/** How long `flush()` and `shutdown()` wait for a sink that has stalled. */
const PATIENCE_MS = 5000;

/** The books of one asynchronous sink: whether a block fits, what was dropped, when all is done. */
export class Backlog {
  private readonly limit: number;
  private dropped = 0;
  private told = false;
  private drain: { promise: Promise<void>; finish(): void } | undefined;

  constructor(
    private readonly name: string,
    { queueSize = QUEUE_SIZE }: QueueOptions,
  ) {
    if (!(queueSize >= 0))
      throw new RangeError(`mlog: queueSize is ${queueSize}, not a number of bytes`);
    this.limit = queueSize;
  }

  /** A block without records only marks a gap, so it has a little room of its own. */
  hasRoom(block: Uint8Array, queued: number): boolean {
    return queued === 0 || queued + block.length <= this.limit + (recordCount(block) ? 0 : 4096);
  }

  /** Counts the records, and tells the program the first time. */
  drop(records: number, cause: unknown = "its queue is full"): void {
    this.dropped += records;
    if (this.told) return;
    this.told = true;
    warn(`${this.name} cannot write (${describe(cause)}); stats().dropped counts what it misses`);
  }

  /** Resolves at the next `emptied()`, or when patience runs out. */
  whenEmpty(): Promise<void> {
    if (this.drain) return this.drain.promise;
    let finish = (): void => undefined;
    const promise = new Promise<void>((resolve) => {
      const timer = setTimeout(() => this.emptied(), PATIENCE_MS);
      finish = (): void => {
        clearTimeout(timer);
        resolve();
      };
    });
    this.drain = { promise, finish };
    return promise;
  }

  emptied(): void {
    this.drain?.finish();
    this.drain = undefined;
  }

  sink(take: (block: Uint8Array) => void, methods: Pick<Sink, "flush" | "close">): Sink {
    return Object.defineProperty(Object.assign(take, methods), "dropped", {
      get: () => this.dropped,
    });
  }
}
