// Finds a block's records without making their values, which is most of the cost of reading. The
// tables hold offsets, so that any value can still be made or copied later.

import { recordCount } from "./block.js";
import {
  addContext,
  createReader,
  malformed,
  type Reader,
  readSite,
  readValue,
  startsRecord,
  type WireRecord,
} from "./reader.js";
import {
  type Context,
  createContext,
  group,
  isGroup,
  Kind,
  NO_TIME,
  NoteKind,
  Op,
  Span,
  type WireValue,
} from "./wire.js";

export interface SkimmedRecord {
  id: number;
  level: number;
  time: number;
  index: number;
  context: SkimmedContext | undefined;
  /** Where its values start and end. */
  from: number;
  to: number;
}

export interface SkimmedContext {
  /** What `readContext` has made of it. */
  read: Context | undefined;
  /** Its index in the block's `spelt`. */
  place: number;
  /** Where the values of its note start and end. */
  from: number;
  to: number;
  /** For the history of a filter: its request, a hash of that, and its latest range of held records. */
  request: string | undefined;
  requestHash: number | undefined;
  range: number;
}

export interface Skim extends Reader<SkimmedContext> {
  /** How many records it lists. `recordAt` gives each. */
  count: number;
  /**
   * The numbers of one record after another. As objects, the records of the blocks that a filter
   * holds on to would keep the garbage collector busy.
   */
  cells: Float64Array;
  /** All the contexts that the block spells out, after an entry for none. */
  spelt: (SkimmedContext | undefined)[];
  /** By their numbers: where each string and each shape is spelt out. */
  stringsAt: number[];
  shapesAt: number[];
  /** By a shape's number: where its class and its keys are, once that has been asked. */
  keysAt: number[][];
  /** For a filter's history: which key of each shape names a request. */
  idKeys: number[];
  /** The strings that have been made so far, by their numbers. */
  texts: (string | undefined)[];
}

enum Cell {
  /** The ID times 8 plus the level. */
  Site,
  Time,
  Index,
  /** Its place in `spelt`. */
  Context,
  From,
  To,
  Count,
}

/**
 * Lists the records of at least the level `least`. It throws if a token is malformed, but checks
 * less than `readRecord` does.
 */
export function skim(bytes: Uint8Array, least = 0): Skim {
  // Added one by one: V8 gives the copy that a spread makes a slow layout.
  const block = createReader<SkimmedContext>(bytes) as Skim;
  const cells = new Float64Array(recordCount(bytes) * Cell.Count);
  block.count = 0;
  block.cells = cells;
  block.spelt = [undefined];
  block.stringsAt = [];
  block.shapesAt = [];
  block.keysAt = [];
  block.idKeys = [];
  block.texts = [];
  while (block.at < bytes.length) {
    const site = skimSite(block);
    const from = block.at;
    skimValues(block, false);
    const index = block.index++;
    if ((site & 7) < least) continue;
    const at = block.count++ * Cell.Count;
    if (at === cells.length) throw malformed(block);
    cells[at + Cell.Site] = site;
    cells[at + Cell.Time] = block.time;
    cells[at + Cell.Index] = index;
    cells[at + Cell.Context] = block.context ? block.context.place : 0;
    cells[at + Cell.From] = from;
    cells[at + Cell.To] = block.at;
  }
  return block;
}

/** The record at this place among those that the block lists. */
export function recordAt({ cells, spelt, unit }: Skim, place: number): SkimmedRecord {
  const at = place * Cell.Count;
  const site = cells[at + Cell.Site];
  return {
    id: (site / 8) >>> 0,
    level: site & 7,
    time: cells[at + Cell.Time] / unit,
    // Whole already, but V8 would keep it as a double. That would spread to a ring, and change its layout.
    index: Math.floor(cells[at + Cell.Index]),
    context: spelt[cells[at + Cell.Context] | 0],
    from: cells[at + Cell.From] | 0,
    to: cells[at + Cell.To] | 0,
  };
}

