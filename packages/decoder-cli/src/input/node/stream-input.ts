import type { Readable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Item } from "../../model/block.js";
import { type Input, type InputContext, NamedReader } from "./input.js";
import { causeOf } from "./system-error.js";
import { Unpacker } from "./unpack.js";

/** Past this many unread bytes, the sender has to wait. */
const MAX_QUEUED = 262144;
/** The most that is taken in after a stop, so that a sender that never pauses cannot delay it. */
const MAX_BACKLOG = 16 * 2 ** 20;

/** A pipe, a device or a connection. */
export class StreamInput implements Input {
  done = false;
  readonly isReadOnce = true;
  private readonly unpacker: Unpacker;
  private readonly chunks: Uint8Array[] = [];
  private queued = 0;
  private hasEnded = false;
  private error: Error | undefined;

  /** A `connection` is one of many, so it keeps little, and may well close without a word. */
  constructor(
    name: string,
    private readonly stream: Readable,
    private readonly context: InputContext,
    private readonly connection = false,
  ) {
    this.unpacker = new Unpacker(new NamedReader(name, context, { lean: connection }));
    const end = (error?: Error): void => {
      this.hasEnded = true;
      this.error ??= error;
      context.wake();
    };
    stream.on("end", end).on("error", end);
    stream.on("close", () => end());
    stream.on("data", (chunk: Uint8Array) => {
      this.chunks.push(chunk);
      this.queued += chunk.length;
      if (connection || this.queued > MAX_QUEUED) stream.pause();
      context.wake();
    });
  }

  async *read(): AsyncIterable<Iterable<Item>> {
    const { hasEnded, error, unpacker } = this;
    const chunks = this.chunks.splice(0);
    this.queued = 0;
    this.stream.resume();
    if (!chunks.length) yield unpacker.reader.rest();
    for (const chunk of chunks) {
      this.context.progress.done += chunk.length;
      yield* unpacker.push(chunk);
    }
    if (!hasEnded) return;
    this.done = true;
    if (error && !this.connection)
      yield unpacker.reader.damage(`reading failed: ${causeOf(error)}`);
    yield* unpacker.end(this.connection);
  }

  async *end(): AsyncIterable<Iterable<Item>> {
    const { reader } = this.unpacker;
    const hasAll = await this.takeBacklog();
    yield* this.read();
    if (this.done) return;
    yield reader.end(true);
    if (!hasAll) yield reader.damage("stopped before all of the input was read");
  }

  close(): void {
    this.stream.destroy();
  }

  /** Queues what has piled up behind a slow output. Returns false if there is no end to it. */
  private async takeBacklog(): Promise<boolean> {
    // Only the second turn is sure to have polled the stream.
    for (let quiet = 0; quiet < 2; ) {
      const { queued } = this;
      if (queued > MAX_BACKLOG) return false;
      this.stream.resume();
      await nextTurn();
      quiet = this.queued > queued ? 0 : quiet + 1;
    }
    return true;
  }
}
