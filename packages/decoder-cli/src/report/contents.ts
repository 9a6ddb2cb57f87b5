import { writerKey } from "../model/block.js";
import type { NamedMap } from "../model/catalog.js";
import { isAboutMaps } from "../model/doubts.js";
import { type Entry, InputError, type LogRecord } from "../model/entries.js";
import type { TracedStacks } from "../stacks/traced-stacks.js";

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
export interface TextLine {
  text: string;
  /** The key of the record before it, or "" at the start. */
  after: string;
}

/** A remark on an input as such. The blocks themselves tell of gaps and unknown IDs. */
export interface InputRemark {
  kind: "damage" | "notice";
  message: string;
}

/** What a report holds beside its blocks. */
export interface Contents {
  inputs: string[];
  maps: readonly NamedMap[];
  remarks: InputRemark[];
  lines: TextLine[];
  /** The original frames, if `--source-maps` was given. */
  stacks?: TracedStacks;
}

/** Names a record, whichever dump it came from. */
export function recordKey(writer: string, index: number): string {
  return `${writer}/${index}`;
}

/** Keeps those entries of one input that its blocks cannot give again. */
export class Leftovers {
  readonly remarks: InputRemark[] = [];
  readonly lines: TextLine[] = [];
  private last: LogRecord | undefined;

  take(entries: readonly Entry[]): void {
    for (const entry of entries) {
      if (entry.type === "record") {
        this.last = entry;
      } else if (entry.type === "text") {
        const { last } = this;
        const after = last ? recordKey(writerKey(last.writer), last.index) : "";
        this.lines.push({ text: entry.text, after });
      } else if (entry.kind === "damage" || (entry.kind === "notice" && !isAboutMaps(entry))) {
        this.remarks.push({ kind: entry.kind, message: entry.message });
      }
    }
  }
}