export function listRecords(block: Skim): SkimmedRecord[] {
  const records: SkimmedRecord[] = [];
  for (let place = 0; place < block.count; place++) records.push(recordAt(block, place));
  return records;
}

/**
 * A faster `readSite` for a known context, a short step in time and a known site. Else it calls
 * that.
 */
function skimSite(block: Skim): number {
  const { bytes, contexts, sites } = block;
  let { at } = block;
  if (at + 6 > bytes.length || block.time === NO_TIME) return readSite(block, skimNote);
  if (bytes[at] === Op.KnownContext && block.shapes && bytes[at + 1] < contexts.length) {
    block.context = contexts[bytes[at + 1]];
    at += 2;
  }
  const op = bytes[at];
  if (op >= Op.TimeStep && op < Op.KnownSite) {
    block.time += op - Op.TimeStep + 1;
    at++;
  } else if (op === Op.Time && bytes[at + 1] === Op.Positive + 1) {
    block.time += bytes[at + 2];
    at += 3;
  }
  const number = bytes[at] - Op.KnownSite;
  const isKnown = number >= 0 && number < sites.length;
  block.at = isKnown ? at + 1 : at;
  return isKnown ? sites[number] : readSite(block, skimNote);
}

function skimNote(block: Skim): void {
  const from = block.at;
  skimValues(block, true);
  if (block.bytes[from] !== Op.SmallInteger + NoteKind.Context) return;
  const context: SkimmedContext = {
    read: undefined,
    place: block.spelt.length,
    from,
    to: block.at - 1,
    request: undefined,
    requestHash: undefined,
    range: -1,
  };
  block.spelt.push(context);
  addContext(block, context);
}

/** Goes to the end of the record, or past the end of the group or note that it is in. */
function skimValues(block: Skim, isInside: boolean): void {
  const { bytes, stringsAt, shapesAt } = block;
  const length = bytes.length | 0;
  let at = block.at | 0;
  for (;;) {
    const op = at < length ? bytes[at] : Op.KnownSite;
    if (op >= Op.TimeStep || (op < Op.FarString && startsRecord(op))) {
      if (isInside || at > length) throw malformed(block);
      break;
    }
    // The most common tokens come first.
    if (op >= Op.NearString) {
      if (op - Op.NearString >= stringsAt.length) throw malformed(block);
      at++;
    } else if (op > Op.ShortLatin1) {
      stringsAt.push(at);
      at += 1 + op - Op.ShortLatin1;
    } else if (op >= Op.SmallInteger) at++;
    else if (op > Op.Positive && op < Op.Positive + 7) at += 1 + op - Op.Positive;
    else if (op === Op.Float) at += 9;
    else if (op === Op.End && isInside) {
      at++;
      break;
    } else if (isGroupStart(op)) {
      block.at = at + 1;
      skimValues(block, true);
      if (op === Kind.Object) shapesAt.push(at);
      at = block.at;
    } else {
      const size = tokenSize(bytes, at);
      const isUnknown =
        op === Op.KnownShape
          ? bytes[at + 1] >= shapesAt.length
          : stringNumber(bytes, at) >= stringsAt.length;
      if (!size || isUnknown) throw malformed(block);
      if (isNumbered(op, size)) stringsAt.push(at);
      at += size;
    }
  }
  block.at = at;
}

export function isGroupStart(op: number): boolean {
  return op >= Op.Group && op < Op.Positive;
}

/** Whether a token of this size spells out a string that is not empty. */
export function isNumbered(op: number, size: number): boolean {
  return op > Op.ShortLatin1
    ? op < Op.NearString
    : size > 3 && (op === Op.Latin1 || op === Op.Utf16);
}

/** The number of the string that the token refers to, or -1 for any other token. */
export function stringNumber(bytes: Uint8Array, at: number): number {
  const op = bytes[at];
  if (op >= Op.NearString) return op - Op.NearString;
  return op >= Op.FarString && op < Op.SmallInteger
    ? (op - Op.FarString) * 256 + bytes[at + 1]
    : -1;
}

