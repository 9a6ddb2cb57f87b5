import { host } from "../host/host.js";
import type { Sink } from "./sink.js";

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** Makes lines of under 256 characters, which consoles and system logs leave whole. */
const BYTES_PER_LINE = 180;

/** For a device that has only a text console: prints blocks, or a dump, as `mlog:<base64>` lines. */
export function base64Sink(print = (line: string): unknown => host.console?.log(line)): Sink {
  return (bytes) => {
    for (let at = 0; at < bytes.length; at += BYTES_PER_LINE) {
      print(`mlog:${toBase64(bytes.subarray(at, at + BYTES_PER_LINE))}`);
    }
  };
}

function toBase64(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += 3) {
    const bits = (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
    for (let digit = 0; digit < 4; digit++) {
      text += at + digit > bytes.length ? "=" : DIGITS.charAt((bits >> (18 - 6 * digit)) & 63);
    }
  }
  return text;
}
