// Recognises OpenTelemetry's trace among the fields of a context.

import type { ContextFields, Value } from "@mlog/format/render";

export interface Trace {
  /** The IDs, in hexadecimal digits. */
  traceId?: string;
  spanId?: string;
  flags?: number;
  /** The context's other fields, with any ID or flags that are not valid. */
  others: ContextFields;
}

/** The names that `spanContext()` uses, and those of pino's instrumentation. */
const SPELLINGS = [
  ["traceId", "spanId", "traceFlags"],
  ["trace_id", "span_id", "trace_flags"],
];

/** A span's ID and the flags count only beside a valid trace ID. */
export function traceOf(context: ContextFields): Trace {
  for (const keys of SPELLINGS) {
    const [trace, span, flags] = keys.map((key) => context.find(([name]) => name === key)?.[1]);
    const traceId = validId(trace, 32);
    if (!traceId) continue;
    const found = { traceId, spanId: validId(span, 16), flags: validFlags(flags) };
    const used = Object.values(found).map((value, i) => value !== undefined && keys[i]);
    return { ...found, others: context.filter(([name]) => !used.includes(name)) };
  }
  return { others: context };
}

function validId(value: Value, digits: number): string | undefined {
  return isHex(value, digits) && /[^0]/.test(value) ? value : undefined;
}

function validFlags(value: Value): number | undefined {
  if (isHex(value, 2)) return Number.parseInt(value, 16);
  return typeof value === "number" && (value & 255) === value ? value : undefined;
}

function isHex(value: Value, digits: number): value is string {
  return typeof value === "string" && value.length === digits && /^[\da-f]+$/i.test(value);
}
