import { type Backlog, PATIENCE_MS } from "./backlog.js";
import { isProcessExiting, uptime } from "./wait.js";
import { type Piece, type Write, WriteQueue } from "./write-queue.js";

/** When a log call waits for the reader. No call waits for one that has stalled. */
export type Waiting =
  | "never"
  /** For a moment when the queue is full, so that a quick reader's pause costs no record. */
  | "briefly"
  /** For as long as it takes, when the queue is full and on a flush. */
  | "whenFull"
  /** For every write, as Node does with a terminal. */
  | "always";

const BRIEF_MS = 200;

/** The writers that hold bytes. A sink that the program calls itself gets no flush at the exit. */
const busy = new Set<DirectWriter>();

function finishBusyWriters(): void {
  for (const writer of busy) {
    writer.flush(true);
    writer.backlog.report();
  }
}

/** A sink's way to a descriptor: its queue, its limit, and how long it waits. */
export class DirectWriter {
  readonly queue: WriteQueue;
  /** Whether a brief wait was too short, and the queue has not been empty since. */
  private isSlow = false;
  /** All waits during the exit share one limit. */
  private exitDeadline: number | undefined;

  constructor(
    readonly backlog: Backlog,
    write: Write,
    private readonly waiting: Waiting = "never",
  ) {
    this.queue = new WriteQueue(write, {
      drop: (records, cause) => backlog.drop(records, cause),
      moved: () => backlog.moved(),
      emptied: () => this.emptied(),
    });
  }

  add(bytes: Uint8Array, records: number): void {
    const { backlog, queue } = this;
    if (queue.size === 0) this.isSlow = false;
    if (!backlog.hasRoom(bytes.length, records, queue.size)) this.makeRoom();
    if (backlog.hasRoom(bytes.length, records, queue.size)) queue.add(bytes, records);
    else backlog.drop(records);
    if (this.waiting === "always") this.waitForReader();
    if (queue.size === 0) return;
    if (busy.size === 0) process.on("exit", finishBusyWriters);
    busy.add(this);
    if (isProcessExiting()) finishBusyWriters();
  }

  flush(exiting: boolean): Promise<void> | undefined {
    const { backlog, queue } = this;
    queue.pump(exiting);
    if (exiting) {
      const deadline = this.exitDeadline ?? uptime() + backlog.patience;
      if (isProcessExiting()) this.exitDeadline = deadline;
      if (!queue.waitAtMost(deadline - uptime(), true)) backlog.isStalled = true;
      this.abandon();
    } else if (this.waiting === "whenFull") this.waitForReader();
    return queue.size ? backlog.whenEmpty() : undefined;
  }

  /** Gives up on what still waits after a flush. */
  close(): Promise<void> | undefined {
    return this.flush(false)?.then(() => this.abandon());
  }

  /** Returns what still waits, and forgets it. */
  takeAll(): Piece[] {
    const pieces = this.queue.takeAll();
    if (pieces.length) this.emptied();
    return pieces;
  }

  /** Blocks until the reader has taken everything, or has stalled. */
  waitForReader(): void {
    const { backlog, queue } = this;
    if (queue.size && !backlog.isStalled) backlog.isStalled = !queue.waitWhileMoving(PATIENCE_MS);
  }

  private abandon(): void {
    const records = this.takeAll().reduce((sum, piece) => sum + piece.records, 0);
    this.backlog.abandon(records, "its reader was too slow");
  }

  private emptied(): void {
    if (busy.delete(this) && busy.size === 0) process.off("exit", finishBusyWriters);
    this.backlog.emptied();
  }

  private makeRoom(): void {
    this.queue.pump();
    if (this.waiting === "whenFull") this.waitForReader();
    else if (this.waiting === "briefly") this.isSlow ||= !this.queue.waitAtMost(BRIEF_MS);
  }
}
