import { BuiltInSite, Flag, recordNumber, seal } from "@mlog/format";
import { plural } from "@mlog/format/render";
import { type Block, type Item, partsOf, placeOf } from "../model/block.js";
import type { Catalog } from "../model/catalog.js";
import { type Entry, type LogRecord, type Remark, remark } from "../model/entries.js";
import type { WriterSites } from "../model/writer-sites.js";
import { gapRemark } from "./gap.js";
import { Overlap } from "./overlap.js";
import type { RecordPicker } from "./record-picker.js";
import { readRecords } from "./records.js";
import { type Sequenced, Sequencer, type UnseenRecords } from "./sequencer.js";
import { Timeline } from "./timeline.js";
import { UnknownTally } from "./unknown-tally.js";

/** Gets each block that has new records, sealed, to keep. */
export type OnBlock = (bytes: Uint8Array) => void;

/** Ways to spare making records. */
export interface Shortcuts {
  /** Takes a whole block in place of its records, or returns false. It comes before the next batch. */
  print?(block: Block, sites: WriterSites): boolean;
  picker?: RecordPicker;
}

/** Few enough that a batch dies young, which spares the garbage collector. */
const BATCH_SIZE = 2048;

/** Turns the items of any number of inputs into entries. Each method's batches must be read out. */
export class BlockDecoder {
  /** Whether any block has come. */
  hasBlock = false;
  shortcuts: Shortcuts = {};
  private readonly sequencer: Sequencer;
  private readonly timeline: Timeline | undefined;
  private readonly overlap: Overlap;
  /** The latest block of a reserve, whose parts come one after another. */
  private split: { bytes: Uint8Array; records: LogRecord[] } | undefined;
  private records = 0;
  private readonly unknown: UnknownTally;
  private hasWarned = false;

  /** `inputs` tells how many are being merged. Without it, the order of the input is kept. */
  constructor(
    private readonly catalog: Catalog,
    private readonly onBlock?: OnBlock,
    inputs?: () => number,
  ) {
    this.unknown = new UnknownTally(catalog);
    this.sequencer = new Sequencer(inputs !== undefined);
    this.overlap = new Overlap(this.sequencer);
    this.timeline =
      inputs &&
      new Timeline(
        (item) => this.expand(item, []),
        inputs,
        (gap) => this.sequencer.gaps.get(gap)?.block,
      );
  }

  push(items: Iterable<Item>): Iterable<Entry[]> {
    return this.batches(this.sequence(items), false);
  }

  /**
   * For slow input, call this a few times a second. It gives what would otherwise wait for later
   * blocks.
   */
  *tick(isEndless: boolean): Iterable<Entry[]> {
    yield* this.batches(this.sequencer.tick(), true);
    if (!isEndless || !this.unknown.count || this.hasWarned) return;
    this.hasWarned = true;
    yield [this.unknown.remark(this.records)];
  }

  *end(): Iterable<Entry[]> {
    yield* this.batches(this.sequencer.end(), true);
    if (this.unknown.count) yield [this.unknown.remark(this.records)];
  }

  private *sequence(items: Iterable<Item>): Iterable<Sequenced> {
    for (const item of items) {
      this.hasBlock ||= item.type === "block";
      const checked = this.timeline ? this.checked(item) : item;
      // A loop costs less than `yield*`.
      for (const part of checked.type === "block" ? partsOf(checked) : [checked])
        for (const each of this.sequencer.push(part)) yield each;
    }
  }

  /** A ring's block that is malformed must not displace a whole copy from another input. */
  private checked(item: Item): Item {
    try {
      if (item.type === "block" && item.live) this.recordsOf(item);
      return item;
    } catch (error) {
      if (!(error instanceof RangeError) || item.type !== "block") throw error;
      return remark("damage", `the block at ${placeOf(item)} is damaged: ${error.message}`);
    }
  }

  private *batches(items: Iterable<Sequenced>, drain: boolean): Iterable<Entry[]> {
    const { timeline } = this;
    let entries: Entry[] = [];
    let printed = 0;
    for (const item of items) {
      if (timeline) {
        timeline.add(item);
        yield* timeline.take(false, BATCH_SIZE);
        continue;
      }
      const wasFirst = this.isFirstBatch;
      if (!entries.length && item.type === "unseen" && this.print(item, entries))
        printed += item.block.count;
      else this.expand(item, entries);
      if (entries.length + printed < BATCH_SIZE && wasFirst === this.isFirstBatch) continue;
      yield entries;
      entries = [];
      printed = 0;
    }
    this.addWaiting(entries);
    if (entries.length + printed) yield entries;
    if (timeline && drain) yield* timeline.take(true, BATCH_SIZE);
  }

