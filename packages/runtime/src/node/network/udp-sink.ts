import { lookup } from "node:dns";
import { isIP } from "node:net";
import { Flag, Header, indexBlock, recordCount, seal } from "@mlog/format";
import { copyBlock } from "../../copy/copier.js";
import { checkOptionNames } from "../../host/messages.js";
import type { Sink } from "../../sinks/sink.js";
import { notesOf } from "../../write/notes.js";
import { Backlog, type QueueOptions } from "../io/backlog.js";
import { DirectWriter } from "../io/direct-writer.js";
import { UdpLink } from "./udp-link.js";

/** The options of `udpSink`. */
export interface UdpSinkOptions extends QueueOptions {
  /** The most bytes in a datagram. The default, 1400, fits Ethernet. A longer record is cut. */
  maxSize?: number;
}

/**
 * Makes a sink that sends the log as UDP datagrams, which `mlog-decode --listen` receives. Each
 * datagram can be decoded alone.
 *
 * @example
 * init({ sink: udpSink(12350, "127.0.0.1") });
 */
export function udpSink(port: number, host = "127.0.0.1", options: UdpSinkOptions = {}): Sink {
  checkOptionNames("udpSink", options, ["maxSize", "queueSize"]);
  const { maxSize = 1400 } = options;
  if (!Number.isInteger(port) || port < 1 || port > 65535) {
    throw new RangeError(`mlog: udpSink(port, host) takes a port from 1 to 65535, not ${port}`);
  }
  if (!Number.isInteger(maxSize) || maxSize < 128) {
    throw new RangeError(`mlog: maxSize is ${maxSize}, but a datagram needs at least 128 bytes`);
  }
  const backlog = new Backlog(`the UDP sink for ${host}:${port}`, options);
  const writer = new DirectWriter(backlog, write);
  let address = isIP(host) ? host : undefined;
  let isResolving = false;
  let link: UdpLink | undefined;

  function write(datagram: Uint8Array, exiting: boolean): number {
    if (address === undefined) {
      if (exiting) throw new Error(`the address of ${host} was not known yet`);
      resolveHost();
      return 0;
    }
    if (!link?.isOpen) link = new UdpLink(address, port, backlog);
    return link.write(datagram, exiting);
  }

  function resolveHost(): void {
    if (isResolving) return;
    isResolving = true;
    // IPv4 first, since that is where a receiver on "localhost" listens.
    lookup(host, { verbatim: false }, (error, found) => {
      isResolving = false;
      if (error) for (const { records } of writer.takeAll()) backlog.drop(records, error);
      else address = found;
      writer.queue.pump();
    });
  }

  function take(block: Uint8Array): void {
    if (block.length <= maxSize) writer.add(block, recordCount(block));
    else {
      for (const [i, piece] of copyBlock(indexBlock(block), 0, notesOf, maxSize).entries()) {
        writer.add(
          seal(piece, i === 0 ? block[Header.Flags] & (Flag.Oldest | Flag.AfterFilter) : 0),
          recordCount(piece),
        );
      }
    }
  }

  function flush(exiting: boolean): Promise<void> | undefined {
    const waiting = writer.flush(exiting);
    link?.check();
    return waiting;
  }

  async function close(): Promise<void> {
    await writer.close();
    link?.check();
    link?.close();
  }

  // Now, because no answer could arrive while the program exits.
  if (address === undefined) resolveHost();
  return backlog.sink(take, { flush, close });
}
