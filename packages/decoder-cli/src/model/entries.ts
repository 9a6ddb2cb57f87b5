// What the decoder gives. Every output is built from these.

import type { LogRecord, Writer } from "@mlog/format/render";

export type { LogRecord, Writer };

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
