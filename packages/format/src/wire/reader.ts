import { firstRecord, headerSize, viewOf } from "./block.js";
import {
  type Context,
  createContext,
  Flag,
  group,
  Header,
  isGroup,
  Kind,
  NO_TIME,
  NoteKind,
  Op,
  Span,
  type WireValue,
} from "./wire.js";

/** Several times what the runtime writes, and far below what overflows a stack. */
const MAX_DEPTH = 64;

export interface WireRecord {
  id: number;
  level: number;
  /** Its time in milliseconds, with a fraction if the block counts microseconds. */
  time: number;
  values: WireValue[];
  context: Context | undefined;
  /** How many records its writer logged before it. */
  index: number;
  /** The bytes it takes in its block, with its time. */
  size: number;
}

/** A place in a block, with the tables as they stand there. `Kept` is what it keeps of a context. */
export interface Reader<Kept = Context> {
  bytes: Uint8Array;
  view: DataView;
  at: number;
  /** The time in the block's own unit, and how many of those units make a millisecond. */
  time: number;
  unit: number;
  /** The number of the next record. */
  index: number;
  /** The block's contexts by their numbers, and the one in force. Number 0 is none. */
  contexts: (Kept | undefined)[];
  context: Kept | undefined;
  contextCount: number;
  /** Each site that the block has defined so far, as its ID times 8 plus its level. */
  sites: number[];
  siteCount: number;
  strings: string[];
  /** The items of each object that the block has spelt out. A block of version 1 has no such table. */
  shapes: WireValue[][] | undefined;
}

type AnyReader = Reader<unknown>;

/** `bytes` is exactly one block. */
export function createReader<Kept = Context>(bytes: Uint8Array): Reader<Kept> {
  const isFirstVersion = bytes[Header.Version] < 2;
  return {
    bytes,
    view: viewOf(bytes),
    at: headerSize(bytes, 0),
    time: NO_TIME,
    unit: !isFirstVersion && bytes[Header.Flags] & Flag.Microseconds ? 1000 : 1,
    index: firstRecord(bytes),
    contexts: [undefined],
    context: undefined,
    contextCount: 0,
    sites: [],
    siteCount: 0,
    strings: [],
    shapes: isFirstVersion ? undefined : [],
  };
}

/** Throws if the record is malformed. */
export function readRecord(reader: Reader): WireRecord {
  const { bytes, at: start } = reader;
  const { length } = bytes;
  const site = readSite(reader, readNote);
  const values: WireValue[] = [];
  while (reader.at < length && !startsRecord(bytes[reader.at])) values.push(readValue(reader, 0));
  const { time, unit, context } = reader;
  return {
    id: Math.floor(site / 8),
    level: site & 7,
    time: time / unit,
    values,
    context,
    index: reader.index++,
    size: reader.at - start,
  };
}

/** Reads a record up to its values, and gives its site. `onNote` reads a note after its first byte. */
export function readSite<Self extends AnyReader>(
  reader: Self,
  onNote: (reader: Self) => void,
): number {
  const { bytes } = reader;
  let op = bytes[reader.at++];
  for (; op < Op.KnownSite; op = bytes[reader.at++]) {
    if (isTime(op)) readTime(reader, op);
    else if (!reader.shapes) break;
    else if (op === Op.Note) onNote(reader);
    else if (op === Op.KnownContext) readKnownContext(reader);
    else if (op === Op.Jump) readJump(reader);
    else break;
  }

  let site: number | undefined;
  if (op >= Op.KnownSite) site = reader.sites[op - Op.KnownSite];
  else if (isNewSite(op)) {
    site = readUnsigned(reader, 4) * 8 + op - Op.NewSite;
    reader.sites[reader.siteCount++ % Span.KnownSite] = site;
  }
  if (site === undefined) throw malformed(reader);
  return site;
}

