// What a record and its writer are called in OpenTelemetry's semantic conventions.

import {
  besideKeys,
  type ContextFields,
  type Field,
  fieldsOf,
  isCutText,
  isError,
  plainText,
  type Value,
} from "@mlog/format/render";
import type { LogRecord, Writer } from "../model/entries.js";

export type Resource = Record<string, string | number>;

const isText = (value: Value): boolean => typeof value === "string" || isCutText(value);
const isInteger = (value: Value): boolean => Number.isSafeInteger(value) && !Object.is(value, -0);
const never = (): boolean => false;

/** The values that a field may have under these names. A store may refuse a record with others. */
const FITS = new Map<string, (value: Value) => boolean>([
  ["", never],
  ["mlog.uptime", never],
  ["mlog.writer", never],
  ["thread.id", isInteger],
  ["process.pid", isInteger],
  ["code.line.number", isInteger],
  ["code.file.path", isText],
  ["code.function.name", isText],
  ["exception.type", isText],
  ["exception.message", isText],
  ["exception.stacktrace", isText],
  ["service.name", isText],
  ["service.version", isText],
  ["service.instance.id", isText],
]);

/** The first package of each writer, to use for its records that have no site. */
const firstPackages = new WeakMap<Writer, string>();

/** All devices of a fleet are one service, so a writer's name belongs to the instance. */
export function resourceOf({ writer, site, release }: LogRecord): Resource {
  const { name, run, process } = writer;
  if (site?.package && !firstPackages.has(writer)) firstPackages.set(writer, site.package);
  return {
    "service.name": site?.package || firstPackages.get(writer) || "unknown_service",
    ...(release ? { "service.version": release } : {}),
    "service.instance.id": name ? `${name}:${run}` : run,
    ...(process ? { "process.pid": process } : {}),
  };
}

/** The record's own attributes, then its fields, then those of `context`. */
export function attributesOf(record: LogRecord, isDated: boolean, context: ContextFields): Field[] {
  const own = ownAttributes(record, isDated);
  const present = own.filter(([, value]) => value !== undefined);
  const fields = beside(fieldsOf(record), present);
  return [...present, ...fields, ...beside(context, [...own, ...fields])];
}

function beside(fields: readonly Field[], taken: readonly Field[]): Field[] {
  const misfits = fields.filter(([name, value]) => FITS.get(name)?.(value) === false);
  return besideKeys(fields, new Set([...taken, ...misfits].map(([key]) => key)));
}

function ownAttributes(record: LogRecord, isDated: boolean): Field[] {
  const { id, index, site, time, values, writer } = record;
  const error = values.find(isError);
  return [
    ["mlog.id", id],
    ["mlog.index", index],
    ["mlog.uptime", isDated ? undefined : time],
    ["mlog.writer", writer.name || undefined],
    ["thread.id", writer.thread || undefined],
    ["code.file.path", site?.file || undefined],
    ["code.line.number", site?.line || undefined],
    ["code.function.name", site?.function || undefined],
    ["exception.type", textOf(error?.name)],
    ["exception.message", textOf(error?.message)],
    ["exception.stacktrace", textOf(error?.stack)],
  ];
}

function textOf(value: Value): string | undefined {
  return value === undefined || value === null ? undefined : plainText(value);
}
