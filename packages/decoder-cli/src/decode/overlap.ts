// One record can come through several filters, and in a dump too. The sequencer sees repeats only
// within one series of blocks, so those between series are found here, record by record.

import { type Block, writerKey } from "../model/block.js";
import type { Writer } from "../model/entries.js";
import type { Sequencer } from "./sequencer.js";

const PAGE_SIZE = 4096;
/** A bound on memory. Past it, a very late repeat is shown again. */
const MAX_PAGES = 8192;

export class Overlap {
  /** A bit for each record that has been given from a filtered block. */
  private readonly pages = new Map<string, Uint8Array>();
  private last: { writer: Writer; number: number; key: string } | undefined;

  constructor(private readonly sequencer: Sequencer) {}

  /** Whether no filtered record has been given, so that any other is new. */
  get isEmpty(): boolean {
    return this.pages.size === 0;
  }

  /** Whether none of the block's records with these numbers has been given. If so, the caller must give them. */
  areAllNew({ writer, filter }: Block, indexes: ArrayLike<number>): boolean {
    const isFiltered = filter !== undefined;
    for (let i = 0; i < indexes.length; i++) {
      const isGiven = this.has(writer, indexes[i]);
      if (!isGiven && !isFiltered) continue;
      if (isGiven || this.sequencer.hasGiven(writer, indexes[i])) {
        if (isFiltered) while (i--) this.toggle(writer, indexes[i]);
        return false;
      }
      this.toggle(writer, indexes[i]);
    }
    return true;
  }

  private has(writer: Writer, index: number): boolean {
    const page = this.pages.get(this.pageKey(writer, Math.floor(index / PAGE_SIZE)));
    const bit = index % PAGE_SIZE;
    return page !== undefined && (page[bit >> 3] & (1 << (bit & 7))) !== 0;
  }

  private toggle(writer: Writer, index: number): void {
    const key = this.pageKey(writer, Math.floor(index / PAGE_SIZE));
    let page = this.pages.get(key);
    if (!page) {
      page = new Uint8Array(PAGE_SIZE / 8);
      this.pages.set(key, page);
      if (this.pages.size > MAX_PAGES) this.pages.delete(this.pages.keys().next().value as string);
    }
    const bit = index % PAGE_SIZE;
    page[bit >> 3] ^= 1 << (bit & 7);
  }

  /** How many of the writer's records from `from` up to `to` have been given from filtered blocks. */
  countGiven(writer: Writer, from: number, to: number): number {
    const prefix = `${writerKey(writer)}/`;
    const [first, last] = [from, to].map((index) => Math.floor(index / PAGE_SIZE));
    const numbers =
      last - first < this.pages.size
        ? Array.from({ length: last - first + 1 }, (_, i) => first + i)
        : [...this.pages.keys()].flatMap((key) =>
            key.startsWith(prefix) ? Number(key.slice(prefix.length)) : [],
          );
    let count = 0;
    for (const number of numbers) {
      const page = this.pages.get(prefix + number);
      const end = Math.min(to - number * PAGE_SIZE, PAGE_SIZE);
      for (let bit = Math.max(from - number * PAGE_SIZE, 0); page && bit < end; bit++)
        count += (page[bit >> 3] >> (bit & 7)) & 1;
    }
    return count;
  }

  private pageKey(writer: Writer, number: number): string {
    if (this.last?.writer !== writer || this.last.number !== number)
      this.last = { writer, number, key: `${writerKey(writer)}/${number}` };
    return this.last.key;
  }
}
