// JSON lines as pino writes them, with the tag as the logger's name and the context as its bindings.

import { besideKeys, contextValue, type Field, freeKeys } from "../records/fields.js";
import { siteLocation, type Writer } from "../records/record.js";
import { ByteBuffer } from "../text/byte-buffer.js";
import { isDate } from "../text/time.js";
import { plainText } from "../values/inspect.js";
import {
  type ErrorValue,
  isError,
  isSnapshot,
  mapMembers,
  type Pair,
  type Value,
} from "../values/value.js";
import type { Level } from "../wire/levels.js";
import {
  compile,
  messageText,
  type Renderer,
  type Signature,
  type Slot,
  writerSlot,
} from "./compile.js";
import { addJson, inJsonString, jsonText } from "./json.js";
import { portableKeys } from "./portable-json.js";
import type { Style } from "./style.js";

/** pino has no NOTICE, and its tools show a number between its own as an unknown level. */
const NUMBERS: Record<Level, number> = {
  trace: 10,
  debug: 20,
  info: 30,
  notice: 30,
  warn: 40,
  error: 50,
  fatal: 60,
};

/** The keys written here, and those that pino-pretty gives a meaning. */
const OWN_KEYS = "level time timestamp uptime pid hostname thread name caller msg type stack";
const ERROR_KEYS = /* @__PURE__ */ new Set(["type", "message", "stack"]);

export function pinoRenderer({ showSource }: Pick<Style, "showSource">): Renderer {
  const reserved = new Set(OWN_KEYS.split(" "));
  const reservedWithRelease = new Set([...reserved, "release"]);
  const time = timeSlot();
  const writer = writerSlot(writerMembers);
  return compile((signature) => {
    const { level, tag, site, release, names, contextNames } = signature;
    // The fields have the first claim to their names, but pino writes the bindings before them.
    const claimed = freeKeys(
      [...namesWithErr(signature), ...contextNames],
      release ? reservedWithRelease : reserved,
    );
    const keys = portableKeys([...claimed.slice(names.length), ...claimed.slice(0, names.length)]);
    const slots = [
      ...contextNames.map((_, i) => bindingSlot(i)),
      ...names.map((_, i) => fieldSlot(i)),
    ];
    return [
      [`{"level":${NUMBERS[level]}`, time, writer],
      release ? `,"release":${jsonText(release)}` : "",
      `,"name":${jsonText(tag)}`,
      showSource && site?.file ? `,"caller":${jsonText(siteLocation(site))}` : "",
      keys.map((key, i) => [`,${key}:`, slots[i]]),
      [',"msg":"', messageText(signature, inJsonString), '"}'],
    ];
  });
}

/** As `time`, a clock since boot would read as 1970. */
function timeSlot(): Slot {
  const dateKey = ByteBuffer.encode(',"time":');
  const uptimeKey = ByteBuffer.encode(',"uptime":');
  return (out, { time }) => {
    if (time === undefined) return;
    out.add(isDate(time) ? dateKey : uptimeKey);
    out.addNumber(time);
  };
}

function writerMembers({ process, name, thread }: Writer): string {
  return [
    process ? `,"pid":${process}` : "",
    name ? `,"hostname":${jsonText(name)}` : "",
    thread ? `,"thread":${thread}` : "",
  ].join("");
}

function bindingSlot(i: number): Slot {
  return (out, record) => addJson(out, withPinoErrors(contextValue(record, i)));
}

function fieldSlot(i: number): Slot {
  return (out, { values }) => addJson(out, withPinoErrors(values[i]));
}

/** pino's tools look for a record's error under `err`, so the first gets that name if it is free. */
function namesWithErr({ names, firstError }: Signature): readonly string[] {
  return names.includes("err") ? names : names.map((name, i) => (i === firstError ? "err" : name));
}

/** The value with every error in it, at any depth, as pino's standard serializer writes it. */
function withPinoErrors(value: Value): Value {
  return mapMembers(isError(value) ? errorObject(value) : value, withPinoErrors);
}

function errorObject(error: ErrorValue): Value {
  const chain = withCauses(error);
  // pino drops the properties of a cause, but its `code` is often what explains the error.
  const isCauseTold = chain.length > 1 && chain.slice(1).every(hasOnlyCause);
  const properties = error.entries
    .filter(([key]) => key !== "cause" || !isCauseTold)
    .map(([key, value]): Field => {
      const isAggregate = key === "errors" && aggregates(error, value);
      return [isAggregate ? "aggregateErrors" : plainText(key), value];
    });
  const entries: Pair[] = [
    ["type", error.name],
    ["message", chain.map(({ message }) => plainText(message ?? "")).join(": ")],
    ["stack", chain.map(({ stack }) => plainText(stack ?? "")).join("\ncaused by: ")],
    ...besideKeys(properties, ERROR_KEYS).map((field): Pair => [...field]),
  ];
  return { kind: "object", name: "", entries, missing: error.missing };
}

function withCauses(error: ErrorValue): ErrorValue[] {
  const cause = error.entries.find(([key]) => key === "cause")?.[1];
  return isError(cause) ? [error, ...withCauses(cause)] : [error];
}

/** Whether it has no property, other than an error as its cause. */
function hasOnlyCause({ entries, missing }: ErrorValue): boolean {
  return !missing && entries.every(([key, value]) => key === "cause" && isError(value));
}

/** Validators also have a list named `errors`, of plain objects. That one keeps its name. */
function aggregates({ name }: ErrorValue, errors: Value): boolean {
  if (!isSnapshot(errors) || errors.kind !== "array") return false;
  return name === "AggregateError" || errors.items.some(isError);
}
