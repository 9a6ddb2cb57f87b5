// A site's line in `json` or `pino`, as fixed parts around what changes from record to record. The
// format itself makes it, from a record that has marks for values, so the layout is stated only once.

import { type Formatter, type Hole, holeOf } from "@mlog/format/render";
import type { KnownSite } from "../model/catalog.js";
import type { LogRecord, Writer } from "../model/entries.js";
import { ByteBuffer } from "./byte-buffer.js";

/** What the lines of several sites have in common. */
export interface Setting {
  writer: Writer;
  release: string | undefined;
  clock: Clock;
  contextKeys: readonly string[] | undefined;
}

export type Clock = keyof typeof SAMPLE_TIMES;

export enum Source {
  Time,
  /** A value within the message's string. */
  Message,
  Value,
  Context,
}

interface Slot {
  source: Source;
  index: number;
  hole: Hole;
  after: ByteBuffer;
}

export interface JsonTemplate {
  start: ByteBuffer;
  slots: Slot[];
}

const SAMPLE_TIMES = { none: undefined, uptime: 1234.5625, date: 1234567890123.5 };
/** Unicode keeps these two for a program's own use. */
const [OPEN, CLOSE] = "\ufdd0\ufdd1";
const MARK = /\ufdd0([01]):(\d+)\ufdd1|"\ufdd0([23]):(\d+)\ufdd1"/g;

/** Nothing if the site's own text could pass for a mark, or has half of a surrogate pair. */
export function jsonTemplate(
  format: Formatter,
  id: number,
  { site, text }: KnownSite,
  setting: Setting,
): JsonTemplate | undefined {
  if (/\ufdd0|\\ud/.test(JSON.stringify([site, setting]))) return undefined;
  const mark = (source: Source, index: number): string => `${OPEN}${source}:${index}${CLOSE}`;
  const time = SAMPLE_TIMES[setting.clock];
  const sample: LogRecord = {
    type: "record",
    time,
    level: site.level,
    tag: site.tag,
    msg: text.parts.reduce((msg, part, i) => msg + mark(Source.Message, i - 1) + part),
    id,
    site,
    values: site.fields.map((_, i) => mark(Source.Value, i)),
    context: setting.contextKeys?.map((key, i) => [key, mark(Source.Context, i)]),
    release: setting.release,
    writer: setting.writer,
    index: 0,
    size: 0,
  };
  let line = `${format(sample)}\n`;
  // Both formats give the time before anything that a user wrote.
  if (time !== undefined) line = line.replace(String(time), mark(Source.Time, 0));

  const marks = [...line.matchAll(MARK)];
  const slots = marks.map((found, i): Slot => {
    const source: Source = Number(found[1] ?? found[3]);
    const index = Number(found[2] ?? found[4]);
    return {
      source,
      index,
      hole: source === Source.Message ? holeOf(text.hints[index]) : "bare",
      after: new ByteBuffer(line.slice(found.index + found[0].length, marks[i + 1]?.index)),
    };
  });
  return { start: new ByteBuffer(line.slice(0, marks[0]?.index)), slots };
}
