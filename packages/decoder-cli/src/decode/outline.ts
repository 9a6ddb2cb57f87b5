// Finds where a block's records lie, and makes none of their values. It accepts only blocks that
// `readRecords` accepts too, so passing over records never hides damage.

import {
  addSkimmedContext,
  createSkim,
  isGroupStart,
  isNumbered,
  Kind,
  malformed,
  NO_TIME,
  NoteKind,
  Op,
  readSite,
  recordCount,
  type Skim,
  type SkimmedContext,
  Span,
  startsRecord,
  stringNumber,
  tokenSize,
  type WireRecord,
  wholeRecord,
} from "@mlog/runtime/format";

/** A little less than the reader allows. */
const MAX_DEPTH = 60;
const MAX_RECORDS = 2 ** 14;

/** A column for each thing that is known of a record. One object serves block after block. */
export class Outline {
  count = 0;
  /** The block, with the tables that its values need. */
  block!: Skim;
  /** Each site that the block spells out, as its ID times 8 plus its level. */
  sites: number[] = [];
  /** A record's place in `sites`. */
  readonly site = new Uint16Array(MAX_RECORDS);
  /** In the block's own unit. */
  readonly time = new Float64Array(MAX_RECORDS);
  readonly index = new Float64Array(MAX_RECORDS);
  /** Where a record starts, where its values start, and how many it has. */
  readonly start = new Uint16Array(MAX_RECORDS + 1);
  readonly from = new Uint16Array(MAX_RECORDS);
  readonly arity = new Uint16Array(MAX_RECORDS);
  /** A record's place in `contexts`. */
  readonly context = new Uint16Array(MAX_RECORDS);
  contexts: (SkimmedContext | undefined)[] = [];
  /** The place in `sites` of each entry of the block's table. */
  private readonly entries = new Uint16Array(Span.KnownSite);
  /** How many keys each shape has, or -1 if no object may have it. */
  private keyCounts: number[] = [];

  /** Returns false for a block that is malformed, or merely unusual. */
  read(bytes: Uint8Array): boolean {
    try {
      return this.walk(bytes) && this.count === recordCount(bytes);
    } catch (error) {
      if (error instanceof RangeError) return false;
      throw error;
    }
  }

  record(i: number): WireRecord {
    const site = this.sites[this.site[i]];
    const record = wholeRecord(this.block, {
      id: Math.floor(site / 8),
      level: site & 7,
      time: this.time[i] / this.block.unit,
      index: this.index[i],
      context: this.contexts[this.context[i]],
      from: this.from[i],
      to: this.start[i + 1],
    });
    record.size = this.start[i + 1] - this.start[i];
    return record;
  }

  /** The commonest tokens are handled here, since a call for each would double the time. */
  private walk(bytes: Uint8Array): boolean {
    const block = createSkim(bytes);
    this.block = block;
    this.sites = [];
    this.contexts = [undefined];
    this.keyCounts = [];
    const { site, time, index, start, from, arity, context, entries } = this;
    const { stringsAt } = block;
    const { length } = bytes;
    let { at, index: number } = block;
    let now = NO_TIME;
    let known = 0;
    let currentContext = 0;
    let i = 0;
    for (; at < length; i++) {
      start[i] = at;
      let op = bytes[at];
      if (op >= Op.TimeStep && op < Op.KnownSite && now !== NO_TIME && at + 1 < length) {
        now += op - Op.TimeStep + 1;
        op = bytes[++at];
      }
      if (op >= Op.KnownSite && op - Op.KnownSite < known) {
        site[i] = entries[op - Op.KnownSite];
        at++;
      } else {
        block.at = at;
        block.time = now;
        block.index = number;
        site[i] = this.readHead();
        ({ at, time: now, index: number, siteCount: known } = block);
        currentContext = this.contexts.length - 1;
      }
      time[i] = now;
      index[i] = number++;
      context[i] = currentContext;
      from[i] = at;

      let values = 0;
      for (; at < length; values++) {
        op = bytes[at];
        if (op >= Op.NearString) {
          if (op >= Op.TimeStep) break;
          if (op - Op.NearString >= stringsAt.length) return false;
          at++;
        } else if (op > Op.ShortLatin1) {
          stringsAt.push(at);
          at += 1 + op - Op.ShortLatin1;
        } else if (op >= Op.SmallInteger) at++;
        else if (op > Op.Positive && op < Op.Positive + 7) at += 1 + op - Op.Positive;
        else if (op === Op.Float) at += 9;
        else if (startsRecord(op)) break;
        else at = this.stepOver(at, 0);
      }
      arity[i] = values;
    }
    start[i] = at;
    this.count = i;
    return at === length;
  }

  /** Reads a record up to its values, and gives its place in `sites`. */
  private readHead(): number {
    const { block, contexts } = this;
    const { siteCount } = block;
    const site = readSite(block, this.readNote);
    if (block.context !== contexts[contexts.length - 1])
      contexts.push(block.context as SkimmedContext | undefined);
    if (block.siteCount === siteCount)
      return this.entries[block.bytes[block.at - 1] - Op.KnownSite];
    this.entries[siteCount % Span.KnownSite] = this.sites.length;
    return this.sites.push(site) - 1;
  }

  /** Only a context, written as the runtime writes it, counts as usual. */
  private readonly readNote = (block: Skim): void => {
    const { bytes, at: from } = block;
    if (bytes[from] !== Op.SmallInteger + NoteKind.Context) throw malformed(block);
    const fields = this.stepOver(from + 1, 1);
    const end = this.stepOver(fields, 1);
    const isObject = bytes[fields] === Kind.Object || bytes[fields] === Op.KnownShape;
    if (!isObject || bytes[end] !== Op.End) throw malformed(block);
    block.at = end + 1;
    addSkimmedContext(block, from);
  };

  /** Where the value that starts at `at` ends. */
  private stepOver(at: number, depth: number): number {
    const { block } = this;
    const { bytes, stringsAt } = block;
    const op = bytes[at];
    if (at >= bytes.length || depth > MAX_DEPTH || startsRecord(op)) throw malformed(block);
    if (isGroupStart(op)) return this.stepOverGroup(at, depth);
    const size = tokenSize(bytes, at);
    if (!size || stringNumber(bytes, at) >= stringsAt.length) throw malformed(block);
    if (isNumbered(op, size)) stringsAt.push(at);
    if (op !== Op.KnownShape) return at + size;
    const keys = this.keyCounts[bytes[at + 1]] ?? -1;
    if (keys < 0) throw malformed(block);
    at += size;
    for (let i = 0; i < keys; i++) at = this.stepOver(at, depth + 1);
    return at;
  }

  private stepOverGroup(start: number, depth: number): number {
    const { bytes, shapes, shapesAt } = this.block;
    let at = start + 1;
    let items = 0;
    let hasStringKeys = true;
    for (; bytes[at] !== Op.End; items++) {
      if ((items === 0 || items % 2 === 1) && !isString(bytes[at])) hasStringKeys = false;
      at = this.stepOver(at, depth + 1);
    }
    if (bytes[start] === Kind.Object && shapes) {
      shapesAt.push(start);
      this.keyCounts.push(hasStringKeys && items % 2 === 1 ? items >> 1 : -1);
    }
    return at + 1;
  }
}

/** Whether a value that starts with this byte is a string. */
export function isString(op: number): boolean {
  if (op >= Op.FarString) return op >= Op.ShortLatin1 || op < Op.SmallInteger;
  return op === Op.Latin1 || op === Op.Utf16;
}
