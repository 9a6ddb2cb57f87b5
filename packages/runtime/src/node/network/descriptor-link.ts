import { fstatSync, writeSync } from "node:fs";
import { Socket } from "node:net";
import type { Backlog } from "../io/backlog.js";
import { descriptorOf, type PlainStream } from "../io/descriptors.js";
import { DirectWriter } from "../io/direct-writer.js";
import { codeOf } from "../io/errors.js";
import { type ByteStream, CLOSED, type Link, StreamLink } from "./stream-link.js";

const NOTHING = Buffer.alloc(0);

/** Writes to the descriptor of a socket or a file, which works during an exit and never holds one up. */
export class DescriptorLink implements Link {
  private readonly direct: DirectWriter;
  /** Takes what waits when the program writes to the stream or ends it, to keep the order. */
  private readonly indirect: StreamLink;
  /** True for a file's stream that leads to a pipe or a device, where a write could block. */
  private mayBlock: boolean | undefined;
  private isHandingOver = false;

  constructor(
    private readonly stream: PlainStream,
    backlog: Backlog,
  ) {
    this.direct = new DirectWriter(backlog, (bytes, exiting) => this.write(bytes, exiting));
    this.indirect = new StreamLink(stream as ByteStream, backlog);
    backlog.holdsMore = (): boolean =>
      this.isHandingOver || this.direct.queue.size > 0 || this.indirect.isBusy;
    for (const method of ["write", "end"] as const) {
      const original = stream[method] as (...args: unknown[]) => never;
      stream[method] = (...args: unknown[]): never => {
        this.handOver();
        return original.apply(stream, args);
      };
    }
    const resume = (): void => (this.couldBlock() ? this.handOver() : this.direct.queue.pump());
    for (const event of ["ready", "close"]) (stream as NodeJS.EventEmitter).on(event, resume);
  }

  add(bytes: Uint8Array, records: number): void {
    (this.couldBlock() ? this.indirect : this.direct).add(bytes, records);
  }

  flush(exiting: boolean): Promise<void> | undefined {
    return this.direct.flush(exiting) ?? this.indirect.flush(exiting);
  }

  close(): Promise<void> | undefined {
    const waiting = this.direct.close();
    return waiting ? waiting.then(() => this.indirect.close()) : this.indirect.close();
  }

  private handOver(): void {
    if (!this.stream.writable) return;
    this.isHandingOver = true;
    const pieces = this.direct.takeAll();
    this.isHandingOver = false;
    for (const piece of pieces) this.indirect.send(piece);
  }

  private couldBlock(): boolean {
    const fd = this.stream instanceof Socket ? undefined : descriptorOf(this.stream);
    if (fd !== undefined) this.mayBlock ??= !fstatSync(fd).isFile();
    return this.mayBlock === true;
  }

  private write(bytes: Uint8Array, exiting: boolean): number {
    const { stream } = this;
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
}
