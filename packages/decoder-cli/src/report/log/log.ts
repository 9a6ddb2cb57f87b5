// A decoded log as the page keeps it: columns of numbers, with one entry for each row.
import type { Site } from "@mlog/runtime/format";
import type { Catalog } from "../../model/catalog.js";
import type { Writer } from "../../model/entries.js";
import type { TextIndex } from "./text-index.js";

/** In the `level` column, what is no record. Records have their level's number there. */
export enum Mark {
  Gap = 7,
  Line = 8,
}

/** Records of one writer that the log lacks. */
export interface Gap {
  kind: "overwritten" | "earlier" | "lost";
  records: number;
  /** The row that stands for it. Its neighbours, if of the same writer, are its two sides. */
  row: number;
}

export interface LogSite {
  id: number;
  level: number;
  tag: string;
  /** Missing if no map lists the ID. */
  site: Site | undefined;
  /** The fields that have held a number, each with its place among a record's `numbers`. */
  numeric: Map<string, number>;
}

export interface LogWriter extends Writer {
  key: string;
}

/** What the timeline measures: times if all are of one kind, or else places in the log. */
export type Scale = "date" | "boot" | "place";

/** Rows lie writer by writer, each writer's as they were logged. `order` merges them. */
export interface Rows {
  level: Uint8Array;
  /** NaN where there is none. */
  time: Float64Array;
  writer: Uint32Array;
  /** A place in `sites`, `gaps` or `lines`, according to `level`. */
  subject: Uint32Array;
  /** How many records its writer logged before it. It never falls within a writer's rows. */
  index: Float64Array;
  /** A record's place in `blocks`, and the bytes that it takes there. */
  block: Uint32Array;
  size: Uint16Array;
  /** Where a record's fields start in `numbers`. */
  firstNumber: Uint32Array;
}

export interface Unmerged {
  rows: Rows;
  /** Each record's numeric fields, with NaN where it lacks one. It may lack the last ones altogether. */
  numbers: Float64Array;
  text: TextIndex;
  sites: LogSite[];
  writers: LogWriter[];
  gaps: Gap[];
  lines: string[];
  blocks: Uint8Array[];
  /** The writers that took over the ring of the writer before them, after a restart. */
  restarts: Set<number>;
  catalog: Catalog;
  records: number;
  /** How many records have an ID that no map lists. */
  unknown: number;
}

export interface Merged {
  order: Uint32Array;
  scale: Scale;
  /** Each row's position on the scale, and the least and the greatest of them. */
  x: Float64Array;
  extent: [from: number, to: number];
}

export type Log = Unmerged & Merged;

export function isRecord({ rows }: Unmerged, row: number): boolean {
  return rows.level[row] < Mark.Gap;
}
