import { LEVELS, type Site } from "@mlog/format";
import {
  escapeControls,
  isUnknown,
  MAX_SPREAD_NAMES,
  namesOf,
  ownMessage,
} from "@mlog/format/render";
import { type Block, writerKey } from "../../model/block.js";
import type { Catalog } from "../../model/catalog.js";
import type { LogRecord } from "../../model/entries.js";
import { LoggerSites } from "../../query/logger-sites.js";
import type { Rewrite } from "../../stacks/rewrite.js";
import { recordKey, type TextLine } from "../contents.js";
import { Column } from "./column.js";
import { ContextTable } from "./context-table.js";
import { Mark, type Missing, type Unmerged } from "./log.js";
import type { Piece } from "./pieces.js";
import { decodeBlock } from "./records.js";
import { TextIndex } from "./text-index.js";
import { Weave } from "./weave.js";

/** Turns blocks into rows. It takes them writer by writer, as the pieces that `piecesOf` gives. */
export class Builder {
  private readonly level = new Column(Uint8Array);
  private readonly time = new Column(Float64Array);
  private readonly writer = new Column(Uint32Array);
  private readonly subject = new Column(Uint32Array);
  private readonly index = new Column(Float64Array);
  private readonly block = new Column(Uint32Array);
  private readonly size = new Column(Uint16Array);
  private readonly context = new Column(Uint32Array);
  private readonly firstNumber = new Column(Uint32Array);
  private readonly numbers = new Column(Float64Array);
  private readonly log: Omit<Unmerged, "rows" | "numbers">;
  private readonly sitePlaces = new Map<number | string, number>();
  private readonly loggerSites = new LoggerSites();
  private readonly linesAfter = new Map<string, string[]>();
  private weave: Weave | undefined;
  /** The number of the current writer's last record so far, and where its pieces reach. */
  private last = -1;
  private reach = 0;

  constructor(catalog: Catalog, lines: readonly TextLine[], rewrite?: Rewrite) {
    this.log = {
      text: new TextIndex(),
      contexts: new ContextTable(),
      sites: [],
      writers: [],
      gaps: [],
      lines: [],
      blocks: [],
      restarts: new Set(),
      catalog,
      rewrite,
      records: 0,
      unknown: 0,
      microseconds: false,
    };
    for (const { text, after } of lines) {
      if (!this.linesAfter.get(after)?.push(text)) this.linesAfter.set(after, [text]);
    }
  }

  get totals(): [rows: number, characters: number] {
    return [this.level.length, this.log.text.characters + this.log.contexts.characters];
  }

  /** `isRestart` tells that it took over the ring of the writer before it. */
  startWriter({ writer }: Block, isRestart: boolean): void {
    const { log } = this;
    this.weave?.finish();
    this.weave = new Weave({
      record: (record, block) => this.addRecord(record, block),
      gap: (missing) => this.addGap(missing),
    });
    if (isRestart) log.restarts.add(log.writers.length);
    log.writers.push({ ...writer, key: writerKey(writer) });
    this.last = -1;
    this.reach = 0;
    this.addLines("");
  }

  add(piece: Piece): void {
    const { log, weave } = this;
    if ("missing" in piece) {
      weave?.addGap(piece);
      return;
    }
    const { from, to, block } = piece;
    // The name and the thread are set by `init`, perhaps after some records.
    if (to > this.reach) Object.assign(log.writers[log.writers.length - 1], block.writer);
    this.reach = Math.max(this.reach, to);
    weave?.addBlock(from, block, decodeBlock(block, log), log.blocks.push(block.bytes) - 1);
  }

  finish(): Unmerged {
    this.weave?.finish();
    this.log.contexts.finish();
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
      context: this.context.finish(),
      firstNumber: this.firstNumber.finish(),
    };
    return { ...this.log, rows, numbers: this.numbers.finish() };
  }

  private addGap(missing: Missing): void {
    const gap = { ...missing, row: this.level.length };
    this.addRow(Mark.Gap, this.log.gaps.push(gap) - 1, "");
  }

  private addLines(after: string): void {
    for (const text of this.linesAfter.get(after) ?? [])
      this.addRow(Mark.Line, this.log.lines.push(text) - 1, text);
    this.linesAfter.delete(after);
  }

  private addRecord(record: LogRecord, block: number): void {
    const { log } = this;
    const subject = this.siteOf(record);
    const { level, site, logger, numeric } = log.sites[subject];
    this.last = record.index;
    this.addRow(level, subject, ownMessage(record), record, block);
    if (site || logger) this.addNumbers(record, numeric);
    log.records++;
    if (isUnknown(record)) log.unknown++;
    if (record.microseconds) log.microseconds = true;
    if (this.linesAfter.size) this.addLines(recordKey(writerKey(record.writer), record.index));
  }

  /** The record's place in `sites`. */
  private siteOf(record: LogRecord): number {
    const { id, site, tag } = record;
    const level = LEVELS.indexOf(record.level);
    const logger = this.loggerSites.of(record);
    // An ID can be known for some records and not for others, if two programs share it by chance.
    const identity = site
      ? this.identityOf(id, site)
      : (logger?.key ?? -(id * LEVELS.length + level));
    let place = this.sitePlaces.get(identity);
    if (place === undefined) {
      const key = logger?.key ?? String(id);
      place = this.log.sites.push({ key, id, level, tag, site, logger, numeric: new Map() }) - 1;
      this.sitePlaces.set(identity, place);
    }
    return place;
  }

  /** Two releases may give one ID to different messages. */
  private identityOf(id: number, site: Site): number | string {
    const first = this.log.sites[this.sitePlaces.get(id) ?? -1]?.site ?? site;
    return first.text === site.text ? id : `${id} ${site.text}`;
  }

  private addNumbers(record: LogRecord, places: Map<string, number>): void {
    const { values } = record;
    const names = namesOf(record);
    const row: number[] = [];
    values.forEach((value, i) => {
      const number = typeof value === "bigint" ? Number(value) : value;
      if (typeof number !== "number" || !Number.isFinite(number)) return;
      const place = places.get(names[i]) ?? places.size;
      if (record.names && place >= MAX_SPREAD_NAMES) return;
      places.set(names[i], place);
      row[place] = number;
    });
    for (const number of row) this.numbers.push(number ?? Number.NaN);
  }

  private addRow(
    level: number,
    subject: number,
    text: string,
    record?: LogRecord,
    block = 0,
  ): void {
    const { log } = this;
    this.level.push(level);
    this.time.push(record?.time ?? Number.NaN);
    this.writer.push(Math.max(log.writers.length - 1, 0));
    this.subject.push(subject);
    this.index.push(this.last);
    this.block.push(block);
    this.size.push(record?.size ?? 0);
    this.context.push(log.contexts.numberOf(record?.context));
    this.firstNumber.push(this.numbers.length);
    log.text.push(escapeControls(text));
  }
}
