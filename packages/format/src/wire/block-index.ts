// The one walk over a block's tokens. It checks them all, and notes where each record, string, shape
// and context lies. It makes no value, which is most of the cost of reading, so a search or a filter
// pays only for the records that it then takes from reader.ts.

import { firstRecord, headerSize, recordCount, viewOf } from "./block.js";
import {
  isGroupStart,
  isNewSite,
  isNumber,
  isString,
  numberAt,
  startsRecord,
  stringNumber,
  tokenSize,
} from "./tokens.js";
import { type Context, Flag, Header, Kind, NO_TIME, NoteKind, Op, Span } from "./wire.js";

/** Several times what the runtime writes, and far below what overflows a stack. */
const MAX_DEPTH = 64;

export interface IndexedSite {
  id: number;
  level: number;
  /** How many values its records have, or -1 if they differ in that. */
  arity: number;
}

export interface BlockIndex {
  bytes: Uint8Array;
  view: DataView;
  /** How many of the block's units of time make a millisecond. */
  unit: number;
  /** Whether it has no context, and only values that are primitive and in Latin-1. */
  isPlain: boolean;
  /** Whether its time never steps back. */
  isInOrder: boolean;

  /** The number of records. Each list below has an entry for every record, by its place in the block. */
  count: number;
  /** Places in `sites` and in `contextsAt`. */
  siteOf: number[];
  contextOf: number[];
  /** In the block's unit, or `NO_TIME`. */
  timeOf: number[];
  /** Where the record's values start and end. */
  valuesOf: number[];
  endOf: number[];
  /** Only a block that may leave records out has this. See `recordNumber`. */
  numberOf: number[] | undefined;

  /** What the block spells out, in that order. */
  sites: IndexedSite[];
  stringsAt: number[];
  /** Where each context's scope is, which its fields follow. Place 0 stands for no context. */
  contextsAt: number[];
  /** Where each object's class and keys are. The list is empty if no other object may have its shape. */
  shapes: number[][];

  /** The state of the walk: the time, the context, the next record's number, and the two tables. */
  time: number;
  context: number;
  number: number;
  knownSites: number[];
  knownContexts: number[];

  /** For the reader: the end of the value that it read last, and what it has made so far. */
  at: number;
  texts: string[];
  contexts: (Context | undefined)[];
}

/** `bytes` is exactly one block. Throws if any token is malformed, since then no record is sure. */
export function indexBlock(bytes: Uint8Array): BlockIndex {
  return extendIndex(createIndex(bytes, Math.min(recordCount(bytes), bytes.length)), bytes);
}

/** Takes in the records that an open block has gained. */
export function extendIndex(index: BlockIndex, bytes: Uint8Array): BlockIndex {
  if (bytes !== index.bytes) {
    index.bytes = bytes;
    index.view = viewOf(bytes);
  }
  addRecords(index, bytes.length);
  if (index.count === recordCount(bytes)) return index;
  throw malformed(`it holds ${index.count} records, but its header says ${recordCount(bytes)}`);
}

/** The time of a block's first record in milliseconds, or `NO_TIME`. It looks at no other record. */
export function firstTime(bytes: Uint8Array): number {
  const index = createIndex(bytes, 1);
  addRecords(index, 1);
  return index.time / index.unit;
}

export function siteAt({ sites, siteOf }: BlockIndex, place: number): IndexedSite {
  return sites[siteOf[place]];
}

/** How many records the writer logged before the one at this place. */
export function recordNumber({ numberOf, number, count }: BlockIndex, place: number): number {
  // It is whole already, but V8 would keep it as a double. That would spread to a ring, and change its layout.
  return Math.floor(numberOf ? numberOf[place] : number - count + place);
}

/** Where the string that the token refers to is spelt out. For any other token it is `at`. */
export function speltAt({ bytes, stringsAt }: BlockIndex, at: number): number {
  const number = stringNumber(bytes, at);
  return number < 0 ? at : stringsAt[number];
}

/** Tells a malformed block from a stack overflow, which is a `RangeError` too. */
export function isMalformed(error: unknown): boolean {
  return (error as { isMalformed?: true }).isMalformed === true;
}

