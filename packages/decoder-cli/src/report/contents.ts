import { writerKey } from "../decode/block.js";
import type { NamedMap } from "../decode/catalog.js";
import { type Entry, InputError, type LogRecord } from "../decode/entries.js";

const MAX_ROWS = 5_000_000;
const MAX_CHARACTERS = 500_000_000;

/** Beyond these limits, a browser's tab risks running out of memory. */
export function checkSize(rows: number, characters: number): void {
  if (rows <= MAX_ROWS && characters <= MAX_CHARACTERS) return;
  const limit =
    rows > MAX_ROWS
      ? `${MAX_ROWS / 1e6} million records`
      : `${MAX_CHARACTERS / 1e6} million characters of text`;
  throw new InputError(`the log is too long for a report, which holds at most ${limit}`);
}

/** A line of ordinary text from between blocks. */
export interface Line {
  text: string;
  /** The key of the record before it, or "" at the start. */
  after: string;
}

/** What a report holds beside its blocks. */
export interface Contents {
  inputs: string[];
  maps: readonly NamedMap[];
  /** Remarks on bytes that were no valid block. The blocks themselves tell of every other loss. */
  damage: string[];
  lines: Line[];
  /** The keys of the records before which a ring wrapped. In a memory image, no block says so. */
  wraps: string[];
}

/** Names a record, whichever dump it came from. */
export function recordKey(writer: string, index: number): string {
  return `${writer}/${index}`;
}

function keyOf({ writer, index }: LogRecord): string {
  return recordKey(writerKey(writer), index);
}

/** Keeps those entries of one input that its blocks cannot give again. */
export class Leftovers {
  readonly damage: string[] = [];
  readonly lines: Line[] = [];
  readonly wraps: string[] = [];
  /** The writers whose next record follows overwritten ones. */
  private readonly wrapped = new Set<string>();
  private last: LogRecord | undefined;

  take(entries: readonly Entry[]): void {
    for (const entry of entries) {
      if (entry.type === "record") {
        this.last = entry;
        if (this.wrapped.size && this.wrapped.delete(writerKey(entry.writer)))
          this.wraps.push(keyOf(entry));
      } else if (entry.type === "text") {
        this.lines.push({ text: entry.text, after: this.last ? keyOf(this.last) : "" });
      } else if (entry.kind === "overwritten" && entry.writer) {
        this.wrapped.add(writerKey(entry.writer));
      } else if (entry.kind === "damage") {
        this.damage.push(entry.message);
      }
    }
  }
}
