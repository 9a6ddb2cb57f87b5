import { closeSync, openSync } from "node:fs";
import type { Server, Socket } from "node:net";
import { devNull } from "node:os";
import { plural } from "@mlog/format/render";
import type { Item } from "../../model/block.js";
import { remark } from "../../model/entries.js";
import type { Input, InputContext } from "./input.js";
import { StreamInput } from "./stream-input.js";
import { causeOf, isOutOfDescriptors } from "./system-error.js";

const MAX_CONNECTIONS = 4096;
/** Descriptors that are left for the next connection, and for the outputs. */
const SPARE = 16;

export function nameOf(host: string | undefined, port: number | undefined): string {
  return host?.includes(":") ? `[${host}]:${port}` : `${host}:${port}`;
}

/** The connections to a TCP port. */
export class TcpInput implements Input {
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
    const isDue = performance.now() - this.rested >= 100;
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
    const forget = (): boolean => mute.delete(socket) || heard.delete(socket);
    mute.add(socket);
    socket.on("close", forget).on("data", () => forget() && heard.add(socket));
  }

  /** If the newest connection were refused instead, idle ones could lock every sender out. */
  private makeRoom(): void {
    const { mute, heard } = this;
    if (isAtDescriptorLimit()) this.limit = Math.max(1, mute.size + heard.size - SPARE);
    while (mute.size + heard.size >= this.limit) {
      // The few latest may only not have been read yet.
      const kind = mute.size > SPARE || !heard.size ? "mute" : "heard";
      const [socket] = this[kind];
      this[kind].delete(socket.destroy());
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
