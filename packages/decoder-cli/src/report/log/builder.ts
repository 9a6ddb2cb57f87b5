import { LEVELS } from "@mlog/runtime/format";
import { isUnknown } from "../../decode/records.js";
import { type Block, writerKey } from "../../model/block.js";
import type { Catalog } from "../../model/catalog.js";
import type { LogRecord } from "../../model/entries.js";
import { fullMessage, MAX_SPREAD_NAMES, namesOf } from "../../model/fields.js";
import { escapeControls } from "../../text/escape.js";
import { recordKey, type TextLine } from "../contents.js";
import { Column } from "./column.js";
import { type Gap, Mark, type Unmerged } from "./log.js";
import { decodeBlock } from "./records.js";
import { TextIndex } from "./text-index.js";

/** Turns blocks into rows. It takes them writer by writer, each writer's by their first record. */
export class Builder {
  private readonly level = new Column(Uint8Array);
  private readonly time = new Column(Float64Array);
  private readonly writer = new Column(Uint32Array);
  private readonly subject = new Column(Uint32Array);
  private readonly index = new Column(Float64Array);
  private readonly block = new Column(Uint32Array);
  private readonly size = new Column(Uint16Array);
  private readonly firstNumber = new Column(Uint32Array);
  private readonly numbers = new Column(Float64Array);
  private readonly log: Omit<Unmerged, "rows" | "numbers">;
  private readonly sitePlaces = new Map<number, number>();
  private readonly linesAfter = new Map<string, string[]>();
  private previous: Block | undefined;
  /** One past the current writer's last record so far. */
  private next = 0;

  constructor(catalog: Catalog, lines: readonly TextLine[]) {
    this.log = {
      text: new TextIndex(),
      sites: [],
      writers: [],
      gaps: [],
      lines: [],
      blocks: [],
      restarts: new Set(),
      catalog,
      records: 0,
      unknown: 0,
    };
    for (const { text, after } of lines) {
      if (!this.linesAfter.get(after)?.push(text)) this.linesAfter.set(after, [text]);
    }
  }

  get totals(): [rows: number, characters: number] {
    return [this.level.length, this.log.text.characters];
  }

  add(block: Block): void {
    const { log } = this;
    const key = writerKey(block.writer);
    const isNew = key !== log.writers.at(-1)?.key;
    if (isNew) this.startWriter(block, key);
    this.previous = block;
    const end = block.first + block.count;
    if (end <= this.next) return;
    // The name and the thread are set by `init`, perhaps after some records.
    Object.assign(log.writers[log.writers.length - 1], block.writer);

    if (block.first > this.next)
      this.addGap(block.oldest ? "overwritten" : this.next ? "lost" : "earlier", block.first);
    const records = decodeBlock(block, log.catalog);
    if (records.length < block.count) this.addGap("lost", end);
    log.blocks.push(block.bytes);
    for (let place = this.next - block.first; place < records.length; place++) {
      this.addRecord(records[place]);
      this.next++;
      if (this.linesAfter.size) this.addLines(recordKey(key, records[place].index));
    }
  }

  finish(): Unmerged {
    // Text is never dropped, even if the record before it, or any record, is missing.
    for (const after of this.linesAfter.keys()) this.addLines(after);
    const rows = {
      level: this.level.finish(),
      time: this.time.finish(),
      writer: this.writer.finish(),
      subject: this.subject.finish(),
      index: this.index.finish(),
      block: this.block.finish(),
      size: this.size.finish(),
      firstNumber: this.firstNumber.finish(),
    };
    return { ...this.log, rows, numbers: this.numbers.finish() };
  }

  private startWriter(block: Block, key: string): void {
    const { previous, log } = this;
    if (previous && block.sequence === ((previous.sequence + 1) | 0))
      log.restarts.add(log.writers.length);
    log.writers.push({ ...block.writer, key });
    this.next = 0;
    if (!previous) this.addLines("");
  }

  private addGap(kind: Gap["kind"], end: number): void {
    const gap = { kind, records: end - this.next, row: this.level.length };
    this.addRow(Mark.Gap, this.log.gaps.push(gap) - 1, "");
    this.next = end;
  }

  private addLines(after: string): void {
    for (const text of this.linesAfter.get(after) ?? [])
      this.addRow(Mark.Line, this.log.lines.push(text) - 1, text);
    this.linesAfter.delete(after);
  }

  private addRecord(record: LogRecord): void {
    const { log } = this;
    const { id, site, tag } = record;
    const level = LEVELS.indexOf(record.level);
    // An ID can be known for some records and not for others, if two programs share it by chance.
    const key = site ? id : -(id * LEVELS.length + level);
    let subject = this.sitePlaces.get(key);
    if (subject === undefined) {
      subject = log.sites.push({ id, level, tag, site, numeric: new Map() }) - 1;
      this.sitePlaces.set(key, subject);
    }
    this.addRow(level, subject, fullMessage(record), record.time, record.size);
    if (site) this.addNumbers(record, log.sites[subject].numeric);
    log.records++;
    if (isUnknown(record)) log.unknown++;
  }

  private addNumbers(record: LogRecord, places: Map<string, number>): void {
    const { values, site } = record;
    const names = namesOf(record);
    const row: number[] = [];
    values.forEach((value, i) => {
      const number = typeof value === "bigint" ? Number(value) : value;
      if (typeof number !== "number" || !Number.isFinite(number)) return;
      const place = places.get(names[i]) ?? places.size;
      if (site?.spread && place >= MAX_SPREAD_NAMES) return;
      places.set(names[i], place);
      row[place] = number;
    });
    for (const number of row) this.numbers.push(number ?? Number.NaN);
  }

  private addRow(level: number, subject: number, text: string, time = Number.NaN, size = 0): void {
    const { log } = this;
    this.level.push(level);
    this.time.push(time);
    this.writer.push(Math.max(log.writers.length - 1, 0));
    this.subject.push(subject);
    this.index.push(level === Mark.Line ? this.next - 1 : this.next);
    this.block.push(log.blocks.length - 1);
    this.size.push(size);
    this.firstNumber.push(this.numbers.length);
    log.text.push(escapeControls(text));
  }
}
