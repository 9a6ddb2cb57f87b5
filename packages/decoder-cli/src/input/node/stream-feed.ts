import type { Readable } from "node:stream";
import type { Item } from "../../decode/block.js";
import { type Context, type Feed, NamedSource } from "./feed.js";
import { causeOf } from "./system-error.js";
import { Unpacker } from "./unpack.js";

/** Past this many unread bytes, the sender has to wait. */
const MAX_QUEUED = 262144;

/** A pipe, a device or a connection. */
export class StreamFeed implements Feed {
  done = false;
  private readonly unpacker: Unpacker;
  private readonly chunks: Uint8Array[] = [];
  private queued = 0;
  private hasEnded = false;
  private error: Error | undefined;

  /** A `connection` is one of many, so it keeps little, and may well close without a word. */
  constructor(
    name: string,
    private readonly stream: Readable,
    private readonly context: Context,
    private readonly connection = false,
  ) {
    this.unpacker = new Unpacker(new NamedSource(name, context, { lean: connection }));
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
    if (!chunks.length) yield unpacker.source.rest();
    for (const chunk of chunks) {
      this.context.progress.done += chunk.length;
      yield* unpacker.push(chunk);
    }
    if (!hasEnded) return;
    this.done = true;
    if (error && !this.connection)
      yield unpacker.source.damage(`reading failed: ${causeOf(error)}`);
    yield* unpacker.end(this.connection);
  }

  end(): Iterable<Item> {
    return this.unpacker.source.end(true);
  }

  close(): void {
    this.stream.destroy();
  }
}
