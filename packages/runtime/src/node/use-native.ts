import { host } from "../host/host.js";
import { native } from "../host/native.js";
import { summarize } from "./summarize.js";

/** V8 answers this without looking if it holds the string as Latin-1, as it does most. */
const BEYOND_LATIN1 = /[\u0100-\uffff]/;

/** A `Buffer` over each ring's memory. */
const buffers = new WeakMap<Uint8Array, Buffer>();

function copyLatin1(bytes: Uint8Array, at: number, text: string): boolean {
  if (BEYOND_LATIN1.test(text)) return false;
  let buffer = buffers.get(bytes);
  if (!buffer) {
    buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    buffers.set(bytes, buffer);
  }
  buffer.write(text, at, text.length, "latin1");
  return true;
}

/** It imports nothing of Node, because hosts that only resemble Node resolve its entry point too. */
export function useNative(): void {
  native.summarize = summarize;
  native.inspect = host.process?.getBuiltinModule?.("util")?.inspect;
  if (typeof Buffer === "function") native.copyLatin1 = copyLatin1;
}
