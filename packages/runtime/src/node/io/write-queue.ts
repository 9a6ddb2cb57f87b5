// Node finishes a write to a full pipe or socket in a later turn of the event loop. A program that
// exits has no later turn, and one whose reader has stalled never exits. So the sinks write to the
// descriptor themselves, and keep here what it has no room for.

import { codeOf } from "./errors.js";
import { sleep, uptime } from "./wait.js";

/**
 * Writes as much as fits now, and returns the number of bytes. It throws EAGAIN or returns 0 if
 * nothing fits. If `exiting`, it must not wait for anything that needs the event loop.
 */
export type Write = (bytes: Uint8Array, exiting: boolean) => number;

/** Bytes that are of use only if all of them arrive. */
export interface Piece {
  bytes: Uint8Array;
  records: number;
}

interface QueueListener {
  drop(records: number, cause: unknown): void;
  /** The reader has taken something. */
  moved(): void;
  emptied(): void;
}

const LONGEST_RETRY_MS = 50;

export class WriteQueue {
  /** The bytes that wait. */
  size = 0;
  private readonly pieces: Piece[] = [];
  private retry: ReturnType<typeof setTimeout> | undefined;
  private movedAt = 0;

  constructor(
    private readonly write: Write,
    private readonly listener?: QueueListener,
  ) {}

  add(bytes: Uint8Array, records: number): void {
    if (this.size === 0) this.movedAt = uptime();
    this.pieces.push({ bytes, records });
    this.size += bytes.length;
    this.pump();
  }

  /** Writes what fits, and tries the rest again on a timer that keeps no process alive. */
  pump(exiting = false): void {
    while (this.pieces.length && this.writeFirst(exiting));
    if (this.size === 0) this.listener?.emptied();
    else {
      const delay = Math.min(uptime() - this.movedAt, LONGEST_RETRY_MS);
      this.retry ??= setTimeout(() => {
        this.retry = undefined;
        this.pump();
      }, delay);
      this.retry.unref?.();
    }
  }

  /** Blocks until all is written or the time is up. Returns whether all is written. */
  waitAtMost(milliseconds: number, exiting = false): boolean {
    const deadline = uptime() + milliseconds;
    return this.waitUntil(() => deadline, exiting);
  }

  /** The same, but the time starts again whenever the reader takes something. */
  waitWhileMoving(milliseconds: number): boolean {
    const start = uptime();
    return this.waitUntil(() => Math.max(start, this.movedAt) + milliseconds, false);
  }

  /** Empties the queue, and returns what was not written. */
  takeAll(): Piece[] {
    this.size = 0;
    return this.pieces.splice(0);
  }

  private waitUntil(deadline: () => number, exiting: boolean): boolean {
    for (this.pump(exiting); this.size > 0; this.pump(exiting)) {
      if (uptime() >= deadline()) return false;
      sleep(1);
    }
    return true;
  }

  /** False if there was no room. */
  private writeFirst(exiting: boolean): boolean {
    const piece = this.pieces[0];
    try {
      const written = this.write(piece.bytes, exiting);
      if (written === 0) return false;
      this.advance(written);
      this.movedAt = uptime();
      this.listener?.moved();
    } catch (error) {
      if (codeOf(error) === "EAGAIN" || codeOf(error) === "EINTR") return false;
      this.advance(piece.bytes.length);
      this.listener?.drop(piece.records, error);
    }
    return true;
  }

  private advance(size: number): void {
    const piece = this.pieces[0];
    this.size -= size;
    if (size < piece.bytes.length) piece.bytes = piece.bytes.subarray(size);
    else this.pieces.shift();
  }
}
