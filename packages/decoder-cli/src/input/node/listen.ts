// `--listen`: datagrams on a UDP port, or connections to a TCP port.

import { createSocket, type Socket as UdpSocket } from "node:dgram";
import { once } from "node:events";
import { closeSync, openSync } from "node:fs";
import { type AddressInfo, createServer, isIPv6, type Server, type Socket } from "node:net";
import { devNull } from "node:os";
import { plural } from "@mlog/format/render";
import { LRUCache } from "lru-cache";
import type { Item } from "../../model/block.js";
import { InputError, remark } from "../../model/entries.js";
import { type Input, type InputContext, NamedReader } from "./input.js";
import { StreamInput } from "./stream-input.js";
import { causeOf, isOutOfDescriptors } from "./system-error.js";

const ADDRESS = /^(?:(udp|tcp):(?:\/\/)?)?(?:(?:\[([^\]]+)\]|([^:/]*)):)?(\d{1,5})$/;
/** Senders whose unfinished block or line is kept. */
const MAX_SENDERS = 4096;
/** Datagrams that wait for a slow output, in bytes. A sender of datagrams cannot be held back. */
const MAX_QUEUED = 32 * 2 ** 20;
const DATAGRAM_OVERHEAD = 256;
/** In milliseconds: how often the silent senders are asked for the text that they hold back. */
const REST_TIME = 100;
const MAX_CONNECTIONS = 4096;
/** Descriptors that are left for the next connection, and for the outputs. */
const SPARE = 16;

/** Starts to listen at what `--listen` was given. */
export async function listen(address: string, context: InputContext): Promise<Input> {
  const [, protocol = "udp", ipv6, name, digits] = ADDRESS.exec(address) ?? [];
  const port = Number(digits);
  if (!(port <= 65535))
    throw new InputError(
      `--listen takes a port or an address, such as 12350, tcp:12350 or udp://0.0.0.0:12350, not "${address}"`,
    );
  const host = ipv6 || name || "127.0.0.1";
  const type = isIPv6(host) ? "udp6" : "udp4";
  const socket = protocol === "udp" ? createSocket(type).bind(port, host) : undefined;
  const listener = socket ?? createServer().listen(port, host);
  try {
    await once(listener, "listening");
  } catch (error) {
    listener.close();
    throw new InputError(`cannot listen on ${protocol}://${nameOf(host, port)}: ${causeOf(error)}`);
  }
  const bound = listener.address() as AddressInfo;
  const notices = [
    remark("notice", `listening on ${protocol}://${nameOf(bound.address, bound.port)}`),
  ];
  return socket
    ? new UdpInput(socket, context, notices)
    : new TcpInput(listener as Server, context, notices);
}

/** The datagrams that come to a UDP port. */
class UdpInput implements Input {
  readonly done = false;
  readonly isReadOnce = true;
  private readonly senders = new LRUCache<string, NamedReader>({ max: MAX_SENDERS });
  private readonly queue: [sender: string, datagram: Uint8Array][] = [];
  private queued = 0;
  private dropped = 0;
  private rested = 0;

  constructor(
    private readonly socket: UdpSocket,
    private readonly context: InputContext,
    private readonly notices: Item[],
  ) {
    try {
      // A burst must wait here while a batch is printed.
      socket.setRecvBufferSize(4 * 2 ** 20);
    } catch {
      // Linux grants what it can, but other systems refuse more than their limit.
    }
    socket.on("error", (error) => notices.push(remark("damage", `UDP: ${causeOf(error)}`)));
    socket.on("message", (datagram, { address, port }) => {
      this.queued += datagram.length + DATAGRAM_OVERHEAD;
      if (this.queued > MAX_QUEUED) this.dropped++;
      else this.queue.push([nameOf(address, port), datagram]);
      context.wake();
    });
  }

  async *read(): AsyncIterable<Iterable<Item>> {
    if (this.dropped) {
      const message = `dropped ${plural(this.dropped, "datagram")}, because the output is too slow`;
      this.notices.push(remark("damage", message));
    }
    this.queued = this.dropped = 0;
    const datagrams = this.queue.splice(0);
    yield this.notices.splice(0);
    yield this.take(datagrams);
  }

  close(): void {
    this.socket.close();
  }

  async *end(): AsyncIterable<Iterable<Item>> {
    yield* this.read();
    for (const reader of this.readers()) yield reader.end(true);
  }

  /** The one that has been silent for longest comes first. */
  private readers(): NamedReader[] {
    return [...this.senders.values()].reverse();
  }

