// The output of a long log, straight from blocks to bytes. Making a record and joining strings for
// its line is most of the general way's cost. A record with an object still goes that way.

import { indexBlock, readRecord, type WireRecord } from "@mlog/format";
import {
  type Columns,
  type Formatter,
  isSiteOf,
  isUnknown,
  recordMaker,
  type Style,
} from "@mlog/format/render";
import type { Block } from "../model/block.js";
import type { KnownSite } from "../model/catalog.js";
import type { WriterSites } from "../model/writer-sites.js";
import { createFormat } from "../render/formats.js";
import { JsonLines } from "./bulk-json.js";
import { suitsTextLines, TextLines } from "./bulk-text.js";
import { ByteBuffer } from "./byte-buffer.js";
import type { LineWriter } from "./line-writer.js";

/** Returns nothing for a style that has no writer. */
export function bulkFor(style: Style, columns: Columns): Bulk | undefined {
  const buffer = new ByteBuffer();
  const isJson = style.format === "json" || style.format === "pino";
  if (!isJson && !suitsTextLines(style)) return undefined;
  const format = createFormat(style, columns);
  const lines = isJson ? new JsonLines(buffer, format) : new TextLines(buffer, style, columns);
  return new Bulk(buffer, lines, format, columns);
}

/** Gives exactly the lines that the `format` gives. */
export class Bulk {
  constructor(
    readonly buffer: ByteBuffer,
    private readonly lines: LineWriter,
    private readonly format: Formatter,
    private readonly columns: Columns,
  ) {}

  /** Adds all of the block's records to the buffer. If one is unknown or malformed, it adds none. */
  readonly add = (block: Block, sites: WriterSites): boolean => {
    const { size } = this.buffer;
    try {
      if (this.addRecords(block, sites)) return true;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
    this.buffer.size = size;
    return false;
  };

  private addRecords(block: Block, sites: WriterSites): boolean {
    const { buffer, lines } = this;
    const { bytes, count, writer } = block;
    const reader = indexBlock(bytes);
    const make = recordMaker(block, sites);
    this.columns.writers.note(writer);
    lines.startBlock(writer, sites.release, reader.unit > 1);
    for (let i = 0; i < count; i++) {
      const wire = readRecord(reader, i);
      const known = sites.get(wire.id);
      const { size } = buffer;
      const isUsual = known && isSiteOf(known, wire.level, writer) && isPlain(wire, known);
      if (isUsual && lines.add(wire, known)) continue;
      buffer.size = size;
      const record = make(wire, reader.unit);
      if (isUnknown(record)) return false;
      buffer.addText(`${this.format(record)}\n`);
    }
    return true;
  }
}

function isPlain({ values }: WireRecord, { site }: KnownSite): boolean {
  for (const value of values) if (typeof value === "object" && value !== null) return false;
  return values.length === site.fields.length && !site.spread;
}
