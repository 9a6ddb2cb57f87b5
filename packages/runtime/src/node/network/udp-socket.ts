import { createSocket, type Socket } from "node:dgram";
import { writeSync } from "node:fs";
import { isIP } from "node:net";
import { recordCount } from "@mlog/format";
import { takeUdpError, udpDescriptorOf } from "../io/descriptors.js";
import type { Losses } from "../io/queue.js";
import { codeOf } from "../io/system.js";

/** The most bytes that may wait inside Node, where Node does the sending. */
const MOST_SENDING = 262144;

/**
 * A socket to one receiver. It is connected, so it hears when nothing listens there. That news
 * comes with the next use of the socket, and is about the datagram before.
 */
export class UdpSocket {
  isOpen = true;
  private readonly socket: Socket;
  private readonly fd: number | undefined;
  /** Those of the last datagram, unless it is known to be lost. */
  private lastRecords = 0;
  private sending = 0;

  constructor(
    private readonly address: string,
    private readonly port: number,
    private readonly losses: Losses,
  ) {
    const family = isIP(address);
    // Node looks even a numeric address up asynchronously. Answering at once makes binding,
    // connecting and sending synchronous, so that the last block leaves during `process.exit`.
    this.socket = createSocket({
      type: family === 6 ? "udp6" : "udp4",
      lookup: (name, _options, answer) => answer(null, name, family),
    });
    this.socket.on("error", (error) => this.loseLast(error));
    this.socket.bind({ exclusive: true }).unref();
    // Node reports the fate of a datagram in a later turn, which an exit does not have.
    this.fd = udpDescriptorOf(this.socket);
    if (this.fd !== undefined) this.socket.connect(port, address);
  }

  write(datagram: Uint8Array, exiting: boolean): number {
    const { fd } = this;
    if (fd === undefined) return this.send(datagram, exiting);
    try {
      this.writeDirectly(fd, datagram);
    } catch (error) {
      if (codeOf(error) === "EAGAIN") throw error;
      // The route or this machine's address has changed, which only a new socket finds out.
      this.close();
      throw codeOf(error) === "EDESTADDRREQ" ? new Error(`no route to ${this.address}`) : error;
    }
    this.lastRecords = recordCount(datagram);
    return datagram.length;
  }

  /** Counts the last datagram if it was refused. */
  check(): void {
    const error = this.isOpen && this.lastRecords && takeUdpError(this.socket);
    if (error) this.loseLast(error);
  }

  close(): void {
    if (this.isOpen && this.sending === 0) this.socket.close();
    this.isOpen = false;
  }

  private writeDirectly(fd: number, datagram: Uint8Array): void {
    try {
      writeSync(fd, datagram);
    } catch (error) {
      if (codeOf(error) !== "ECONNREFUSED") throw error;
      this.loseLast(error);
      writeSync(fd, datagram);
    }
  }

  private send(datagram: Uint8Array, exiting: boolean): number {
    if (this.sending > MOST_SENDING && !exiting) return 0;
    this.sending += datagram.length;
    this.socket.send(datagram, this.port, this.address, (error) => {
      this.sending -= datagram.length;
      if (error) this.losses.drop(recordCount(datagram), error);
      if (!this.isOpen && this.sending === 0) this.socket.close();
    });
    return datagram.length;
  }

  private loseLast(error: unknown): void {
    const isRefused = codeOf(error) === "ECONNREFUSED";
    this.losses.drop(this.lastRecords, isRefused ? "nothing listens there: ECONNREFUSED" : error);
    this.lastRecords = 0;
  }
}
