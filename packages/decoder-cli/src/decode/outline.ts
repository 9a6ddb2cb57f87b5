// Finds the site, the time and the number of values of each record in a block, and makes nothing.
// It accepts only blocks that `readRecords` accepts too, so passing over records never hides damage.

import {
  BuiltInSite,
  Flag,
  Header,
  headerSize,
  isGroupStart,
  isNumbered,
  Kind,
  NoteKind,
  Op,
  recordCount,
  Span,
  startsRecord,
  stringNumber,
  tokenSize,
  viewOf,
} from "@mlog/format";
import { int32At } from "../model/block.js";

/** A little less than the reader allows. */
const MAX_DEPTH = 60;
const MAX_RECORDS = 2 ** 14;
/** An offset past any block. A step that fails gives it, which ends the walk. */
const FAILED = 2 ** 20;

/** One object serves block after block. */
export class Outline {
  count = 0;
  /** How many of the block's units of time make a millisecond. */
  unit = 1;
  /** The sites that the block spells out. `arities` has -1 where a site's records differ in that. */
  siteCount = 0;
  readonly ids = new Uint32Array(MAX_RECORDS);
  readonly levels = new Uint8Array(MAX_RECORDS);
  readonly arities = new Int32Array(MAX_RECORDS);
  /** For each record: its place among those sites, and its time in the block's unit or else `NO_TIME`. */
  readonly site = new Uint16Array(MAX_RECORDS);
  readonly time = new Float64Array(MAX_RECORDS);
  /** Whether it has no context, and only values that are primitive and in Latin-1. */
  isPlain = true;
  isInOrder = true;

  private bytes: Uint8Array = new Uint8Array(0);
  /** The place among the sites of each entry of the block's table. */
  private readonly entries = new Uint16Array(Span.KnownSite);
  private strings = 0;
  private contexts = 0;
  /** How many keys each shape has, or -1 if no object may have it. */
  private shapes: number[] = [];
  /** What `readNumber` has read. */
  private readonly number = new Float64Array(1);

  get hasBuiltIn(): boolean {
    return this.ids.subarray(0, this.siteCount).some((id) => id < BuiltInSite.Limit);
  }

  /** Returns false for a block that is malformed, or merely unusual. */
  read(bytes: Uint8Array): boolean {
    const isPrecise = bytes[Header.Version] > 1 && bytes[Header.Flags] & Flag.Microseconds;
    this.bytes = bytes;
    this.unit = isPrecise ? 1000 : 1;
    this.siteCount = this.strings = this.contexts = 0;
    if (this.shapes.length) this.shapes = [];
    this.isPlain = this.isInOrder = true;
    return this.walk() && this.count === recordCount(bytes);
  }

  /**
   * Most of a search's time is spent here, so the common tokens are handled without a call. Each
   * `| 0` spares V8 a check for overflow.
   */
  private walk(): boolean {
    const { bytes, entries, arities, site, time, number } = this;
    const length = bytes.length | 0;
    let at = headerSize(bytes, 0) | 0;
    let now = -Infinity;
    let strings = 0;
    let i = 0;
    while (at < length) {
      const op = bytes[at];
      let place: number;
      if (op >= Op.KnownSite) {
        if (op - Op.KnownSite >= this.siteCount) return false;
        place = entries[op - Op.KnownSite];
        at = (at + 1) | 0;
      } else if (op >= Op.NewSite && op < Op.NewSite + 7) {
        place = this.addSite(at);
        at = (at + 5) | 0;
      } else {
        if (op >= Op.TimeStep) {
          now = (now === -Infinity ? 0 : now) + (op - Op.TimeStep + 1);
          at = (at + 1) | 0;
        } else if (op === Op.Time) {
          at = this.readNumber(at + 1) | 0;
          const next = (now === -Infinity ? 0 : now) + number[0];
          if (!(next >= now && next < Infinity)) this.isInOrder = false;
          now = next - next === 0 ? next : -Infinity;
        } else {
          this.strings = strings;
          at = this.stepOverNote(at) | 0;
          strings = this.strings | 0;
        }
        if (at >= length) return false;
        continue;
      }

      let values = 0;
      for (; at < length; values = (values + 1) | 0) {
        const first = bytes[at];
        if (first >= Op.TimeStep) break;
        if (first >= Op.NearString) {
          if (first - Op.NearString >= strings) return false;
          at = (at + 1) | 0;
        } else if (first > Op.ShortLatin1) {
          strings = (strings + 1) | 0;
          at = (at + first - (Op.ShortLatin1 - 1)) | 0;
        } else if (first >= Op.SmallInteger) at = (at + 1) | 0;
        else if (first > Op.Positive && first < Op.Positive + 7)
          at = (at + first - (Op.Positive - 1)) | 0;
        else if (first >= Op.FarString) {
          if ((first - Op.FarString) * 256 + bytes[at + 1] >= strings) return false;
          at = (at + 2) | 0;
        } else if (first === Op.Float) at = (at + 9) | 0;
        else if (first === Op.Time || (first >= Op.NewSite && first < Op.NewSite + 7)) break;
        else if (first === Op.Latin1 && at + 2 < length) {
          const size = bytes[at + 1] | (bytes[at + 2] << 8);
          if (size) strings = (strings + 1) | 0;
          at = (at + 3 + size) | 0;
        } else if (startsRecord(first)) break;
        else {
          this.strings = strings;
          at = this.stepOver(at, 0) | 0;
          strings = this.strings | 0;
        }
      }
      if (arities[place] !== values) arities[place] = arities[place] === FAILED ? values : -1;
      site[i] = place;
      time[i] = now;
      i = (i + 1) | 0;
    }
    this.count = i;
    return at === length;
  }

