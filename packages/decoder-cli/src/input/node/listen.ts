import { createSocket, type Socket } from "node:dgram";
import { once } from "node:events";
import { type AddressInfo, createServer, isIPv6, type Server } from "node:net";
import { plural } from "@mlog/format/render";
import type { Item } from "../../model/block.js";
import { InputError, remark } from "../../model/entries.js";
import { nameOf, TcpInput } from "./connection-feed.js";
import { type Input, type InputContext, NamedReader } from "./input.js";
import { causeOf } from "./system-error.js";

const ADDRESS = /^(?:(udp|tcp):(?:\/\/)?)?(?:(?:\[([^\]]+)\]|([^:/]*)):)?(\d{1,5})$/;
/** Senders whose unfinished block or line is kept. */
const MAX_SENDERS = 4096;
/** Datagrams that wait for a slow output, in bytes. A sender of datagrams cannot be held back. */
const MAX_QUEUED = 32 * 2 ** 20;
const DATAGRAM_OVERHEAD = 256;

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

class UdpInput implements Input {
  readonly done = false;
  readonly isReadOnce = true;
  private readonly senders = new Map<string, NamedReader>();
  private readonly queue: [sender: string, datagram: Uint8Array][] = [];
  private queued = 0;
  private dropped = 0;
  private rested = 0;

  constructor(
    private readonly socket: Socket,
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
    for (const reader of this.senders.values()) yield reader.end(true);
  }

  private *take(datagrams: [string, Uint8Array][]): Iterable<Item> {
    const { senders, context } = this;
    for (const [name, datagram] of datagrams) {
      const reader = senders.get(name) ?? new NamedReader(name, context, { lean: true });
      // Reinserted, so that the first is always the one silent for longest.
      senders.delete(name);
      senders.set(name, reader);
      context.progress.done += datagram.length;
      yield* reader.push(datagram);
      if (senders.size <= MAX_SENDERS) continue;
      const [[oldest, silent]] = senders;
      senders.delete(oldest);
      yield* silent.end(true);
    }
    if (performance.now() - this.rested < 100) return;
    this.rested = performance.now();
    for (const reader of senders.values()) yield* reader.rest();
  }
}
