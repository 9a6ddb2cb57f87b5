import { recordCount } from "@mlog/format";
import { checkOptionNames } from "../../host/messages.js";
import { QUEUE_SIZE, type Sink } from "../../sinks/sink.js";
import { Backlog, type QueueOptions } from "../io/backlog.js";
import { isDevice } from "../io/paths.js";
import { uptime } from "../io/wait.js";
import { deviceSink } from "./device-sink.js";
import { RotatingFile, type WriteError } from "./rotating-file.js";
import { checkRotationOptions, type RotationOptions } from "./rotation-options.js";

/** The options of `fileSink`. */
export interface FileSinkOptions extends RotationOptions, QueueOptions {
  /** What to do when the queue is full: write synchronously, which is the default, or drop blocks. */
  whenFull?: "wait" | "drop";
}

const BATCH_SIZE = 262144;
/** A write costs about the same whatever its size, so a busy sink gathers blocks for this long. */
const PAUSE_MS = 100;

/**
 * Makes a sink that appends the log to a file, which other processes may share. It creates any
 * missing folders, and can rotate the file.
 *
 * @example
 * init({ sink: fileSink("logs/app.mlog", { maxSize: 10e6, keep: 5, gzip: true }) });
 */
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
  const { whenFull = "wait" } = options;
  if (whenFull !== "wait" && whenFull !== "drop") {
    throw new RangeError(`mlog: whenFull is "${whenFull}"; use "wait" or "drop"`);
  }
  checkRotationOptions(options);
  const backlog = new Backlog(`the file sink for ${path}`, options);
  if (isDevice(path)) return deviceSink(path, backlog, whenFull === "wait" ? "whenFull" : "never");
  return regularFileSink(new RotatingFile(path, options), backlog, options);
}

function regularFileSink(
  file: RotatingFile,
  backlog: Backlog,
  { whenFull = "wait", maxSize = Infinity, queueSize = QUEUE_SIZE }: FileSinkOptions,
): Sink {
  // A batch goes whole into one file, so small files need small batches.
  const batchSize = Math.min(BATCH_SIZE, maxSize / 8);
  /** A block stays here until it is known to be written. */
  const queue: Uint8Array[] = [];
  let queued = 0;
  let writing = false;
  let scheduled: ReturnType<typeof setImmediate> | undefined;
  let paused: ReturnType<typeof setTimeout> | undefined;
  let lastWrite = -Infinity;

  function schedule(isUrgent: boolean): void {
    if (writing || scheduled) return;
    if (isUrgent || uptime() - lastWrite >= PAUSE_MS) scheduled = setImmediate(writeInBackground);
    else paused ??= setTimeout(writeInBackground, PAUSE_MS);
  }

  function unschedule(): void {
    clearImmediate(scheduled);
    clearTimeout(paused);
    scheduled = paused = undefined;
  }

  function nextBatch(): Uint8Array[] {
    let count = 1;
    for (let size = queue[0].length; count < queue.length; count++) {
      size += queue[count].length;
      if (size > batchSize) break;
    }
    return queue.slice(0, count);
  }

  function settle(batch: Uint8Array[], error?: WriteError, there?: Buffer): void {
    let written = error?.written ?? 0;
    for (const block of queue.splice(0, batch.length)) {
      queued -= block.length;
      written -= block.length;
      if (error && written < 0 && !there?.includes(Buffer.from(block)))
        backlog.drop(recordCount(block), error);
    }
    backlog.moved();
    if (queue.length === 0) backlog.emptied();
  }

  /**
   * A batch that is under way in the background is written here too, since nothing can wait for it.
   * That keeps the order, and the decoder shows a repeated block once.
   */
  function writeNow(): void {
    unschedule();
    while (queue.length) {
      const batch = nextBatch();
      try {
        file.writeSync(Buffer.concat(batch));
        settle(batch);
      } catch (error) {
        // The write in the background may have taken the room that this one lacked.
        settle(batch, error as WriteError, writing ? file.tail(4 * BATCH_SIZE) : undefined);
      }
    }
  }

  async function writeInBackground(): Promise<void> {
    unschedule();
    writing = true;
    while (queue.length) {
      const batch = nextBatch();
      const error = await file.write(Buffer.concat(batch)).catch((cause: WriteError) => cause);
      if (queue[0] === batch[0]) settle(batch, error ?? undefined);
    }
    writing = false;
    lastWrite = uptime();
  }

  function take(block: Uint8Array): void {
    if (!backlog.hasRoom(block.length, recordCount(block), queued)) {
      if (whenFull === "drop") {
        backlog.drop(recordCount(block));
        return;
      }
      writeNow();
    }
    queue.push(block);
    queued += block.length;
    schedule(queued >= Math.min(batchSize, queueSize / 8));
  }

  function flush(exiting: boolean): Promise<void> | undefined {
    if (exiting || whenFull === "wait") writeNow();
    else if (queue.length) schedule(true);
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
