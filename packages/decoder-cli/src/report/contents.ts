import { writerKey } from "../decode/block.js";
import type { NamedMap } from "../decode/catalog.js";
import type { Entry, LogRecord } from "../decode/entries.js";

/** Beyond this, a browser tab risks running out of memory. */
export const MAX_RECORDS = 5_000_000;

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
}

/** Names a record, whichever dump it came from. */
export function recordKey(writer: string, index: number): string {
  return `${writer}/${index}`;
}

/** Keeps those entries of one input that its blocks cannot give again. */
export class Leftovers {
  readonly damage: string[] = [];
  readonly lines: Line[] = [];
  private last: LogRecord | undefined;

  take(entries: readonly Entry[]): void {
    for (const entry of entries) {
      if (entry.type === "record") {
        this.last = entry;
      } else if (entry.type === "text") {
        const { last } = this;
        const after = last ? recordKey(writerKey(last.writer), last.index) : "";
        this.lines.push({ text: entry.text, after });
      } else if (entry.kind === "damage") {
        this.damage.push(entry.message);
      }
    }
  }
}