function malformed(message: string): Error {
  const error: Error & { isMalformed?: true } = new RangeError(message);
  error.isMalformed = true;
  return error;
}

function malformedAt(at: number): Error {
  return malformed(`malformed token at byte ${at} of the block`);
}

function createIndex(bytes: Uint8Array, capacity: number): BlockIndex {
  const flags = hasNotes(bytes) ? bytes[Header.Flags] : 0;
  return {
    bytes,
    view: viewOf(bytes),
    unit: flags & Flag.Microseconds ? 1000 : 1,
    isPlain: true,
    isInOrder: true,
    count: 0,
    siteOf: new Array(capacity),
    contextOf: new Array(capacity),
    timeOf: new Array(capacity),
    valuesOf: new Array(capacity),
    endOf: new Array(capacity),
    numberOf: flags & Flag.Sparse ? [] : undefined,
    sites: [],
    stringsAt: [],
    contextsAt: [0],
    shapes: [],
    time: NO_TIME,
    context: 0,
    number: firstRecord(bytes),
    knownSites: [],
    knownContexts: [0],
    at: 0,
    texts: [],
    contexts: [undefined],
  };
}

/** Version 1 of the format has no notes, contexts, jumps or shapes. */
function hasNotes(bytes: Uint8Array): boolean {
  return bytes[Header.Version] > 1;
}

/** Most of a search's time is spent here, so the common tokens are handled without a call. */
function addRecords(index: BlockIndex, most: number): void {
  const { bytes, sites, knownSites, stringsAt, numberOf } = index;
  const { siteOf, contextOf, timeOf, valuesOf, endOf } = index;
  const { length } = bytes;
  let { count } = index;
  let at = count ? endOf[count - 1] : headerSize(bytes, 0);
  for (; at < length && count < most; count++) {
    while (bytes[at] < Op.KnownSite && !isNewSite(bytes[at])) at = stepOverPrefix(index, at);
    const isNew = isNewSite(bytes[at]);
    const site = isNew ? addSite(index, at) : knownSites[bytes[at] - Op.KnownSite];
    if (site === undefined) throw malformedAt(at);
    at += isNew ? 5 : 1;
    valuesOf[count] = at;

    let arity = 0;
    for (; at < length; arity++) {
      const op = bytes[at];
      if (op >= Op.TimeStep) break;
      if (op >= Op.NearString && op - Op.NearString < stringsAt.length) at++;
      else if (op >= Op.SmallInteger && op <= Op.ShortLatin1) at++;
      else if (op > Op.Positive && op < Op.Positive + 7) at += 1 + op - Op.Positive;
      else if (op > Op.ShortLatin1 && op < Op.NearString) {
        stringsAt.push(at);
        at += 1 + op - Op.ShortLatin1;
      } else if (startsRecord(op)) break;
      else at = stepOverValue(index, at, 0);
    }
    if (at > length) throw malformedAt(valuesOf[count]);

    if (isNew) sites[site].arity = arity;
    else if (sites[site].arity !== arity) sites[site].arity = -1;
    siteOf[count] = site;
    contextOf[count] = index.context;
    timeOf[count] = index.time;
    endOf[count] = at;
    numberOf?.push(index.number);
    index.number++;
  }
  index.count = count;
}

function addSite({ bytes, view, sites, knownSites }: BlockIndex, at: number): number {
  if (at + 5 > bytes.length) throw malformedAt(at);
  const place = sites.length;
  sites.push({ id: view.getUint32(at + 1, true), level: bytes[at] - Op.NewSite, arity: 0 });
  knownSites[place % Span.KnownSite] = place;
  return place;
}

