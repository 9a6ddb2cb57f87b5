import { recordCount } from "@mlog/format";
import { checkOptionNames } from "../../host/messages.js";
import type { Sink } from "../../sinks/sink.js";
import { Backlog, type QueueOptions } from "../io/backlog.js";
import { isPlainStream } from "../io/descriptors.js";
import { DirectWriter } from "../io/direct-writer.js";
import { flushEarly } from "../io/pace.js";
import { stdio } from "../io/stdio.js";
import { uptime } from "../io/wait.js";
import { DescriptorLink } from "./descriptor-link.js";
import { socketWatchdog } from "./socket-watchdog.js";
import { type ByteStream, CLOSED, type Link, StreamLink } from "./stream-link.js";

const RECONNECT_MS = 1000;

/**
 * Makes a sink that writes the log to a socket, a pipe or a serial port. If you pass a stream,
 * closing it is up to you. If you pass a function that opens one, the sink closes the stream, and
 * calls the function again after a failure, at most once a second.
 *
 * @example
 * init({ sink: streamSink(() => connect(12350, "127.0.0.1")) });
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
  const open = typeof target === "function" ? target : undefined;
  let stream = typeof target === "function" ? undefined : target;
  let link = stream && linkTo(stream, backlog);
  let openedAt = -Infinity;
  let watch: (() => void) | undefined;

  function reopen(): void {
    if (!open || stream?.writable || uptime() - openedAt < RECONNECT_MS) return;
    openedAt = uptime();
    try {
      stream = open();
      link = linkTo(stream, backlog);
      stream.unref?.();
      watch = link instanceof DirectWriter ? undefined : socketWatchdog(stream, backlog);
      watch?.();
    } catch (error) {
      backlog.drop(0, error);
    }
  }

  function take(block: Uint8Array): void {
    reopen();
    if (stream?.writable) link?.add(block, recordCount(block));
    else backlog.drop(recordCount(block), stream?.errored ?? CLOSED);
    watch?.();
  }

  function close(): Promise<void> | undefined {
    const owned = open && stream;
    function end(): void {
      // `end` would wait for a reader that has just been given up on.
      if (backlog.isStalled && owned?.destroy) owned.destroy();
      else owned?.end();
    }
    const waiting = link?.close();
    if (!waiting) end();
    return waiting?.then(end);
  }

  function $wake(flush: () => void): void {
    // Connecting takes turns of the event loop, so it cannot be left until the exit.
    reopen();
    flushEarly(flush);
  }

  return backlog.sink(take, { flush: (exiting) => link?.flush(exiting), close, $wake });
}

function linkTo(stream: ByteStream, backlog: Backlog): Link {
  // Without a listener, a broken pipe would end the program.
  stream.on("error", (error) => backlog.drop(0, error));
  const name = (["stdout", "stderr"] as const).find((each) => process[each] === stream);
  const output = name && stdio(name);
  if (output) {
    return new DirectWriter(backlog, output.write, output.isTerminal ? "always" : "briefly");
  }
  if (!name && isPlainStream(stream)) return new DescriptorLink(stream, backlog);
  return new StreamLink(stream, backlog);
}