  private *take(datagrams: [string, Uint8Array][]): Iterable<Item> {
    const { senders, context } = this;
    for (const [name, datagram] of datagrams) {
      if (senders.size === MAX_SENDERS && !senders.has(name)) yield* senders.pop()?.end(true) ?? [];
      const reader = senders.get(name) ?? new NamedReader(name, context, { lean: true });
      senders.set(name, reader);
      context.progress.done += datagram.length;
      yield* reader.push(datagram);
    }
    if (performance.now() - this.rested < REST_TIME) return;
    this.rested = performance.now();
    for (const reader of this.readers()) yield* reader.rest();
  }
}

function nameOf(host: string | undefined, port: number | undefined): string {
  return host?.includes(":") ? `[${host}]:${port}` : `${host}:${port}`;
}

/** The connections to a TCP port. */
class TcpInput implements Input {
  readonly done = false;
  readonly isReadOnce = true;
  private readonly connections = new Set<StreamInput>();
  /** The connections that have data, so that a busy one does not pay for all the silent ones. */
  private readonly ready = new Set<StreamInput>();
  /** The sockets that have sent nothing, oldest first, and the others, silent for longest first. */
  private readonly mute = new Set<Socket>();
  private readonly heard = new Set<Socket>();
  private limit = MAX_CONNECTIONS;
  private readonly closed = { mute: 0, heard: 0 };
  private rested = 0;

  constructor(
    private readonly server: Server,
    context: InputContext,
    private readonly notices: Item[],
  ) {
    server.on("error", (error) => {
      notices[0] = remark("damage", `refused a connection: ${causeOf(error)}`);
    });
    server.on("connection", (socket) => {
      this.makeRoom();
      this.track(socket);
      // A device that loses power never closes its connection.
      socket.setKeepAlive(true, 60_000);
      const wake = (): void => {
        this.ready.add(input);
        context.wake();
      };
      const name = nameOf(socket.remoteAddress, socket.remotePort);
      const input = new StreamInput(name, socket, { ...context, wake }, true);
      this.connections.add(input);
    });
  }

  async *read(): AsyncIterable<Iterable<Item>> {
    yield this.notices.splice(0);
    const isDue = performance.now() - this.rested >= REST_TIME;
    if (isDue) {
      this.rested = performance.now();
      yield this.closedRemarks();
    }
    const inputs = [...(isDue ? this.connections : this.ready)];
    this.ready.clear();
    for (const input of inputs) {
      if (!input.done) yield* input.read();
      if (input.done) this.connections.delete(input);
    }
  }

  close(): void {
    this.server.close();
    for (const input of this.connections) input.close();
  }

  async *end(): AsyncIterable<Iterable<Item>> {
    // First, or new connections could keep this going.
    this.server.close();
    yield this.notices.splice(0);
    yield this.closedRemarks();
    for (const input of this.connections) yield* input.end();
  }

  private track(socket: Socket): void {
    const { mute, heard } = this;
    /** Returns false for a socket that was closed to make room. */
    const forget = (): boolean => mute.delete(socket) || heard.delete(socket);
    mute.add(socket);
    socket.on("close", forget).on("data", () => {
      if (forget()) heard.add(socket);
    });
  }

  /** If the newest connection were refused instead, idle ones could lock every sender out. */
  private makeRoom(): void {
    const { mute, heard } = this;
    if (isAtDescriptorLimit()) this.limit = Math.max(1, mute.size + heard.size - SPARE);
    while (mute.size + heard.size >= this.limit) {
      // The few latest may only not have been read yet.
      const kind = mute.size > SPARE || !heard.size ? "mute" : "heard";
      const [socket] = this[kind];
      socket.destroy();
      this[kind].delete(socket);
      this.closed[kind]++;
    }
  }

  private *closedRemarks(): Iterable<Item> {
    const { mute, heard } = this.closed;
    this.closed.mute = this.closed.heard = 0;
    const why = `to make room, because only ${this.limit} can be open`;
    if (mute) yield remark("notice", `closed ${plural(mute, "unused connection")} ${why}`);
    if (heard) yield remark("damage", `closed the connection of ${plural(heard, "sender")} ${why}`);
  }
}

/** Node does not tell the limit, and a connection past it is closed without a word. */
function isAtDescriptorLimit(): boolean {
  try {
    closeSync(openSync(devNull, "r"));
    return false;
  } catch (error) {
    return isOutOfDescriptors(error);
  }
}
