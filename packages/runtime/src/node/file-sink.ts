import { recordCount } from "../format/block.js";
import { checkOptionNames } from "../option-names.js";
import type { Sink } from "../sinks/sink.js";
import { Backlog, type QueueOptions } from "./backlog.js";
import { RotatingFile, type RotationOptions, type WriteError } from "./rotating-file.js";

export interface FileSinkOptions extends RotationOptions, QueueOptions {
  /** With a full queue, write synchronously (the default) or drop blocks. */
  whenFull?: "wait" | "drop";
}

const BATCH_SIZE = 262144;

/** Appends blocks to a file, which other processes may share. Missing folders are created. */
export function fileSink(path: string, options: FileSinkOptions = {}): Sink {
  checkOptionNames("fileSink", options, [
    "maxSize",
    "rotate",
    "keep",
    "gzip",
    "mode",
    "queueSize",
    "whenFull",
  ]);
  const { whenFull = "wait", maxSize = Infinity } = options;
  if (whenFull !== "wait" && whenFull !== "drop") {
    throw new RangeError(`mlog: whenFull is "${whenFull}"; use "wait" or "drop"`);
  }
  const file = new RotatingFile(path, options);
  const backlog = new Backlog(`the file sink for ${path}`, options);
  // A batch goes whole into one file, so small files need small batches.
  const batchSize = Math.min(BATCH_SIZE, maxSize / 8);
  /** A block stays here until it is known to be written. */
  const queue: Uint8Array[] = [];
  let queued = 0;
  let writing = false;

  function nextBatch(): Uint8Array[] {
    let count = 1;
    for (let size = queue[0].length; count < queue.length; count++) {
      size += queue[count].length;
      if (size > batchSize) break;
    }
    return queue.slice(0, count);
  }

  function settle(batch: Uint8Array[], error?: WriteError): void {
    let written = error?.written ?? 0;
    for (const block of queue.splice(0, batch.length)) {
      queued -= block.length;
      written -= block.length;
      if (error && written < 0) backlog.drop(recordCount(block), error);
    }
    if (queue.length === 0) backlog.emptied();
  }

  /**
   * A batch that is under way in the background is written here too, since nothing can wait for it.
   * That keeps the order, and the decoder shows a repeated block once.
   */
  function writeNow(): void {
    while (queue.length) {
      const batch = nextBatch();
      try {
        file.writeSync(Buffer.concat(batch));
        settle(batch);
      } catch (error) {
        settle(batch, error as WriteError);
      }
    }
  }

  async function writeInBackground(): Promise<void> {
    while (queue.length) {
      const batch = nextBatch();
      const error = await file.write(Buffer.concat(batch)).catch((cause: WriteError) => cause);
      if (queue[0] === batch[0]) settle(batch, error ?? undefined);
    }
    writing = false;
  }

  function take(block: Uint8Array): void {
    if (!backlog.hasRoom(block, queued)) {
      if (whenFull === "drop") {
        backlog.drop(recordCount(block));
        return;
      }
      writeNow();
    }
    queue.push(block);
    queued += block.length;
    if (!writing) setImmediate(writeInBackground);
    writing = true;
  }

  function flush(exiting: boolean): Promise<void> | undefined {
    if (exiting || whenFull === "wait") writeNow();
    return queue.length ? backlog.whenEmpty() : undefined;
  }

  try {
    file.prepare();
  } catch (error) {
    // The program goes on without its log, and each write tries again.
    backlog.drop(0, error);
  }
  return backlog.sink(take, {
    flush,
    close: () => flush(false)?.then(() => file.close()) ?? file.close(),
  });
}