/** Takes in a token that stands before a site, and returns where it ends. So do the functions below. */
function stepOverPrefix(index: BlockIndex, at: number): number {
  const { bytes, knownContexts } = index;
  const op = bytes[at];
  if (op >= Op.TimeStep) {
    addTime(index, op - Op.TimeStep + 1);
    return at + 1;
  }
  if (op === Op.Time || (op === Op.Jump && index.numberOf)) {
    const end = at + 1 + tokenSize(bytes, at + 1);
    if (!isNumber(bytes[at + 1]) || end > bytes.length) throw malformedAt(at);
    const step = numberAt(bytes, index.view, at + 1);
    if (op === Op.Time) addTime(index, step);
    else if (!jump(index, step)) throw malformedAt(at);
    return end;
  }
  if (op === Op.Note && hasNotes(bytes)) return stepOverNote(index, at);
  if (op !== Op.KnownContext || !hasNotes(bytes) || !(bytes[at + 1] < knownContexts.length))
    throw malformedAt(at);
  index.context = knownContexts[bytes[at + 1]];
  return at + 2;
}

function addTime(index: BlockIndex, step: number): void {
  const before = index.time;
  const time = before === NO_TIME ? step : before + step;
  index.time = Math.abs(time) < Infinity ? time : NO_TIME;
  if (index.time < before) index.isInOrder = false;
}

/** False if the block cannot have such a jump. Only a filter goes back, to release what it had held. */
function jump(index: BlockIndex, step: number): boolean {
  const least = index.bytes[Header.Flags] & Flag.Filtered ? -index.number : 0;
  index.number += step;
  return step % 1 === 0 && step >= least && index.number < 2 ** 53;
}

/** A note of an unknown kind is walked all the same, because it may add to the tables. */
function stepOverNote(index: BlockIndex, start: number): number {
  const { bytes, contextsAt } = index;
  const items: number[] = [];
  const end = stepOverItems(index, start, 0, items);
  const [kind, scope, fields] = items;
  if (!isNumber(bytes[kind]) || numberAt(bytes, index.view, kind) !== NoteKind.Context) return end;
  if (bytes[fields] !== Kind.Object && bytes[fields] !== Op.KnownShape) throw malformedAt(start);
  index.context = contextsAt.push(scope) - 1;
  index.knownContexts[1 + ((index.context - 1) % Span.KnownContext)] = index.context;
  return end;
}

function stepOverValue(index: BlockIndex, at: number, depth: number): number {
  const { bytes, stringsAt } = index;
  const op = bytes[at];
  if (op >= Op.Utf16 && op < Op.Positive) index.isPlain = false;
  if (op === Kind.Object) return stepOverObject(index, at, depth);
  if (op === Op.KnownShape) return stepOverShaped(index, at, depth);
  if (isGroupStart(op)) return stepOverItems(index, at, depth);
  const size = tokenSize(bytes, at);
  const number = stringNumber(bytes, at);
  if (!size || number >= stringsAt.length) throw malformedAt(at);
  // An empty string gets no number.
  if (number < 0 && isString(op) && size > (op < Op.ShortLatin1 ? 3 : 1)) stringsAt.push(at);
  return at + size;
}

/** Steps over a group or a note. It adds the offset of each item to `items`. */
function stepOverItems(index: BlockIndex, start: number, depth: number, items?: number[]): number {
  if (depth >= MAX_DEPTH) throw malformedAt(start);
  let at = start + 1;
  while (index.bytes[at] !== Op.End) {
    items?.push(at);
    at = stepOverValue(index, at, depth + 1);
  }
  return at + 1;
}

function stepOverObject(index: BlockIndex, start: number, depth: number): number {
  const { bytes } = index;
  const items: number[] = [];
  const end = stepOverItems(index, start, depth, items);
  const keys = items.filter((_, i) => i === 0 || i % 2 === 1);
  // Keys that were objects could make a few bytes stand for a value of any size.
  const isShape = items.length % 2 === 1 && keys.every((at) => isString(bytes[at]));
  if (hasNotes(bytes)) index.shapes.push(isShape ? keys : []);
  return end;
}

/** Steps over an object with the class and keys of an earlier one. */
function stepOverShaped(index: BlockIndex, start: number, depth: number): number {
  const keys = index.shapes[index.bytes[start + 1]];
  if (!keys?.length || depth >= MAX_DEPTH) throw malformedAt(start);
  let at = start + 2;
  for (let i = 1; i < keys.length; i++) at = stepOverValue(index, at, depth + 1);
  return at;
}
