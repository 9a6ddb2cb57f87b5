// The descriptors below Node's streams and sockets. Node has no public way to a socket's, so each
// function here returns nothing when it does not find what it expects.

import type { Socket as UdpSocket } from "node:dgram";
import fs from "node:fs";
import { Socket } from "node:net";
import { codeOf } from "./system.js";

/** Whether the streams are Node's own, with descriptors that `writeSync` takes. */
const HAS_DESCRIPTORS =
  process.platform !== "win32" && !process.versions.bun && !process.versions.deno;

export type PlainStream = Socket | fs.WriteStream;

interface NativeHandle {
  fd?: number;
  writeQueueSize?: number;
  /** The TCP connection below TLS. */
  _parent?: NativeHandle;
}

/** Whether the stream's bytes go to a descriptor as they are. Those of TLS, for one, do not. */
export function isPlainStream(stream: object): stream is PlainStream {
  if (!HAS_DESCRIPTORS || Object.hasOwn(stream, "write")) return false;
  const prototype = Object.getPrototypeOf(stream);
  if (prototype === Socket.prototype) return true;
  const isAppending = (stream as { start?: number }).start === undefined;
  return prototype === fs.WriteStream.prototype && isAppending && hidden(stream, "kFs") === fs;
}

/** There is none before the stream is open. */
export function descriptorOf(stream: PlainStream): number | undefined {
  return valid(stream instanceof Socket ? handleOf(stream)?.fd : Reflect.get(stream, "fd"));
}

export function udpDescriptorOf(socket: UdpSocket): number | undefined {
  const state = hidden(socket, "state symbol") as { handle?: NativeHandle } | undefined;
  return HAS_DESCRIPTORS ? valid(state?.handle?.fd) : undefined;
}

/** Why a connected socket's last datagram did not arrive, without waiting for Node to tell. */
export function takeUdpError(socket: UdpSocket): unknown {
  const fd = udpDescriptorOf(socket);
  try {
    if (fd !== undefined) fs.readSync(fd, new Uint8Array(1));
    return undefined;
  } catch (error) {
    return codeOf(error) === "EAGAIN" ? undefined : error;
  }
}

/** The bytes of the socket's current write that the system has not taken yet. */
export function unsentBytesOf(socket: Socket): number | undefined {
  const handle = handleOf(socket);
  return (handle?._parent ?? handle)?.writeQueueSize;
}

function handleOf(socket: Socket): NativeHandle | undefined {
  return Reflect.get(socket, "_handle");
}

function hidden(owner: object, name: string): unknown {
  const key = Object.getOwnPropertySymbols(owner).find(({ description }) => description === name);
  return key && Reflect.get(owner, key);
}

function valid(fd: unknown): number | undefined {
  return typeof fd === "number" && fd >= 0 ? fd : undefined;
}