  private mayTakeShortcut({ block, from, to }: UnseenRecords): boolean {
    return !block.reserved && to - from === block.count && !this.onBlock;
  }

  /** The output sees the first batch whole, and lays out its columns by it. */
  private get isFirstBatch(): boolean {
    return this.records < BATCH_SIZE;
  }

  private print(item: UnseenRecords, entries: Entry[]): boolean {
    const { print } = this.shortcuts;
    if (!print || this.isFirstBatch || !this.mayTakeShortcut(item)) return false;
    const { block } = item;
    if (this.mayRepeat(block) || !print(block, this.catalog.sitesOf(block))) return false;
    this.records += block.count;
    this.give([], entries);
    return true;
  }

  private expand(item: Sequenced, entries: Entry[]): Entry[] {
    if (item.type === "unseen" && this.pick(item, entries)) return entries;
    this.addWaiting(entries);
    if (item.type === "remark") this.addRemark(item, entries);
    else if (item.type !== "unseen") entries.push(item);
    else {
      try {
        this.addRecords(item, this.recordsOf(item.block), entries);
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
        entries.push(malformedRemark(item, error));
      }
    }
    return entries;
  }

  /** Adds only the records that a query needs, or returns false. */
  private pick(item: UnseenRecords, entries: Entry[]): boolean {
    const { picker } = this.shortcuts;
    const { block } = item;
    if (!picker || !this.mayTakeShortcut(item)) return false;
    const checked = picker.check(block, this.catalog.sitesOf(block));
    if (!checked) return false;
    const { index } = checked;
    // Of the records in the first batch, only those of loggers can widen a column.
    if (this.isFirstBatch && index.sites.some(({ id }) => id < BuiltInSite.Limit)) return false;
    if (this.mayRepeat(block)) {
      const indexes = Array.from({ length: index.count }, (_, i) => recordNumber(index, i));
      if (!this.overlap.areAllNew(block, indexes)) return false;
    }
    this.give(picker.pick(checked, !this.timeline), entries);
    this.records += block.count;
    return true;
  }

  private addWaiting(entries: Entry[]): void {
    for (const record of this.shortcuts.picker?.release() ?? []) entries.push(record);
  }

  /** Whether some of its records may have come through a filter as well. */
  private mayRepeat(block: Block): boolean {
    return block.filter !== undefined || !this.overlap.isEmpty;
  }

  /** A gap is smaller by the records that a filtered input has brought. */
  private addRemark(said: Remark, entries: Entry[]): void {
    const gap = this.overlap.isEmpty ? undefined : this.sequencer.gaps.get(said);
    if (!gap || gap.block.filter !== undefined) {
      entries.push(said);
      return;
    }
    const { block, from } = gap;
    const missing = block.first - from - this.overlap.countGiven(block.writer, from, block.first);
    if (missing) entries.push(gapRemark(gap, missing));
  }

  private recordsOf(block: Block): LogRecord[] {
    const { bytes, part } = block;
    if (!part) return readRecords(block, this.catalog);
    if (this.split?.bytes !== bytes)
      this.split = { bytes, records: readRecords(block, this.catalog) };
    return this.split.records;
  }

  private addRecords({ block, from, to }: UnseenRecords, all: LogRecord[], entries: Entry[]): void {
    const { bytes, live, oldest } = block;
    const first = block.first - (block.part?.place ?? 0);
    this.onBlock?.(live ? seal(new Uint8Array(bytes), oldest ? Flag.Oldest : 0) : bytes);
    let records = all.slice(from - first, to - first);
    if (this.mayRepeat(block))
      records = records.filter(({ index }) => this.overlap.areAllNew(block, [index]));
    this.give(records, entries);
    this.records += records.length;
  }

  /** Puts before them whatever the catalogue has found to be in doubt. */
  private give(records: LogRecord[], entries: Entry[]): void {
    if (this.catalog.remarks.length) entries.push(...this.catalog.remarks.splice(0));
    for (const record of records) {
      entries.push(record);
      this.unknown.see(record);
    }
  }
}

function malformedRemark({ block, from, to }: UnseenRecords, error: Error): Remark {
  const records = to - from;
  const message = `lost ${plural(records, "record")} in the block at ${placeOf(block)}: ${error.message}`;
  return { ...remark("lost", message), writer: block.writer, records };
}