  private addSite(at: number): number {
    const { bytes } = this;
    const place = this.siteCount++;
    this.levels[place] = bytes[at] - Op.NewSite;
    this.ids[place] = int32At(bytes, at + 1);
    this.arities[place] = FAILED;
    this.entries[place % Span.KnownSite] = place;
    return place;
  }

  /** Puts the number at `at` into `number`, and returns where it ends. */
  private readNumber(at: number): number {
    const { bytes, number } = this;
    const op = bytes[at];
    if (op >= Op.SmallInteger && op < Op.ShortLatin1) {
      number[0] = op - Op.SmallInteger;
      return at + 1;
    }
    const size = op === Op.Float ? 8 : op & 7;
    if (at + size >= bytes.length) return FAILED;
    if (op === Op.Float) number[0] = viewOf(bytes).getFloat64(at + 1, true);
    else if (op > Op.Positive && op < Op.NewSite && size > 0 && size < 7) {
      let value = 0;
      for (let k = size; k > 0; k--) value = value * 256 + bytes[at + k];
      number[0] = op < Op.Negative ? value : -value;
    } else return FAILED;
    return at + 1 + size;
  }

  /** Steps over a context or a jump. Only those that a runtime writes count as usual. */
  private stepOverNote(at: number): number {
    const { bytes } = this;
    const op = bytes[at];
    if (bytes[Header.Version] < 2) return FAILED;
    // Where it may stand and how far it may go is for `skim` to check, which such blocks need anyway.
    if (op === Op.Jump)
      return bytes[Header.Flags] & Flag.Filtered ? this.readNumber(at + 1) : FAILED;
    this.isPlain = false;
    if (op === Op.KnownContext) return bytes[at + 1] <= this.contexts ? at + 2 : FAILED;
    if (op !== Op.Note || bytes[at + 1] !== Op.SmallInteger + NoteKind.Context) return FAILED;
    const fields = this.stepOver(at + 2, 1);
    const end = this.stepOver(fields, 1);
    const isObject = bytes[fields] === Kind.Object || bytes[fields] === Op.KnownShape;
    this.contexts++;
    return isObject && bytes[end] === Op.End ? end + 1 : FAILED;
  }

  /** Where the value that starts at `at` ends. */
  private stepOver(at: number, depth: number): number {
    const { bytes } = this;
    if (at >= bytes.length || depth > MAX_DEPTH) return FAILED;
    const op = bytes[at];
    if (op >= Op.Utf16 && op <= Op.Positive) this.isPlain = false;
    if (isGroupStart(op)) return this.stepOverGroup(at, depth);
    const size = startsRecord(op) ? 0 : tokenSize(bytes, at);
    if (!size || stringNumber(bytes, at) >= this.strings) return FAILED;
    if (isNumbered(op, size)) this.strings++;
    if (op !== Op.KnownShape) return at + size;
    const keys = this.shapes[bytes[at + 1]] ?? -1;
    at = keys < 0 ? FAILED : at + size;
    for (let i = 0; i < keys; i++) at = this.stepOver(at, depth + 1);
    return at;
  }

  private stepOverGroup(start: number, depth: number): number {
    const { bytes } = this;
    let at = start + 1;
    let items = 0;
    let hasStringKeys = true;
    for (; at < FAILED && bytes[at] !== Op.End; items++) {
      if ((items === 0 || items % 2 === 1) && !isString(bytes[at])) hasStringKeys = false;
      at = this.stepOver(at, depth + 1);
    }
    if (bytes[start] === Kind.Object && bytes[Header.Version] > 1)
      this.shapes.push(hasStringKeys && items % 2 === 1 ? items >> 1 : -1);
    return at + 1;
  }
}

/** Whether a value that starts with this byte is a string. */
export function isString(op: number): boolean {
  if (op >= Op.FarString) return op >= Op.ShortLatin1 || op < Op.SmallInteger;
  return op === Op.Latin1 || op === Op.Utf16;
}
