import { countRecords, describe } from "../../host/messages.js";
import { type BuiltInSink, QUEUE_SIZE } from "../../sinks/sink.js";
import { flushEarly } from "./pace.js";
import { say } from "./stdio.js";

export interface QueueOptions {
  /** The most bytes that may wait to be written. The default is 1 MiB. */
  queueSize?: number;
}

/** How long `flush()`, `shutdown()` and the exit wait for a reader. */
export const PATIENCE_MS = 5000;

/** The books of one sink: whether a block fits, what was dropped, and when all is done. */
export class Backlog {
  dropped = 0;
  /** Whether a wait has run out, and the reader has taken nothing since. */
  isStalled = false;
  /** Grows whenever the reader takes something. */
  moves = 0;
  /** Set for a sink with two queues, so that a wait does not end when only one has emptied. */
  holdsMore: (() => boolean) | undefined;
  private readonly limit: number;
  private cause: string | undefined;
  private reported = 0;
  private drain: { promise: Promise<void>; finish(): void } | undefined;

  constructor(
    private readonly name: string,
    { queueSize = QUEUE_SIZE }: QueueOptions = {},
  ) {
    if (!(queueSize >= 0))
      throw new RangeError(`mlog: queueSize is ${queueSize}, not a number of bytes`);
    this.limit = queueSize;
  }

  /** A stalled reader is not waited for twice. */
  get patience(): number {
    return this.isStalled ? 0 : PATIENCE_MS;
  }

  /** A block without records only marks a gap, so it has a little room of its own. */
  hasRoom(size: number, records: number, queued: number): boolean {
    return queued === 0 || queued + size <= this.limit + (records ? 0 : 4096);
  }

  /** Counts the records, and tells the program the first time. */
  drop(records: number, cause: unknown = "its queue is full"): void {
    this.dropped += records;
    if (this.cause !== undefined) return;
    this.cause = describe(cause);
    say(`${this.name} cannot write (${this.cause}); stats().dropped counts what it misses`);
  }

  /** Counts the records that still wait when the sink ends. `report` follows, and says why. */
  abandon(records: number, cause: string): void {
    this.dropped += records;
    if (records) this.cause ??= cause;
  }

  /** Says the total, if it has grown since it was last said. */
  report(): void {
    if (this.dropped === this.reported) return;
    this.reported = this.dropped;
    say(`${this.name} could not deliver ${countRecords(this.dropped)} (${this.cause})`, true);
  }

  /** Resolves at the next `emptied()`, or when patience runs out. */
  whenEmpty(): Promise<void> {
    if (this.drain) return this.drain.promise;
    let finish = (): void => undefined;
    const promise = new Promise<void>((resolve) => {
      const timer = setTimeout(() => {
        this.isStalled = true;
        this.endWait();
      }, this.patience);
      finish = (): void => {
        clearTimeout(timer);
        resolve();
      };
    });
    this.drain = { promise, finish };
    return promise;
  }

  moved(): void {
    this.isStalled = false;
    this.moves++;
  }

  emptied(): void {
    if (!this.holdsMore?.()) this.endWait();
  }

  private endWait(): void {
    this.drain?.finish();
    this.drain = undefined;
  }

  sink(
    take: (block: Uint8Array) => void,
    methods: Pick<BuiltInSink, "flush" | "close" | "$wake">,
  ): BuiltInSink {
    const $report = (): void => this.report();
    const sink = Object.assign(take, { $wake: flushEarly, $report }, methods);
    return Object.defineProperty(sink, "dropped", { get: () => this.dropped });
  }
}
