// Records as OpenTelemetry's messages. The field numbers are those of its logs.proto,
// common.proto, resource.proto and logs_service.proto.

import { distinctName, type Level } from "@mlog/format";
import {
  cutMark,
  isDate,
  isSnapshot,
  microsecondsOf,
  type Pair,
  plainText,
  type Value,
} from "@mlog/format/render";
import type { LogRecord } from "../model/entries.js";
import { attributesOf, type Resource, resourceOf } from "./otlp-attributes.js";
import { traceOf } from "./otlp-trace.js";
import { ProtoWriter } from "./protobuf.js";

enum OtlpLog {
  Time = 1,
  SeverityNumber = 2,
  SeverityText = 3,
  Body = 5,
  Attribute = 6,
  Flags = 8,
  TraceId = 9,
  SpanId = 10,
  ObservedTime = 11,
}

enum Any {
  String = 1,
  Bool = 2,
  Int = 3,
  Double = 4,
  Array = 5,
  Pairs = 6,
  Bytes = 7,
}

/** ResourceLogs holds a resource and scopes; ScopeLogs, a scope and records; KeyValue, the two. */
enum Part {
  Head = 1,
  Content = 2,
}

/** The repeated field of a request, a resource, an array and a list of pairs; and a scope's name. */
const ONLY_FIELD = 1;

const SEVERITIES: Record<Level, number> = {
  trace: 1,
  debug: 5,
  info: 9,
  notice: 10,
  warn: 13,
  error: 17,
  fatal: 21,
};

/** Nanoseconds fill their 64 bits in the year 2554. */
const LAST_TIME = 2 ** 64 / 1e6;

const LONE_SURROGATE = /\p{Cs}/gu;

/** An encoded LogRecord, and what it is grouped by. */
export interface OtlpRecord {
  resource: Resource;
  tag: string;
  bytes: Uint8Array;
}

const out = new ProtoWriter();

export function otlpRecord(record: LogRecord): OtlpRecord {
  const { time, microseconds, level, msg, context = [], tag } = record;
  const isDated = isDate(time) && time < LAST_TIME;
  if (isDated) out.fixed64(OtlpLog.Time, nanoseconds(time, microseconds));
  out.integer(OtlpLog.SeverityNumber, SEVERITIES[level]);
  out.string(OtlpLog.SeverityText, level.toUpperCase());
  out.message(OtlpLog.Body, () => writeValue(msg));
  const { traceId, spanId, flags, others } = traceOf(context);
  writePairs(OtlpLog.Attribute, attributesOf(record, isDated, others));
  if (flags !== undefined) out.fixed32(OtlpLog.Flags, flags);
  if (traceId) out.bytes(OtlpLog.TraceId, Buffer.from(traceId, "hex"));
  if (spanId) out.bytes(OtlpLog.SpanId, Buffer.from(spanId, "hex"));
  out.fixed64(OtlpLog.ObservedTime, nanoseconds(Date.now()));
  return { resource: resourceOf(record), tag, bytes: out.take() };
}

/** An ExportLogsServiceRequest: each resource once, and in it a scope for each tag. */
export function otlpRequest(
  records: readonly OtlpRecord[],
  attributes: Record<string, string>,
): Uint8Array {
  for (const written of groupBy(records, ({ resource }) => JSON.stringify(resource))) {
    const resource = Object.entries({ ...written[0].resource, ...attributes });
    out.message(ONLY_FIELD, () => {
      out.message(Part.Head, () => writePairs(ONLY_FIELD, resource));
      for (const tagged of groupBy(written, (record) => record.tag)) {
        out.message(Part.Content, () => {
          out.message(Part.Head, () => out.string(ONLY_FIELD, tagged[0].tag));
          for (const { bytes } of tagged) out.bytes(Part.Content, bytes);
        });
      }
    });
  }
  return out.take();
}

function writePairs(field: number, pairs: readonly Readonly<Pair>[]): void {
  // Keys must be unique, also after a cut and in UTF-8.
  const taken = new Set<string>();
  for (const [key, value] of pairs) {
    out.message(field, () => {
      out.string(Part.Head, distinctName(plainText(key).replace(LONE_SURROGATE, "\ufffd"), taken));
      out.message(Part.Content, () => writeValue(value));
    });
  }
}

/** The fields of an AnyValue. `null` and `undefined` have none. */
function writeValue(value: Value): void {
  if (value === undefined || value === null) return;
  if (typeof value === "boolean") out.integer(Any.Bool, Number(value));
  else if (isInt64(value)) out.integer(Any.Int, value as number | bigint);
  else if (typeof value === "number") out.double(Any.Double, value);
  else if (value instanceof Uint8Array) out.bytes(Any.Bytes, value);
  else if (isSnapshot(value) && "items" in value) {
    const items = value.missing ? [...value.items, cutMark(value.missing, "item")] : value.items;
    out.message(Any.Array, () => {
      for (const item of items) out.message(ONLY_FIELD, () => writeValue(item));
    });
  } else if (isSnapshot(value) && value.kind === "object") {
    const mark: Pair[] = value.missing ? [["…", cutMark(value.missing, "item")]] : [];
    out.message(Any.Pairs, () => writePairs(ONLY_FIELD, [...value.entries, ...mark]));
  } else out.string(Any.String, plainText(value));
}

function isInt64(value: Value): boolean {
  if (typeof value === "bigint") return BigInt.asIntN(64, value) === value;
  return Number.isSafeInteger(value) && !Object.is(value, -0);
}

function nanoseconds(ms: number, microseconds?: boolean): bigint {
  return BigInt(Math.floor(ms)) * 1000000n + BigInt(microseconds ? microsecondsOf(ms) * 1000 : 0);
}

function groupBy<T, K>(items: readonly T[], keyOf: (item: T) => K): T[][] {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups.values()];
}
