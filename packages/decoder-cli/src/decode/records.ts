import {
  BuiltInSite,
  type Context,
  createReader,
  DEFAULT_TAG,
  isLoggerCall,
  LEVELS,
  NO_TIME,
  parseText,
  readRecord,
  recordCount,
  type WireRecord,
} from "@mlog/format";
import { type Block, C_RUN } from "../model/block.js";
import type { Catalog, KnownSite } from "../model/catalog.js";
import type { LogRecord, Writer } from "../model/entries.js";
import type { WriterSites } from "../model/writer-sites.js";
import { inspect, plainText } from "../values/inspect.js";
import { fillHints } from "../values/printf.js";
import { toValue, type Value, withoutMarks } from "../values/value.js";
import { loggerCall } from "./logger-call.js";
import { spreadFields } from "./spread.js";

/** The tag of a record whose ID no map lists. */
const UNKNOWN_TAG = "?";

/**
 * All the records in a block's bytes, even for a part of it. Throws a RangeError if any is
 * malformed, since then none is sure.
 */
export function readRecords(block: Block, catalog: Catalog): LogRecord[] {
  const make = recordMaker(block, catalog.sitesOf(block));
  const reader = createReader(block.bytes);
  const records: LogRecord[] = [];
  while (reader.at < block.bytes.length) records.push(make(readRecord(reader), reader.unit));
  const count = recordCount(block.bytes);
  if (records.length !== count) {
    throw new RangeError(`it holds ${records.length} records, but its header says ${count}`);
  }
  return records;
}

/**
 * Returns a function that makes one block's records. `unit` of its units of time make a
 * millisecond.
 */
export function recordMaker(
  block: Block,
  sites: WriterSites,
): (wire: WireRecord, unit: number) => LogRecord {
  const { release } = sites;
  const contexts = new Map<Context, LogRecord["context"]>();
  return (wire, unit) => {
    const record = toRecord(wire, block, sites.get(wire.id));
    if (unit > 1) record.microseconds = true;
    if (release !== undefined) record.release = release;
    if (wire.context) {
      if (!contexts.has(wire.context)) contexts.set(wire.context, contextFields(wire.context));
      const context = contexts.get(wire.context);
      if (context) record.context = context;
    }
    return record;
  };
}

/** Returns nothing for a context without fields. */
export function contextFields({ fields }: Context): LogRecord["context"] {
  const { names, values } = spreadFields(["context"], [toValue(fields)]);
  return names.length ? names.map((name, i) => [name, values[i]]) : undefined;
}

export function isUnknown({ site, id }: LogRecord): boolean {
  return !site && !isBuiltIn(id);
}

export function isBuiltIn(id: number): boolean {
  return id === BuiltInSite.Untransformed || id === BuiltInSite.Crash || isLoggerCall(id);
}

function toRecord(wire: WireRecord, { writer }: Block, known: KnownSite | undefined): LogRecord {
  const { id, index, size } = wire;
  let level = LEVELS[wire.level];
  const time = wire.time === NO_TIME ? undefined : wire.time;
  let values = wire.values as Value[];
  for (let i = 0; i < values.length; i++) values[i] = toValue(wire.values[i]);

  if (known && !(isSiteOf(known, wire.level, writer) && fits(known, values))) known = undefined;
  if (known) level = known.site.level;
  let tag = DEFAULT_TAG;
  let msg: string;
  let names: readonly string[] | undefined;
  if (known) {
    tag = known.site.tag;
    msg = fillHints(known.text, values);
    if (known.site.spread) ({ names, values } = spreadFields(known.site.fields, values));
  } else if (isLoggerCall(id)) {
    ({ tag, msg, names, values } = loggerCall(values));
  } else if (isBuiltIn(id)) {
    msg = builtInMessage(values);
    values = values.slice(1);
  } else {
    tag = UNKNOWN_TAG;
    msg = [`<unknown ID ${id}>`, ...values.map(inspect)].join(" ");
  }
  const record: LogRecord = {
    type: "record",
    time,
    level,
    tag,
    msg,
    id,
    site: known?.site,
    values,
    writer,
    index,
    size,
  };
  if (names) record.names = names;
  return record;
}

/** A map from another program can hold the same 30 bits by chance. The C library sends no level. */
export function isSiteOf({ site }: KnownSite, level: number, { run }: Writer): boolean {
  return site.level === LEVELS[level] || run === C_RUN;
}

function fits({ site: { fields } }: KnownSite, values: Value[]): boolean {
  if (values.length === fields.length) return true;
  const { items, missing } = withoutMarks(values);
  return missing > 0 && items.length < fields.length;
}

/** No build has checked these, so values without a hint follow the text, as with `console.log`. */
function builtInMessage([message, ...values]: Value[]): string {
  const text = typeof message === "string" && values.length ? parseText(message) : undefined;
  if (!text || text.hints.length > values.length)
    return [message, ...values].map(plainText).join(" ");
  return [fillHints(text, values), ...values.slice(text.hints.length).map(plainText)].join(" ");
}
