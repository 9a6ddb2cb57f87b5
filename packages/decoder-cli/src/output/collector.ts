import { setTimeout as sleep } from "node:timers/promises";
import type { Columns, Style } from "@mlog/format/render";
import type { LogRecord } from "../model/entries.js";
import type { Say, Target } from "./target.js";

/** What came of one attempt to send a batch. An empty object is full success. */
export interface Outcome {
  problem?: string;
  /** How many of the records are lost for good. */
  rejected?: number;
  /** Whether an unknown number of earlier records may be lost. */
  isUncertain?: boolean;
  /** Set if the batch should be sent again: the least milliseconds to wait first. */
  retryAfter?: number;
}

/** One protocol. `T` is a record, ready to be sent. */
export interface Transport<T> {
  readonly name: string;
  encoder(style: Style, columns: Columns): (record: LogRecord) => T;
  sizeOf(item: T): number;
  /** A rejection means that the collector was not reached, and the batch is tried again. */
  send(batch: T[]): Promise<Outcome>;
  /** How many records of the latest batch have left, while it is under way or after it has failed. */
  sentSoFar?(): number;
  close(): Promise<Outcome>;
}

const BATCH_RECORDS = 512;
const BATCH_BYTES = 1048576;
/** With more than this many batches queued, the input has to wait. */
const QUEUE_BATCHES = 4;
const FIRST_DELAY = 250;
const LONGEST_DELAY = 8000;
const DEFAULT_RETRY_SECONDS = 30;

/** Sends records in batches, one batch at a time so that they arrive in order. */
export class CollectorTarget<T> implements Target {
  undelivered = 0;
  isUncertain = false;
  private queued = 0;
  private isSending = false;
  /** The most records of the current batch that any attempt has sent. */
  private sent = 0;
  private readonly batches: { items: T[]; size: number }[] = [];
  private readonly hurried = new AbortController();
  private sending: Promise<void> | undefined;
  private room: { promise: Promise<void>; resolve(): void } | undefined;
  private lastProblem: string | undefined;
  /** The failures since the collector last answered for good. */
  private outage: { since: number; delay: number; nextTry: number } | undefined;

  constructor(
    private readonly transport: Transport<T>,
    private readonly say: Say,
    private retrySeconds = DEFAULT_RETRY_SECONDS,
  ) {}

  get name(): string {
    return this.transport.name;
  }

  get waiting(): number {
    if (this.isSending) this.noteProgress();
    return this.queued - this.sent;
  }

  route(style: Style, columns: Columns): (record: LogRecord) => void {
    const encode = this.transport.encoder(style, columns);
    return (record) => {
      const item = encode(record);
      const size = this.transport.sizeOf(item);
      const last = this.batches.at(-1);
      if (last && last.items.length < BATCH_RECORDS && last.size + size <= BATCH_BYTES) {
        last.items.push(item);
        last.size += size;
      } else this.batches.push({ items: [item], size });
      this.queued++;
    };
  }

  flush(): Promise<void> | undefined {
    this.drain();
    if (this.batches.length <= QUEUE_BATCHES) return undefined;
    if (!this.room) {
      let resolve = (): void => undefined;
      const promise = new Promise<void>((done) => {
        resolve = done;
      });
      this.room = { promise, resolve };
    }
    return this.room.promise;
  }

  drain(): Promise<void> | undefined {
    if (this.batches.length) this.sending ??= this.sendAll();
    return this.sending;
  }

  hurry(): void {
    this.retrySeconds = 0;
    this.hurried.abort();
  }

  async close(): Promise<void> {
    await this.drain();
    this.note(await this.transport.close());
  }

  private async sendAll(): Promise<void> {
    for (let batch = this.batches.shift(); batch; batch = this.batches.shift()) {
      if (this.batches.length <= QUEUE_BATCHES) {
        this.room?.resolve();
        this.room = undefined;
      }
      if (!(await this.deliver(batch.items))) this.undelivered += batch.items.length - this.sent;
      this.queued -= batch.items.length;
      this.sent = 0;
    }
    this.sending = undefined;
  }

  /**
   * Returns false if it gives up. The time for retries runs from the start of an outage, not of a
   * batch: after it, batches are dropped without delay, and one now and then tests the collector.
   */
  private async deliver(items: T[]): Promise<boolean> {
    for (;;) {
      const { outage } = this;
      if (outage && outage.nextTry > performance.now()) {
        if (outage.nextTry > outage.since + this.retrySeconds * 1000) return false;
        const delay = Math.min(outage.nextTry - performance.now(), LONGEST_DELAY);
        await sleep(delay, undefined, { signal: this.hurried.signal }).catch(() => undefined);
        continue;
      }
      this.isSending = true;
      const outcome = await this.transport
        .send(items)
        .catch((error): Outcome => ({ problem: causeOf(error), retryAfter: 0 }));
      this.isSending = false;
      this.noteProgress();
      this.note(outcome);
      if (outcome.retryAfter === undefined) {
        if (outage && !outcome.problem) {
          this.say(`${this.name}: delivering again`);
          this.lastProblem = undefined;
        }
        this.outage = undefined;
        return true;
      }
      this.backOff(outcome.retryAfter);
    }
  }

  private noteProgress(): void {
    this.sent = Math.max(this.sent, this.transport.sentSoFar?.() ?? 0);
  }

  private backOff(retryAfter: number): void {
    const now = performance.now();
    const since = this.outage?.since ?? now;
    const delay = this.outage ? Math.min(this.outage.delay * 2, LONGEST_DELAY) : FIRST_DELAY;
    // The jitter keeps many senders from coming back at the same moment.
    let nextTry = now + delay * (0.5 + Math.random() / 2);
    const deadline = since + this.retrySeconds * 1000;
    if (now < deadline) nextTry = Math.min(nextTry, deadline);
    this.outage = { since, delay, nextTry: Math.max(nextTry, now + retryAfter) };
  }

  private note({ problem, rejected = 0, isUncertain = false, retryAfter }: Outcome): void {
    this.isUncertain ||= isUncertain;
    this.undelivered += rejected;
    if (!problem || problem === this.lastProblem) return;
    this.lastProblem = problem;
    this.say(`${this.name}: ${problem}${this.planFor(retryAfter)}`);
  }

  private planFor(retryAfter: number | undefined): string {
    const { retrySeconds } = this;
    if (retryAfter === undefined || retrySeconds === 0) return "";
    return retryAfter < retrySeconds * 1000
      ? `; trying again for up to ${retrySeconds} s`
      : `; it asks for a wait of ${Math.ceil(retryAfter / 1000)} s, but retries end after ${retrySeconds} s`;
  }
}

/** Where a name has several addresses, Node's error has a code but no message. */
export function causeOf(error: NodeJS.ErrnoException): string {
  return error.message || error.code || "the connection failed";
}
