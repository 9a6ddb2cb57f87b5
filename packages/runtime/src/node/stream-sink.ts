import { recordCount } from "../format/block.js";
import { checkOptionNames } from "../option-names.js";
import type { Sink } from "../sinks/sink.js";
import { Backlog, type QueueOptions } from "./backlog.js";

/** What is used of a Node `Writable`. */
export interface ByteStream {
  writable: boolean;
  writableLength: number;
  write(bytes: Uint8Array, done: (error?: Error | null) => void): unknown;
  on(event: "error", listener: (error: Error) => void): unknown;
  end(): unknown;
  unref?(): unknown;
}

const RECONNECT_MS = 1000;

/**
 * Writes blocks to a socket, a pipe or a serial port. A stream stays yours to close. A function
 * that opens one is called again after a failure, at most once a second, and the sink closes it.
 */
export function streamSink(
  target: ByteStream | (() => ByteStream),
  options: QueueOptions = {},
): Sink {
  checkOptionNames("streamSink", options, ["queueSize"]);
  if (typeof target !== "function" && typeof target?.write !== "function") {
    throw new TypeError("mlog: streamSink() takes a writable stream, or a function that opens one");
  }
  const backlog = new Backlog("the stream sink", options);
  let link = typeof target === "function" ? undefined : attach(target, backlog);
  let openedAt = -Infinity;

  function take(block: Uint8Array): void {
    if (
      typeof target === "function" &&
      !link?.stream.writable &&
      performance.now() - openedAt >= RECONNECT_MS
    ) {
      openedAt = performance.now();
      link = attach(target(), backlog);
      link.stream.unref?.();
    }
    const records = recordCount(block);
    if (!link?.stream.writable) backlog.drop(records, "its stream is closed");
    else if (!backlog.hasRoom(block, link.stream.writableLength)) backlog.drop(records);
    else {
      link.unconfirmed.push(records);
      link.stream.write(block, link.confirm);
    }
  }

  return backlog.sink(take, {
    flush: (exiting) => (!exiting && link?.unconfirmed.length ? backlog.whenEmpty() : undefined),
    close: () => typeof target === "function" && link?.stream.end(),
  });
}

interface Link {
  stream: ByteStream;
  /** The number of records in each write that has not called back. */
  unconfirmed: number[];
  /** One function for all writes, which lets Node keep a count in place of a list of callbacks. */
  confirm(error?: Error | null): void;
}

function attach(stream: ByteStream, backlog: Backlog): Link {
  const unconfirmed: number[] = [];
  // Without a listener, a broken pipe would end the program.
  stream.on("error", (error) => backlog.drop(0, error));
  function confirm(error?: Error | null): void {
    const records = unconfirmed.shift() ?? 0;
    if (error) backlog.drop(records, error);
    if (unconfirmed.length === 0) backlog.emptied();
  }
  return { stream, unconfirmed, confirm };
}
