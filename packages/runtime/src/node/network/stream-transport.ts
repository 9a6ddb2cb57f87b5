import type { Losses, SinkQueue, Transport } from "../io/queue.js";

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

export const CLOSED = "its stream is closed";

/** Writes through the stream's own `write`, and keeps count of what has not called back. */
export function streamTransport(stream: ByteStream, losses: Losses): Transport {
  const sent: { records: number; size: number }[] = [];
  /** Callbacks still to come for writes that were given up. */
  let abandoned = 0;
  let source: SinkQueue;

  function send(queue: SinkQueue): void {
    source = queue;
    while (queue.size) {
      const [{ bytes, records }] = queue.pieces;
      const write = { records, size: bytes.length };
      sent.push(write);
      queue.takeOff(bytes.length);
      stream.write(bytes, confirm);
      if (stream.writable) continue;
      // It has failed already, and an exit may come before the callback.
      losses.drop(write.records, stream.errored ?? CLOSED);
      write.records = 0;
    }
  }

  /** One function for all writes, which lets Node keep a count in place of a list of callbacks. */
  function confirm(error?: Error | null): void {
    if (abandoned > 0) {
      abandoned--;
      return;
    }
    const write = sent.shift();
    // A socket that is destroyed calls back without an error for the write that it breaks off.
    if (error || stream.destroyed)
      losses.drop(write?.records ?? 0, error ?? stream.errored ?? CLOSED);
    source.noteProgress();
  }

  function abandon(): void {
    // A write can be done before it calls back. The stream's length covers only those that are not.
    let held = stream.destroyed ? Infinity : stream.writableLength;
    let records = 0;
    for (let i = sent.length - 1; i >= 0 && held > 0; held -= sent[i--].size)
      records += sent[i].records;
    losses.abandon(records, "its stream had not finished");
    abandoned += sent.splice(0).length;
  }

  const exist = (): boolean => sent.length > 0;
  const size = (): number => (exist() || abandoned ? stream.writableLength : 0);
  return { send, unconfirmed: { exist, size, abandon } };
}
