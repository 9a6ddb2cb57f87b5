import { Flag, seal } from "@mlog/runtime/format";
import { type Block, C_RUN, type Item, partsOf, placeOf } from "../model/block.js";
import type { Catalog } from "../model/catalog.js";
import { type Entry, type LogRecord, type Remark, remark } from "../model/entries.js";
import { plural } from "../text/plural.js";
import { gapRemark } from "./gap.js";
import { Overlap } from "./overlap.js";
import { isUnknown, readRecords } from "./records.js";
import { type Sequenced, Sequencer, type UnseenRecords } from "./sequencer.js";
import { Timeline } from "./timeline.js";

/** Gets each block that has new records, sealed, to keep. */
export type OnBlock = (bytes: Uint8Array) => void;

/** Takes a whole block in place of its records, or returns false. It comes before the next batch. */
export type Shortcut = (block: Block) => boolean;

/** Few enough that a batch dies young, which spares the garbage collector. */
const BATCH_SIZE = 2048;

/** Turns the items of any number of inputs into entries. Each method's batches must be read out. */
export class BlockDecoder {
  /** Whether any block has come. */
  hasBlock = false;
  shortcut: Shortcut | undefined;
  private readonly sequencer: Sequencer;
  private readonly timeline: Timeline | undefined;
  private readonly overlap: Overlap;
  /** The latest block of a reserve, whose parts come one after another. */
  private split: { bytes: Uint8Array; records: LogRecord[] } | undefined;
  private records = 0;
  private unknown = 0;
  private hasUnknownAddress = false;
  private hasWarned = false;

  /** `inputs` tells how many are being merged. Without it, the order of the input is kept. */
  constructor(
    private readonly catalog: Catalog,
    private readonly onBlock?: OnBlock,
    inputs?: () => number,
  ) {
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

  /** For slow input, a few times a second: gives what would otherwise wait for later blocks. */
  *tick(isEndless: boolean): Iterable<Entry[]> {
    yield* this.batches(this.sequencer.tick(), true);
    if (!isEndless || !this.unknown || this.hasWarned) return;
    this.hasWarned = true;
    yield [this.unknownRemark()];
  }

  *end(): Iterable<Entry[]> {
    yield* this.batches(this.sequencer.end(), true);
    if (this.unknown) yield [this.unknownRemark()];
  }

  private *sequence(items: Iterable<Item>): Iterable<Sequenced> {
    for (const item of items) {
      this.hasBlock ||= item.type === "block";
      const checked = this.timeline ? this.checked(item) : item;
      for (const part of checked.type === "block" ? partsOf(checked) : [checked])
        yield* this.sequencer.push(part);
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
    let taken = 0;
    for (const item of items) {
      if (timeline) {
        timeline.add(item);
        yield* timeline.take(false, BATCH_SIZE);
        continue;
      }
      const count = entries.length ? 0 : this.takeShortcut(item);
      if (!count) this.expand(item, entries);
      taken += count;
      if (entries.length + taken < BATCH_SIZE) continue;
      yield entries;
      entries = [];
      taken = 0;
    }
    if (entries.length + taken) yield entries;
    if (timeline && drain) yield* timeline.take(true, BATCH_SIZE);
  }

  /**
   * Returns how many records went that way. Those of the first batch never do, so that a short log
   * is seen whole before it is laid out.
   */
  private takeShortcut(item: Sequenced): number {
    if (item.type !== "unseen" || this.records < BATCH_SIZE || this.onBlock) return 0;
    const { block, from, to } = item;
    if (block.reserved || block.filter !== undefined || !this.overlap.isEmpty) return 0;
    if (to - from !== block.count || !this.shortcut?.(block)) return 0;
    this.records += block.count;
    return block.count;
  }

  private expand(item: Sequenced, entries: Entry[]): Entry[] {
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
    const { bytes, live, oldest, writer } = block;
    const first = block.first - (block.part?.place ?? 0);
    const isFiltered = block.filter !== undefined;
    const mayRepeat = isFiltered || !this.overlap.isEmpty;
    this.onBlock?.(live ? seal(new Uint8Array(bytes), oldest ? Flag.Oldest : 0) : bytes);
    const { unknown } = this;
    for (let i = from - first; i < to - first; i++) {
      if (mayRepeat && !this.overlap.isNew(all[i], isFiltered)) continue;
      if (isUnknown(all[i])) this.unknown++;
      entries.push(all[i]);
      this.records++;
    }
    if (this.unknown > unknown && writer.run === C_RUN) this.hasUnknownAddress = true;
  }

  private unknownRemark(): Remark {
    const count = `${this.unknown} of ${plural(this.records, "record")}`;
    return { ...remark("unknown", `${count} ${this.whyUnknown()}`), records: this.unknown };
  }

  private whyUnknown(): string {
    const { maps } = this.catalog;
    const isC = this.hasUnknownAddress;
    if (!maps.length)
      return `cannot be decoded without a map; pass the build's ${isC ? ".mlogmap file" : "mlog.map.json"} with --map`;
    const names =
      maps.length > 3 ? `any of the ${maps.length} maps` : maps.map(({ name }) => name).join(", ");
    return isC
      ? `have an address that is not in ${names}; the program is another build, or a position-independent executable, whose addresses change with each run: link it with -no-pie`
      : `have an ID that is not in ${names}; the log was written by another build`;
  }
}

function malformedRemark({ block, from, to }: UnseenRecords, error: Error): Remark {
  const records = to - from;
  const message = `lost ${plural(records, "record")} in the block at ${placeOf(block)}: ${error.message}`;
  return { ...remark("lost", message), writer: block.writer, records };
}
