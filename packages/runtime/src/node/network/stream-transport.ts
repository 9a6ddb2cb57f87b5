import { fstatSync, writeSync } from "node:fs";
import { Socket } from "node:net";
import { descriptorOf, type PlainStream } from "../io/descriptors.js";
import { directTransport } from "../io/direct-transport.js";
import { type Losses, type SinkQueue, type Transport, Urgency } from "../io/queue.js";
import { codeOf } from "../io/system.js";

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
const NOTHING = Buffer.alloc(0);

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

/** Writes to the descriptor of a socket or a file, which works during an exit and never holds one up. */
export function descriptorTransport(stream: PlainStream, losses: Losses): Transport {
  const direct = directTransport((bytes, exiting) => writeDirectly(stream, bytes, exiting));
  const indirect = streamTransport(stream as ByteStream, losses);
  let source: SinkQueue | undefined;
  /** True for a file's stream that leads to a pipe or a device, where a write could block. */
  let mayBlock: boolean | undefined;
  let isHandingOver = false;

  function send(queue: SinkQueue, urgency: Urgency): void {
    source = queue;
    const fd = stream instanceof Socket ? undefined : descriptorOf(stream);
    if (fd !== undefined) mayBlock ??= !fstatSync(fd).isFile();
    if (mayBlock && stream.writable) handOver();
    else direct.send(queue, urgency);
  }

  /** Gives the stream what waits. That writes to it, and so comes here again. */
  function handOver(): void {
    if (!source || !stream.writable || isHandingOver) return;
    isHandingOver = true;
    try {
      indirect.send(source, Urgency.Now);
    } finally {
      isHandingOver = false;
    }
  }

  // To keep the order when the program writes to the stream or ends it.
  for (const method of ["write", "end"] as const) {
    const original = stream[method] as (...args: unknown[]) => never;
    stream[method] = (...args: unknown[]): never => {
      handOver();
      return original.apply(stream, args);
    };
  }
  for (const event of ["ready", "close"])
    (stream as NodeJS.EventEmitter).on(event, () => source?.send(Urgency.Whenever));
  return { send, unconfirmed: indirect.unconfirmed };
}

function writeDirectly(stream: PlainStream, bytes: Uint8Array, exiting: boolean): number {
  if (!stream.writable) throw stream.errored ?? new Error(CLOSED);
  const isBusy = stream.pending || stream.writableLength > 0;
  if (isBusy && !exiting) return 0;
  const fd = descriptorOf(stream);
  if (fd === undefined) throw new Error("its stream was not open yet");
  try {
    const written = writeSync(fd, bytes);
    if (!(stream instanceof Socket)) stream.bytesWritten += written;
    // A peer that has gone answers with a reset, which only the next write finds. An empty one
    // does, and it tells Node's idle timer that the socket is in use.
    else if (isBusy) writeSync(fd, NOTHING);
    else Socket.prototype.write.call(stream, NOTHING);
    if (stream.errored) throw stream.errored;
    return written;
  } catch (error) {
    if (codeOf(error) !== "EAGAIN") stream.destroy(error as Error);
    throw error;
  }
}
