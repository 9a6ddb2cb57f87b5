// What the decoder gives. Every output is built from these.

import type { Level, Site } from "@mlog/format";
import type { Value } from "../values/value.js";

/** Who wrote a record: one run of one thread. Its records share this object. */
export interface Writer {
  /** Twelve random hexadecimal digits, chosen when the run started. */
  run: string;
  /** The process ID, or 0 if the engine has none. */
  process: number;
  /** The thread's number, which is 0 for the main thread. */
  thread: number;
  /** The `name` given to `init`, or "". */
  name: string;
}

/** One decoded record. */
export interface LogRecord {
  /** Tells it from the other kinds of `Entry`. */
  type: "record";
  /** Milliseconds since 1970 or since boot, or undefined if the program had no clock. */
  time: number | undefined;
  /** Set if the program kept microseconds, which are then the fraction of `time`. */
  microseconds?: true;
  /** The level that it was logged at. */
  level: Level;
  /** Its statement's tag, or its logger's name. */
  tag: string;
  /** The message alone, without the named fields. */
  msg: string;
  /** Its statement's ID. */
  id: number;
  /** What the map says of its statement. It is undefined for an unknown ID and for a logger's call. */
  site: Site | undefined;
  /** The values in the message, followed by the named fields. */
  values: Value[];
  /**
   * The name of each value, for a site with a spread and for a call of a logger object. Otherwise
   * the site's `fields` are the names.
   */
  names?: readonly string[];
  /** The fields of the context that it was logged in, if it has any. Records share this list. */
  context?: readonly (readonly [name: string, value: Value])[];
  /** The release of the program that logged it, if its build had the option `release`. */
  release?: string;
  /** Who wrote it. */
  writer: Writer;
  /** How many records its writer logged before it. */
  index: number;
  /** The bytes that it takes in its block. */
  size: number;
}

/** Something that the decoder has to say about the input, such as that records are missing here. */
export interface Remark {
  /** Tells it from the other kinds of `Entry`. */
  type: "remark";
  /**
   * `overwritten` means that the ring overwrote older records, and `earlier` that the input starts
   * after the first record. Those are normal, as is a `notice`. `lost`, `damage` and `unknown` mean
   * that something could not be decoded.
   */
  kind: "overwritten" | "earlier" | "notice" | "lost" | "damage" | "unknown";
  /** The remark as the command prints it. */
  message: string;
  /** The writer that it is about, where that is known. */
  writer?: Writer;
  /** How many records it concerns, where that is known. */
  records?: number;
}

/** A line of ordinary text that stood between blocks. */
export interface PlainText {
  /** Tells it from the other kinds of `Entry`. */
  type: "text";
  /** The line, without its line break. */
  text: string;
}

/** One item of a decoded log. Its `type` says which kind it is. */
export type Entry = LogRecord | Remark | PlainText;

export function isProblem({ kind }: Remark): boolean {
  return kind === "lost" || kind === "damage" || kind === "unknown";
}

export function remark(kind: Remark["kind"], message: string): Remark {
  return { type: "remark", kind, message };
}

/** The input or a map cannot be read at all. The message names the cause. */
export class InputError extends Error {
  override name = "InputError";
}
