import type { Backlog } from "../io/backlog.js";
import type { Piece } from "../io/write-queue.js";

/** What is used of a Node `Writable`. */
export interface ByteStream {
  writable: boolean;
  writableLength: number;
  destroyed?: boolean;
  errored?: Error | null;
  write(bytes: Uint8Array, done: (error?: Error | null) => void): unknown;
  on(event: "error", listener: (error: Error) => void): unknown;
  end(): unknown;
  unref?(): unknown;
  destroy?(error?: Error): unknown;
}

/** A sink's way to one stream. */
export interface Link {
  add(bytes: Uint8Array, records: number): void;
  flush(exiting: boolean): Promise<void> | undefined;
  /** Flushes, and counts what still waits after that as dropped. */
  close(): Promise<void> | undefined;
}

interface Sent {
  records: number;
  size: number;
}

/** Writes through the stream's own `write`, and keeps count of what has not called back. */
export class StreamLink implements Link {
  private readonly unconfirmed: Sent[] = [];
  /** Callbacks still to come for writes that were given up. */
  private abandoned = 0;

  constructor(
    private readonly stream: ByteStream,
    private readonly backlog: Backlog,
  ) {}

  get isBusy(): boolean {
    return this.unconfirmed.length > 0;
  }

  add(bytes: Uint8Array, records: number): void {
    const { backlog, stream } = this;
    if (backlog.hasRoom(bytes.length, records, stream.writableLength))
      this.send({ bytes, records });
    else backlog.drop(records);
  }

  send({ bytes, records }: Piece): void {
    const sent: Sent = { records, size: bytes.length };
    this.unconfirmed.push(sent);
    this.stream.write(bytes, this.confirm);
    if (!this.stream.writable) {
      // It has failed already, and an exit may come before the callback.
      this.backlog.drop(sent.records, this.stream.errored ?? CLOSED);
      sent.records = 0;
    }
  }

  flush(exiting: boolean): Promise<void> | undefined {
    if (exiting) this.abandon();
    return this.isBusy ? this.backlog.whenEmpty() : undefined;
  }

  close(): Promise<void> | undefined {
    return this.flush(false)?.then(() => this.abandon());
  }

  /** One function for all writes, which lets Node keep a count in place of a list of callbacks. */
  private readonly confirm = (error?: Error | null): void => {
    if (this.abandoned > 0) {
      this.abandoned--;
      return;
    }
    const sent = this.unconfirmed.shift();
    // A socket that is destroyed calls back without an error for the write that it breaks off.
    const { destroyed, errored } = this.stream;
    if (error || destroyed) this.backlog.drop(sent?.records ?? 0, error ?? errored ?? CLOSED);
    else this.backlog.moved();
    if (!this.isBusy) this.backlog.emptied();
  };

  private abandon(): void {
    const { stream, unconfirmed } = this;
    // A write can be done before it calls back. The stream's length covers only those that are not.
    let held = stream.destroyed ? Infinity : stream.writableLength;
    let records = 0;
    for (let i = unconfirmed.length - 1; i >= 0 && held > 0; held -= unconfirmed[i--].size)
      records += unconfirmed[i].records;
    this.backlog.abandon(records, "its stream had not finished");
    this.abandoned += unconfirmed.splice(0).length;
  }
}

export const CLOSED = "its stream is closed";
