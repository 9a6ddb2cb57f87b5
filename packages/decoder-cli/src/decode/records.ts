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
} from "@mlog/runtime/format";
import { type Block, C_RUN } from "../model/block.js";
import type { Catalog, KnownSite } from "../model/catalog.js";
import type { LogRecord } from "../model/entries.js";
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
  const reader = createReader(block.bytes);
  const records: LogRecord[] = [];
  const contexts = new Map<Context, LogRecord["context"]>();
  while (reader.at < block.bytes.length) {
    const wire = readRecord(reader);
    const record = toRecord(wire, block, catalog);
    if (reader.unit > 1) record.microseconds = true;
    if (wire.context) {
      if (!contexts.has(wire.context)) contexts.set(wire.context, contextFields(wire.context));
      const context = contexts.get(wire.context);
      if (context) record.context = context;
    }
    records.push(record);
  }
  const count = recordCount(block.bytes);
  if (records.length !== count) {
    throw new RangeError(`it holds ${records.length} records, but its header says ${count}`);
  }
  return records;
}

/** Nothing for a context without fields. */
export function contextFields({ fields }: Context): LogRecord["context"] {
  const { names, values } = spreadFields(["context"], [toValue(fields)]);
  return names.length ? names.map((name, i) => [name, values[i]]) : undefined;
}

export function isUnknown({ site, id }: LogRecord): boolean {
  return !site && !isBuiltIn(id);
}

function isBuiltIn(id: number): boolean {
  return id === BuiltInSite.Untransformed || id === BuiltInSite.Crash || isLoggerCall(id);
}

function toRecord(wire: WireRecord, { writer }: Block, catalog: Catalog): LogRecord {
  const { id, index, size } = wire;
  let level = LEVELS[wire.level];
  const time = wire.time === NO_TIME ? undefined : wire.time;
  let values = wire.values as Value[];
  for (let i = 0; i < values.length; i++) values[i] = toValue(wire.values[i]);

  let known = catalog.get(id);
  // The C library sends no level: only its map has it.
  if (known && known.site.level !== level && writer.run === C_RUN) level = known.site.level;
  // A map from another program can hold the same 30 bits by chance.
  if (known && (known.site.level !== level || !fits(known, values))) known = undefined;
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
