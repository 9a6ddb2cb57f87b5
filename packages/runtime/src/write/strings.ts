// A block spells each string out once, and refers to it by number after that.

import { Op, Span } from "@mlog/format";
import { native } from "../host/native.js";
import { Offset, type Ring, Size } from "../ring/ring.js";
import { saveUndo } from "./record.js";
import { putByte, putLength } from "./tokens.js";

declare const FOR_NODE: boolean;

enum Copy {
  MaxLength = 2000,
  /**
   * Copying is slow, so only one in this many repeats is copied. Frequent strings soon get their
   * turn.
   */
  Every = 256,
}

enum Long {
  /** From this length on, a call into the engine costs less than a loop. */
  Length = 128,
}

/**
 * Reading a string costs far more than comparing two, so frequent strings are recognised by a
 * copy. The caller's own string is never kept: it may be a slice that holds a huge one alive.
 */
export function putString(ring: Ring, at: number, text: string): number {
  const { length } = text;
  if (length === 0 || at > ring.last) return putByte(ring, at, Op.ShortLatin1);
  const sample =
    text.charCodeAt(length - 1) * 37 +
    text.charCodeAt(length >> 1) * 11 +
    text.charCodeAt(length >> 2);
  const entry = (sample + length * 101) & (Size.Copies - 1);
  const number = ring.copyGuess[entry];
  if (number < ring.stringCount && ring.texts[number] === text)
    return putReference(ring, at, number);
  return putUnrecognised(ring, at, text, entry);
}

/** Spells the string out, then takes that back if the block already holds the same bytes. */
function putUnrecognised(ring: Ring, at: number, text: string, copyEntry: number): number {
  const { view } = ring;
  const { length } = text;
  if (at + length > ring.last) return Offset.Failed;

  const start =
    length < Span.ShortLatin1
      ? putByte(ring, at, Op.ShortLatin1 + length)
      : putLength(ring, at, Op.Latin1, length);
  let hash = (FOR_NODE && length >= Long.Length && native.copyLong?.(view, start, text)) || 0;
  let bits = 0;
  let i = FOR_NODE && hash ? length : 0;
  for (; i + 4 <= length; i += 4) {
    const a = text.charCodeAt(i);
    const b = text.charCodeAt(i + 1);
    const c = text.charCodeAt(i + 2);
    const d = text.charCodeAt(i + 3);
    const word = a | (b << 8) | (c << 16) | (d << 24);
    view.setInt32(start + i, word, true);
    bits |= a | b | c | d;
    hash = ((hash << 5) + (hash >>> 25) + word) | 0;
  }
  for (; i < length; i++) {
    const unit = text.charCodeAt(i);
    view.setUint8(start + i, unit);
    bits |= unit;
    hash = ((hash << 5) + (hash >>> 25) + unit) | 0;
  }
  let end = start + length;
  if (bits > 255) {
    if (at + 2 * length > ring.last) return Offset.Failed;
    end = putLength(ring, at, Op.Utf16, length);
    for (i = 0; i < length; i++, end += 2) view.setUint16(end, text.charCodeAt(i), true);
  }

  const entry = (hash ^ (hash >> 10) ^ (hash >> 21)) & (Size.Table - 1);
  const guess = ring.stringGuess[entry];
  if (guess < ring.stringCount && repeats(view, ring.strings[guess], at, end)) {
    noteRepeat(ring, text, guess, copyEntry);
    return putReference(ring, at, guess);
  }
  saveUndo(ring);
  const number = ring.stringCount++;
  // Later strings have no number that a reference could hold.
  if (number < Span.FarString) {
    ring.stringGuess[entry] = number;
    ring.strings[number] = at;
    ring.texts[number] = "";
  }
  return end;
}

/** Lets `putString` recognise the block's string `number` from now on, if there is a copy of it. */
function noteRepeat(ring: Ring, text: string, number: number, copyEntry: number): void {
  ring.repeats = (ring.repeats + 1) % Copy.Every;
  if (ring.repeats === 0 && text.length <= Copy.MaxLength) {
    ring.copies[copyEntry] = text.split("").join("");
  }
  const copy = ring.copies[copyEntry];
  if (copy !== text) return;
  ring.texts[number] = copy;
  ring.copyGuess[copyEntry] = number;
}

export function putReference(ring: Ring, at: number, number: number): number {
  if (number < Span.NearString) return putByte(ring, at, Op.NearString + number);
  ring.view.setUint16(at, (Op.FarString << 8) + number);
  return at + 2;
}

/** Whether the bytes from `at` to `end` also stand at `earlier`. */
function repeats(view: DataView, earlier: number, at: number, end: number): boolean {
  for (; at + 4 <= end; at += 4, earlier += 4) {
    if (view.getInt32(at, true) !== view.getInt32(earlier, true)) return false;
  }
  for (; at < end; at++, earlier++) if (view.getUint8(at) !== view.getUint8(earlier)) return false;
  return true;
}
