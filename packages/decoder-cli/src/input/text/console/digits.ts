// What the digits after `mlog:` say. Bytes are given as binary strings.

import { CRC_TABLE, Line, LineFormat } from "@mlog/format";
import { fromBase64 } from "../dialects.js";

export const MARK = "mlog:";
/** The bytes and the digits of a full line of version 1. */
export const FULL_SIZE = 180;
export const FULL_DIGITS = 240;
/** No line of either version has more. */
export const MAX_DIGITS = 248;

const DIGITS = /[A-Za-z\d+/]*={0,2}/y;
/** How the marker of a keyed line, and the magic number of a block, look in base64. */
const KEYED_START = /^92[wxy]/;
const BLOCK_START = "901M";
const LONGEST_WORD = 32;

/** The digits from `at` on, up to any next mark. */
export function digitsAt(text: string, at: number): string {
  DIGITS.lastIndex = at;
  const digits = DIGITS.exec(text)?.[0] ?? "";
  return digits.length >= 4 && text.startsWith(MARK, at + digits.length - 4)
    ? digits.slice(0, -4)
    : digits;
}

export function looksKeyed(digits: string): boolean {
  return KEYED_START.test(digits);
}

export function startsBlock(digits: string): boolean {
  return digits.startsWith(BLOCK_START);
}

/** The bytes of the keyed line that these digits start with, if its marker, size and check hold. */
export function keyedBytes(digits: string): string | undefined {
  if (!looksKeyed(digits) || digits.length < 16) return undefined;
  const size = fromBase64(digits.slice(0, 4)).charCodeAt(Line.Size);
  const end = Line.Data + size;
  const count = Math.ceil(((end + LineFormat.CheckSize) * 4) / 3);
  if (size > LineFormat.MaxData || digits.length < count) return undefined;
  const bytes = fromBase64(digits.slice(0, count));
  const check = ~addToCrc(-1, bytes.slice(0, end)) & 0xffff;
  return numberAt(bytes, end, LineFormat.CheckSize) === check ? bytes : undefined;
}

/** Whether it may be ordinary text, as in `loaded mlog:main`. */
export function mayBeWord(digits: string): boolean {
  if (digits.length % 4 === 0 && digits.endsWith("=")) return false;
  if (digits.length >= 8 && (looksKeyed(digits) || startsBlock(digits))) return false;
  return digits.length <= LONGEST_WORD || !/[A-Z].*[A-Z]/.test(digits);
}

/** A little-endian number of up to four bytes. */
export function numberAt(bytes: string, at: number, size: number): number {
  let number = 0;
  for (let i = size - 1; i >= 0; i--) number = (number << 8) | bytes.charCodeAt(at + i);
  return number;
}

/** Adds bytes to a CRC-32, which starts as -1 and is inverted at the end. */
export function addToCrc(crc: number, bytes: string): number {
  for (let at = 0; at < bytes.length; at++)
    crc = (crc >>> 8) ^ CRC_TABLE[(crc ^ bytes.charCodeAt(at)) & 255];
  return crc;
}
