import { parseText } from "../map/hints.js";
import { inspect, plainText } from "../values/inspect.js";
import { fillHints } from "../values/printf.js";
import { toValue, type Value, withoutMarks } from "../values/value.js";
import { LEVELS } from "../wire/levels.js";
import { isLoggerCall } from "../wire/logger-call.js";
import type { WireRecord } from "../wire/reader.js";
import { DEFAULT_TAG } from "../wire/tag.js";
import { BuiltInSite, type Context, NO_TIME } from "../wire/wire.js";
import { loggerCall } from "./logger-call.js";
import { C_RUN, type KnownSite, type LogRecord, type Writer } from "./record.js";
import { spreadFields } from "./spread.js";

/** What the IDs of one writer stand for. */
export interface SiteLookup {
  readonly release: string | undefined;
  get(id: number): KnownSite | undefined;
}

/** The tag of a record whose ID no map lists. */
const UNKNOWN_TAG = "?";

/**
 * Returns a function that makes one block's records. `unit` of its units of time make a
 * millisecond.
 */
export function recordMaker(
  block: { writer: Writer },
  sites: SiteLookup,
): (wire: WireRecord, unit: number) => LogRecord {
  const { release } = sites;
  const contexts = new Map<Context, LogRecord["context"]>();
  return (wire, unit) => {
    const record = toRecord(wire, block.writer, sites.get(wire.id));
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

function toRecord(wire: WireRecord, writer: Writer, known: KnownSite | undefined): LogRecord {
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
