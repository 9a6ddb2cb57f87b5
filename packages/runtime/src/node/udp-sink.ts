import { createSocket, type Socket } from "node:dgram";
import { lookup } from "node:dns";
import { isIP } from "node:net";
import { firstRecord, recordCount, seal } from "../format/block.js";
import { createReader } from "../format/reader.js";
import { Flag, Header } from "../format/wire.js";
import { checkOptionNames } from "../option-names.js";
import { recode } from "../ring/move.js";
import type { Sink } from "../sinks/sink.js";
import { Backlog, type QueueOptions } from "./backlog.js";

export interface UdpSinkOptions extends QueueOptions {
  /** The largest datagram. The default, 1400, fits Ethernet. A longer record is cut to fit. */
  maxSize?: number;
}

/** Sends blocks that each fit one datagram and decode alone. */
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
  /** Datagrams that wait for the host's address. */
  const waiting: Uint8Array[] = [];
  let queued = 0;
  let link: { socket: Socket; address: string } | undefined;

  function settle(datagram: Uint8Array, error: Error | null): void {
    queued -= datagram.length;
    if (error) backlog.drop(recordCount(datagram), error);
    if (queued === 0) backlog.emptied();
  }

  function sendTo(address: string): void {
    link ??= {
      socket: openSocket(address).on("error", (error) => backlog.drop(0, error)),
      address,
    };
    for (const datagram of waiting.splice(0)) {
      link.socket.send(datagram, port, address, (error) => settle(datagram, error));
    }
  }

  function send(datagram: Uint8Array): void {
    if (!backlog.hasRoom(datagram, queued)) {
      backlog.drop(recordCount(datagram));
      return;
    }
    queued += datagram.length;
    waiting.push(datagram);
    if (link || isIP(host)) sendTo(link?.address ?? host);
    else if (waiting.length === 1) resolveHost();
  }

  function resolveHost(): void {
    // IPv4 first, since that is where a receiver on "localhost" listens.
    lookup(host, { verbatim: false }, (error, address) => {
      if (error) for (const datagram of waiting.splice(0)) settle(datagram, error);
      else sendTo(address);
    });
  }

  function take(block: Uint8Array): void {
    if (block.length <= maxSize) send(block);
    else {
      for (const [i, piece] of recode(createReader(block), firstRecord(block), maxSize).entries()) {
        send(seal(piece, i === 0 ? block[Header.Flags] & Flag.Oldest : 0));
      }
    }
  }

  async function close(): Promise<void> {
    if (queued) await backlog.whenEmpty();
    link?.socket.close();
    link = undefined;
  }

  // Now, because no answer could arrive while the program exits.
  if (!isIP(host)) resolveHost();
  return backlog.sink(take, {
    flush: (exiting) => (queued && !exiting ? backlog.whenEmpty() : undefined),
    close,
  });
}

/**
 * Node looks even a numeric address up asynchronously. Answering at once makes binding and sending
 * synchronous, so that the last block leaves during `process.exit`.
 */
function openSocket(address: string): Socket {
  const family = isIP(address);
  const socket = createSocket({
    type: family === 6 ? "udp6" : "udp4",
    lookup: (name, _options, answer) => answer(null, name, family),
  });
  return socket.bind({ exclusive: true }).unref();
}
