// Puts the records of one writer in the order of their numbers, each once, with the gaps among
// them. Only the blocks that overlap at the current number are held decoded.

import type { Block } from "../../model/block.js";
import type { LogRecord } from "../../model/entries.js";
import type { Missing } from "./log.js";
import { type GapPiece, gapKind } from "./pieces.js";

export interface RowTaker {
  /** `block` is what `addBlock` was given for the record's block. */
  record(record: LogRecord, block: number): void;
  gap(missing: Missing): void;
}

/**
 * A block that passed no filter shows that its writer logged every record below `index`. Any of
 * those that no input has are missing. A filtered block shows no such thing.
 */
interface Checkpoint {
  type: "checkpoint";
  index: number;
  kind: Missing["kind"];
}

type Step = LogRecord | Checkpoint | { type: "gap"; index: number; missing: Missing };

interface Strand {
  steps: Step[];
  at: number;
  block: number;
  isFiltered: boolean;
}

/** Takes pieces in the order that `piecesOf` gives them. */
export class Weave {
  private strands: Strand[] = [];
  /** One past the last number that was passed, and how many since `accounted` had no record. */
  private next = 0;
  private lacking = 0;
  /** Every record below this number has been given, or counted in a gap. */
  private accounted = 0;
  private hasWhole = false;

  constructor(private readonly taker: RowTaker) {}

  addGap({ from, missing }: GapPiece): void {
    this.open(from, [{ type: "gap", index: from, missing }], -1, true);
  }

  /** `records` is empty if the block is malformed. */
  addBlock(from: number, block: Block, records: LogRecord[], place: number): void {
    if (block.filter !== undefined) {
      // Released history stands after later records.
      records.sort((a, b) => a.index - b.index);
      this.open(from, records, place, true);
      return;
    }
    const steps: Step[] = block.reserved
      ? records.flatMap((record) => [checkpoint(record.index, "overwritten"), record])
      : [checkpoint(from, gapKind(block, !this.hasWhole)), ...records];
    if (records.length < block.count) steps.push(checkpoint(from + block.count, "lost"));
    this.hasWhole ||= from + block.count > 0;
    this.open(from, steps, place, false);
  }

  finish(): void {
    this.giveBelow(Infinity);
  }

  private open(from: number, steps: Step[], block: number, isFiltered: boolean): void {
    this.giveBelow(from);
    if (steps.length) this.strands.push({ steps, at: 0, block, isFiltered });
  }

  private giveBelow(limit: number): void {
    while (this.strands.length) {
      let first = this.strands[0];
      for (const strand of this.strands)
        if (precedes(strand.steps[strand.at], first.steps[first.at])) first = strand;
      const step = first.steps[first.at];
      if (step.index >= limit) return;
      if (step.type === "record") this.giveRecord(step, first);
      else if (step.type === "checkpoint") this.settle(step);
      else this.taker.gap(step.missing);
      if (++first.at === first.steps.length)
        this.strands = this.strands.filter((strand) => strand !== first);
    }
  }

  private giveRecord(record: LogRecord, { block, isFiltered }: Strand): void {
    const { index } = record;
    if (!isFiltered) this.accounted = index + 1;
    if (index < this.next) return;
    this.lacking += index - this.next;
    this.next = index + 1;
    this.taker.record(record, block);
  }

  /** One gap for all that is missing, even if a filter's records stand among it. */
  private settle({ index, kind }: Checkpoint): void {
    const records = this.lacking + index - this.next;
    const extent = records < index - this.accounted ? "scattered" : "here";
    if (records > 0) this.taker.gap({ kind, records, extent });
    this.next = this.accounted = index;
    this.lacking = 0;
  }
}

function checkpoint(index: number, kind: Missing["kind"]): Checkpoint {
  return { type: "checkpoint", index, kind };
}

/** At the same number, a gap comes before the record. */
function precedes(a: Step, b: Step): boolean {
  return a.index === b.index ? a.type !== "record" && b.type === "record" : a.index < b.index;
}