/** The records that `reader` has left of its block. */
export function readAll(reader: Reader): WireRecord[] {
  const records: WireRecord[] = [];
  while (reader.at < reader.bytes.length) records.push(readRecord(reader));
  return records;
}

/** A note of an unknown kind is read all the same, because it may add to the tables. */
function readNote(reader: Reader): void {
  const [kind, scope, fields] = readItems(reader, 0);
  if (kind !== NoteKind.Context) return;
  if (!isGroup(fields) || fields.kind !== Kind.Object) throw malformed(reader);
  addContext(reader, createContext(fields, scope));
}

export function addContext<Kept>(reader: Reader<Kept>, context: Kept): void {
  reader.context = reader.contexts[1 + (reader.contextCount++ % Span.KnownContext)] = context;
}

function readKnownContext(reader: AnyReader): void {
  const number = readUnsigned(reader, 1);
  if (number >= reader.contexts.length) throw malformed(reader);
  reader.context = reader.contexts[number];
}

function readJump(reader: AnyReader): void {
  const flags = reader.bytes[Header.Flags];
  const step = readValue(reader, 0);
  // Only a filter goes back, to release what it had held.
  const least = flags & Flag.Filtered ? -reader.index : flags & Flag.Reserve ? 0 : Infinity;
  if (typeof step !== "number" || step % 1 !== 0 || step < least) throw malformed(reader);
  reader.index += step;
  if (reader.index >= 2 ** 53) throw malformed(reader);
}

function readTime(reader: AnyReader, op: number): void {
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

export function startsRecord(op: number): boolean {
  return op >= Op.TimeStep || op === Op.Time || (op >= Op.Note && op <= Op.Jump) || isNewSite(op);
}

export function readValue(reader: AnyReader, depth: number): WireValue {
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
function readItems(reader: AnyReader, depth: number): WireValue[] {
  if (depth >= MAX_DEPTH) throw malformed(reader);
  const items: WireValue[] = [];
  while (reader.bytes[reader.at] !== Op.End) items.push(readValue(reader, depth + 1));
  reader.at++;
  return items;
}

/** An object with the class and keys of an earlier one. */
function readShaped(reader: AnyReader, depth: number): WireValue {
  const shape = reader.shapes?.[readUnsigned(reader, 1)];
  if (!shape || shape.length % 2 === 0 || depth >= MAX_DEPTH) throw malformed(reader);
  // Not by `map`, whose arrays V8 lays out in two ways. The writers would then have to handle both.
  const items = shape.slice();
  for (let i = 0; i < items.length; i++) {
    if (i && i % 2 === 0) items[i] = readValue(reader, depth + 1);
    // Keys that were objects could make a few bytes stand for a value of any size.
    else if (typeof items[i] !== "string") throw malformed(reader);
  }
  return group(Kind.Object, items);
}

/** Steps over `size` bytes and returns where they start. */
function take(reader: AnyReader, size: number): number {
  reader.at += size;
  if (reader.at > reader.bytes.length) throw malformed(reader);
  return reader.at - size;
}

function readUnsigned(reader: AnyReader, size: number): number {
  const start = take(reader, size);
  let value = 0;
  for (let at = start + size - 1; at >= start; at--) value = value * 256 + reader.bytes[at];
  return value;
}

function readString(reader: AnyReader, length: number, width: number): string {
  const { bytes } = reader;
  const units: number[] = new Array(length);
  for (let i = 0, at = take(reader, length * width); i < length; i++, at += width) {
    units[i] = width > 1 ? bytes[at] | (bytes[at + 1] << 8) : bytes[at];
  }
  const text = String.fromCharCode.apply(null, units);
  if (length) reader.strings.push(text);
  return text;
}

function recall(reader: AnyReader, number: number): string {
  if (number >= reader.strings.length) throw malformed(reader);
  return reader.strings[number];
}

export function malformed(reader: AnyReader): Error {
  return new RangeError(`malformed token before byte ${reader.at} of the block`);
}
