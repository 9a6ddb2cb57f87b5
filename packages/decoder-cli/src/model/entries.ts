// What the decoder gives. Every output is built from these.

import type { Level, Site } from "@mlog/runtime/format";
import type { Value } from "../values/value.js";

/** One run of one thread. Its records share this object. */
export interface Writer {
  /** Twelve hexadecimal digits, drawn when the run started. */
  run: string;
  /** 0 where the engine has none. */
  process: number;
  /** 0 for the main thread. */
  thread: number;
  name: string;
}

export interface LogRecord {
  type: "record";
  /** Milliseconds since the epoch or since boot, as the program's clock gave them. */
  time: number | undefined;
  /** Set if the program kept microseconds, which are then the fraction of `time`. */
  microseconds?: true;
  level: Level;
  tag: string;
  /** The message alone, without the named fields. */
  msg: string;
  id: number;
  /** Missing if no map lists the ID. */
  site: Site | undefined;
  /** Those in the message, and then the named fields. */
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
  writer: Writer;
  /** How many records its writer logged before it. */
  index: number;
  /** The bytes that it takes in its block. */
  size: number;
}

/** What the decoder has to say about the input, at the place that it concerns. */
export interface Remark {
  type: "remark";
  /**
   * `overwritten` (by the ring) and `earlier` (than the input starts) are normal, as is a
   * `notice`. `lost` records, `damage` and `unknown` IDs mean that something could not be decoded.
   */
  kind: "overwritten" | "earlier" | "notice" | "lost" | "damage" | "unknown";
  message: string;
  writer?: Writer;
  /** How many records it concerns, where that is known. */
  records?: number;
}

/** A line of ordinary text that stood between blocks. */
export interface PlainText {
  type: "text";
  text: string;
}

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
