// Makes only those records of a block that a query needs. The rest are checked and passed over.

import {
  createReader,
  headerSize,
  readAll,
  recordAt,
  type Skim,
  skim,
  wholeRecord,
} from "@mlog/format";
import { recordMaker } from "@mlog/format/render";
import type { Block } from "../model/block.js";
import type { LogRecord } from "../model/entries.js";
import type { WriterSites } from "../model/writer-sites.js";
import { Outline } from "./outline.js";

/** A block whose tokens have been checked. The outline holds until the next block is looked at. */
export interface SiftedBlock {
  block: Block;
  sites: WriterSites;
  outline: Outline;
  /** Finds where its values lie, which takes longer than the outline did. */
  skimmed(): Skim;
}

export interface Choice {
  /** The places of the records that are needed, in order. Unknown records are always needed. */
  places: number[];
  /** Set if they are needed only until `wanted` more matches have come. They hold `matches` themselves. */
  tail?: { matches: number; wanted: number };
}

export type Sieve = (sifted: SiftedBlock) => Choice;

interface Waiting {
  matches: number;
  make(): LogRecord[];
}

export class Sifter {
  private readonly outline = new Outline();
  /** Blocks that a later one may make needless, and the matches in all but the first of them. */
  private readonly waiting: Waiting[] = [];
  private later = 0;

  constructor(private readonly sieve: Sieve) {}

  /** Returns nothing if the block has to be decoded in full. */
  check(block: Block, sites: WriterSites): SiftedBlock | undefined {
    const { outline } = this;
    if (!outline.read(block.bytes)) return undefined;
    let skimmed: Skim | undefined;
    try {
      // Only a filter's block has jumps, which the outline does not check.
      if (block.filter !== undefined) skimmed = skim(block.bytes);
    } catch {
      return undefined;
    }
    return { block, sites, outline, skimmed: (): Skim => (skimmed ??= skim(block.bytes)) };
  }

  /** The records that are due now. If they `mayWait`, those of a tail come from `release` instead. */
  sift(sifted: SiftedBlock, mayWait: boolean): LogRecord[] {
    const { places, tail } = this.sieve(sifted);
    if (!places.length) return [];
    if (!tail || !mayWait) return [...this.release(), ...recordsAt(places, sifted)];
    const { waiting } = this;
    if (waiting.length) this.later += tail.matches;
    waiting.push({ matches: tail.matches, make: () => recordsAt(places, sifted) });
    while (this.later >= tail.wanted) {
      waiting.shift();
      this.later -= waiting[0].matches;
    }
    return [];
  }

  release(): LogRecord[] {
    this.later = 0;
    return this.waiting.splice(0).flatMap(({ make }) => make());
  }
}

function recordsAt(places: number[], { block, sites, skimmed }: SiftedBlock): LogRecord[] {
  const make = recordMaker(block, sites);
  // Reading a block straight through is quicker than picking many records out of it.
  if (4 * places.length > block.count) {
    const reader = createReader(block.bytes);
    const all = readAll(reader);
    return places.map((i) => make(all[i], reader.unit));
  }
  const tokens = skimmed();
  return places.map((i) => {
    const record = recordAt(tokens, i);
    const wire = wholeRecord(tokens, record);
    wire.size = record.to - (i ? recordAt(tokens, i - 1).to : headerSize(block.bytes, 0));
    return make(wire, tokens.unit);
  });
}
