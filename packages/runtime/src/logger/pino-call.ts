// What the arguments of a call mean to pino.

import { fillPlaceholders, PLACEHOLDER } from "@mlog/format";
import type { Loose } from "../host/native.js";
import { THROWING } from "../values/leaves.js";
import { isEmitter } from "../values/platform.js";

// biome-ignore lint/suspicious/noExplicitAny: each serializer knows the type of its own field.
export type Serializers = Record<string, (value: any) => unknown>;

export interface PinoCall {
  fields: unknown;
  message: unknown;
  /** For a call without a message: that of `err`, unless the record will hold `err` as an error. */
  errorMessage: unknown;
  /** One for each placeholder in the message. pino drops any others, and programs rely on that. */
  values: unknown[];
}

export function readCall(call: unknown[], serializers: Serializers | undefined): PinoCall {
  const [first] = call;
  const hasFields = typeof first === "object" || (first === undefined && call.length > 1);
  const from = hasFields ? 2 : 1;
  const message = call[from - 1];
  return {
    fields: hasFields && first ? serialized(first, serializers, true) : undefined,
    message,
    errorMessage: message === undefined && first ? errorMessageIn(first, serializers) : undefined,
    values:
      call.length > from && typeof message === "string" ? fill(message, call.slice(from)) : [],
  };
}

function errorMessageIn(first: unknown, serializers: Serializers | undefined): unknown {
  try {
    const fields = isError(first) ? { err: first } : (first as Loose);
    if (!("err" in fields) || ("msg" in fields && fields.msg !== undefined)) return undefined;
    const { err } = fields;
    return serializers?.err || !isError(err) ? (err as Loose | undefined)?.message : undefined;
  } catch {
    return undefined;
  }
}

/** The message with its values in it. These are plain already. */
export function format(message: string, values: unknown[]): string {
  return fillPlaceholders(message, values, String, (value) => String(JSON.stringify(value)));
}

function fill(message: string, values: unknown[]): unknown[] {
  const holders = (message.match(PLACEHOLDER) || []).filter((each) => each !== "%%");
  return values.slice(0, holders.length).map((value, i) => {
    const letter = holders[i].charAt(1);
    try {
      if (letter === "s") return String(value);
      if (/[oOj]/.test(letter)) return value;
      // The placeholder then stays.
      if (value === undefined || value === null) return undefined;
      return letter === "i" ? Math.floor(Number(value)) : Number(value);
    } catch {
      return THROWING;
    }
  });
}

/** The fields as their serializers show them. With `mayBeValue`, a lone error or request gets its key. */
export function serialized(
  source: object,
  serializers: Serializers | undefined,
  mayBeValue?: boolean,
): Loose {
  try {
    const fields = mayBeValue ? asFields(source as Loose) : (source as Loose);
    let shown = fields;
    for (const key in serializers) {
      if (!(key in fields) || !serializers[key]) continue;
      if (shown === fields) shown = { ...fields };
      if (shown[key] !== undefined) shown[key] = serialize(serializers[key], shown[key]);
    }
    return shown;
  } catch {
    // A getter or a proxy has thrown. The fields as they are could show what a serializer hides.
    return THROWING;
  }
}

function asFields(value: Loose): Loose {
  if (isError(value)) return { err: value };
  if (Array.isArray(value)) return { ...(value as Loose) };
  // pino shows only a few properties of what looks like these. Node's own are summarized anyway.
  const isPlain = value.constructor === Object;
  if ("socket" in value && isEmitter(value.socket) && value.method && value.headers) {
    const { id, method, url, headers } = value;
    return { req: isPlain ? { id, method, url, headers } : value };
  }
  if (!("setHeader" in value) || typeof value.setHeader !== "function") return value;
  return { res: isPlain ? { statusCode: value.statusCode } : value };
}

function isError(value: unknown): boolean {
  return value instanceof Error || Object.prototype.toString.call(value) === "[object Error]";
}

export function serialize(serializer: Serializers[string], value: unknown): unknown {
  try {
    const shown = serializer(value) as Loose | undefined;
    if (!isError(value) || typeof shown?.type !== "string" || !("stack" in shown)) return shown;
    // pino's form of an error becomes an error again, so that the decoder shows its stack as one.
    const error: Loose = Object.create(Error.prototype);
    for (const key of Object.keys(shown)) error[key === "type" ? "name" : key] = shown[key];
    return error;
  } catch {
    return THROWING;
  }
}