/** Where the string that the token refers to is spelt out. For any other token it is `at`. */
export function speltAt(block: Skim, at: number): number {
  const number = stringNumber(block.bytes, at);
  return number < 0 ? at : block.stringsAt[number];
}

/** The bytes of a value's token that is not a group, without the values of a known shape. 0 if it is none. */
export function tokenSize(bytes: Uint8Array, at: number): number {
  const op = bytes[at];
  if (op >= Op.SmallInteger)
    return op >= Op.ShortLatin1 && op < Op.ShortLatin1 + Span.ShortLatin1
      ? 1 + op - Op.ShortLatin1
      : 1;
  if (op >= Op.FarString || op === Op.KnownShape) return 2;
  if (op > Op.Positive) return op & 7 && (op & 7) < 7 ? 1 + (op & 7) : 0;
  if (op <= Op.Float) return op === Op.Float ? 9 : op && 1;
  if (op > Op.Bytes) return 0;
  return 3 + (bytes[at + 1] | (bytes[at + 2] << 8)) * (op === Op.Utf16 ? 2 : 1);
}

/** Where the value that starts at `at` ends. */
export function endOf(block: Skim, at: number): number {
  const { bytes } = block;
  const op = bytes[at];
  if (isGroupStart(op)) {
    for (at++; bytes[at] !== Op.End; ) at = endOf(block, at);
    return at + 1;
  }
  const size = tokenSize(bytes, at);
  if (!size || startsRecord(op)) throw malformed(block);
  let values = op === Op.KnownShape ? keysOf(block, bytes[at + 1]).length - 1 : 0;
  for (at += size; values > 0; values--) at = endOf(block, at);
  return at;
}

/** Where the class and the keys of a shape are. */
export function keysOf(block: Skim, shape: number): number[] {
  if (!block.keysAt[shape]) {
    const keys = [block.shapesAt[shape] + 1];
    for (let at = endOf(block, keys[0]); block.bytes[at] !== Op.End; ) {
      keys.push(at);
      at = endOf(block, endOf(block, at));
    }
    block.keysAt[shape] = keys;
  }
  return block.keysAt[shape];
}

/** Makes the value that starts at `at`. */
export function valueAt(block: Skim, at: number): WireValue {
  const { bytes } = block;
  const op = bytes[at];
  const number = stringNumber(bytes, at);
  if (number >= 0) {
    const spelt = block.stringsAt[number];
    block.texts[number] ??= valueAt(block, spelt) as string;
    return block.texts[number];
  }
  if (isGroupStart(op)) return group(op, valuesIn(block, at + 1, endOf(block, at) - 1));
  if (op !== Op.KnownShape) {
    block.at = at;
    return readValue(block, 0);
  }
  const keys = keysOf(block, bytes[at + 1]);
  const items = [valueAt(block, keys[0])];
  at += 2;
  for (let i = 1; i < keys.length; i++, at = endOf(block, at))
    items.push(valueAt(block, keys[i]), valueAt(block, at));
  return group(Kind.Object, items);
}

function valuesIn(block: Skim, from: number, to: number): WireValue[] {
  const values: WireValue[] = [];
  for (let at = from; at < to; at = endOf(block, at)) values.push(valueAt(block, at));
  return values;
}

export function readContext(block: Skim, context: SkimmedContext): Context {
  if (!context.read) {
    const [, scope, fields] = valuesIn(block, context.from, context.to);
    if (!isGroup(fields) || fields.kind !== Kind.Object) throw malformed(block);
    context.read = createContext(fields, scope);
  }
  return context.read;
}

export function wholeRecord(block: Skim, record: SkimmedRecord): WireRecord {
  const { id, level, time, index, context, from, to } = record;
  const values = valuesIn(block, from, to);
  return {
    id,
    level,
    time,
    values,
    context: context && readContext(block, context),
    index,
    size: to - from,
  };
}
