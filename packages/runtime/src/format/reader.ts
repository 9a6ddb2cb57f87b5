import { headerSize, viewOf } from "./block.js";
import { group, Header, Kind, NO_TIME, Op, Span, type WireValue } from "./wire.js";

/** Several times what the runtime writes, and far below what overflows a stack. */
const MAX_DEPTH = 64;

export interface WireRecord {
  id: number;
  level: number;
  time: number;
  values: WireValue[];
  /** The bytes it takes in its block, with its time. */
  size: number;
}

/** A place in a block, with the tables as they stand there. */
export interface Reader {
  bytes: Uint8Array;
  view: DataView;
  at: number;
  time: number;
  /** Each site that the block has defined so far, as its ID times 8 plus its level. */
  sites: number[];
  siteCount: number;
  strings: string[];
  /** The items of each object that the block has spelt out. A block of version 1 has no such table. */
  shapes: WireValue[][] | undefined;
}

/** `bytes` is exactly one block. */
export function createReader(bytes: Uint8Array): Reader {
  return {
    bytes,
    view: viewOf(bytes),
    at: headerSize(bytes, 0),
    time: NO_TIME,
    sites: [],
    siteCount: 0,
    strings: [],
    shapes: bytes[Header.Version] > 1 ? [] : undefined,
  };
}

/** Throws if the record is malformed. */
export function readRecord(reader: Reader): WireRecord {
  const { bytes, at: start } = reader;
  const { length } = bytes;
  let op = bytes[reader.at++];
  for (; ; op = bytes[reader.at++]) {
    if (isTime(op)) readTime(reader, op);
    // A note is read all the same, because it may add to the tables.
    else if (op === Op.Note && reader.shapes) readItems(reader, 0);
    else break;
  }

  let site: number | undefined = reader.sites[op - Op.KnownSite];
  if (isNewSite(op)) {
    site = readUnsigned(reader, 4) * 8 + op - Op.NewSite;
    reader.sites[reader.siteCount++ % Span.KnownSite] = site;
  }
  if (site === undefined) throw malformed(reader);

  const values: WireValue[] = [];
  while (reader.at < length && !startsRecord(bytes[reader.at])) values.push(readValue(reader, 0));
  const id = Math.floor(site / 8);
  return { id, level: site & 7, time: reader.time, values, size: reader.at - start };
}

function readTime(reader: Reader, op: number): void {
  const step = op === Op.Time ? readValue(reader, 0) : op - Op.TimeStep + 1;
  if (typeof step !== "number") throw malformed(reader);
  const time = (reader.time === NO_TIME ? 0 : reader.time) + step;
  reader.time = time - time === 0 ? time : NO_TIME;
}

function isTime(op: number): boolean {
  return op === Op.Time || (op >= Op.TimeStep && op < Op.KnownSite);
}

function isNewSite(op: number): boolean {
  return op >= Op.NewSite && op < Op.NewSite + 7;
}

function startsRecord(op: number): boolean {
  return op >= Op.TimeStep || op === Op.Time || op === Op.Note || isNewSite(op);
}

function readValue(reader: Reader, depth: number): WireValue {
  const op = reader.bytes[reader.at++];
  if (startsRecord(op)) throw malformed(reader);
  if (op >= Op.NearString) return recall(reader, op - Op.NearString);
  if (op >= Op.ShortLatin1) return readString(reader, op - Op.ShortLatin1, 1);
  if (op >= Op.SmallInteger) return op - Op.SmallInteger;
  if (op >= Op.FarString)
    return recall(reader, (op - Op.FarString) * 256 + readUnsigned(reader, 1));
  if (op > Op.Negative && op < Op.Negative + 7) return -readUnsigned(reader, op - Op.Negative);
  if (op > Op.Positive && op < Op.Positive + 7) return readUnsigned(reader, op - Op.Positive);
  if (op >= Op.Group && op < Op.Positive) {
    const items = readItems(reader, depth);
    if (op === Kind.Object) reader.shapes?.push(items);
    return group(op, items);
  }
  switch (op) {
    case Op.KnownShape:
      return readShaped(reader, depth);
    case Op.Undefined:
      return undefined;
    case Op.Null:
      return null;
    case Op.False:
    case Op.True:
      return op === Op.True;
    case Op.Float:
      return reader.view.getFloat64(take(reader, 8), true);
    case Op.Latin1:
    case Op.Utf16:
      return readString(reader, readUnsigned(reader, 2), op === Op.Utf16 ? 2 : 1);
    case Op.Bytes: {
      const start = take(reader, readUnsigned(reader, 2));
      return new Uint8Array(reader.bytes.subarray(start, reader.at));
    }
  }
  throw malformed(reader);
}

/** The values up to the next `End`. */
function readItems(reader: Reader, depth: number): WireValue[] {
  if (depth >= MAX_DEPTH) throw malformed(reader);
  const items: WireValue[] = [];
  while (reader.bytes[reader.at] !== Op.End) items.push(readValue(reader, depth + 1));
  reader.at++;
  return items;
}

/** An object with the class and keys of an earlier one. */
function readShaped(reader: Reader, depth: number): WireValue {
  const shape = reader.shapes?.[readUnsigned(reader, 1)];
  if (!shape || shape.length % 2 === 0 || depth >= MAX_DEPTH) throw malformed(reader);
  const items = shape.map((item, i) => {
    if (i && i % 2 === 0) return readValue(reader, depth + 1);
    // Keys that were objects could make a few bytes stand for a value of any size.
    if (typeof item !== "string") throw malformed(reader);
    return item;
  });
  return group(Kind.Object, items);
}

/** Steps over `size` bytes and returns where they start. */
function take(reader: Reader, size: number): number {
  reader.at += size;
  if (reader.at > reader.bytes.length) throw malformed(reader);
  return reader.at - size;
}

function readUnsigned(reader: Reader, size: number): number {
  const start = take(reader, size);
  let value = 0;
  for (let at = start + size - 1; at >= start; at--) value = value * 256 + reader.bytes[at];
  return value;
}

function readString(reader: Reader, length: number, width: number): string {
  const { bytes } = reader;
  const units: number[] = new Array(length);
  for (let i = 0, at = take(reader, length * width); i < length; i++, at += width) {
    units[i] = width > 1 ? bytes[at] | (bytes[at + 1] << 8) : bytes[at];
  }
  const text = String.fromCharCode.apply(null, units);
  if (length) reader.strings.push(text);
  return text;
}

function recall(reader: Reader, number: number): string {
  if (number >= reader.strings.length) throw malformed(reader);
  return reader.strings[number];
}

function malformed(reader: Reader): Error {
  return new RangeError(`malformed token before byte ${reader.at} of the block`);
}
