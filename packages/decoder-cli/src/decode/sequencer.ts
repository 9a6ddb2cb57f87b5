import { type Block, type Item, seriesKey, writerKey } from "../model/block.js";
import type { PlainText, Remark, Writer } from "../model/entries.js";
import { type Gap, gapRemark } from "./gap.js";

/** The records of a block that have not been given yet: those numbered from `from` up to `to`. */
export interface UnseenRecords {
  type: "unseen";
  block: Block;
  from: number;
  to: number;
}

type RemarkOrText = Remark | PlainText;
export type Sequenced = UnseenRecords | RemarkOrText;

/** How many later items may overtake a block before it counts as lost. */
const WINDOW = 256;
/** Bounds on memory. Past them, a very late or repeated block may be skipped or shown twice. */
const MAX_GAPS = 1024;
const MAX_WRITERS = 65536;

interface WriterProgress {
  writer: Writer;
  /** One past the highest record given, and the ranges below it that were not. */
  next: number;
  gaps: [from: number, to: number][];
  /** Of the gaps below this number, some have been forgotten. */
  knownFrom: number;
  firstSequence: number | undefined;
  /** The sequence number that a dump has promised, if it has not come. */
  promised: number | undefined;
}

/** Puts each writer's blocks in order, drops what was seen before, and says what is missing. */
export class Sequencer {
  /** What each remark on a gap is about. */
  readonly gaps = new WeakMap<Remark, Gap>();
  private readonly queue: Item[] = [];
  private readonly writers = new Map<string, WriterProgress>();
  private sinceTick = 0;
  /** By input: its latest block, if that is from the reserve of a dump, which never ends there. */
  private readonly unfinished = new Map<string | undefined, Block>();

  /** Where inputs are `merged`, another may still bring what one says was overwritten. */
  constructor(private readonly merged = false) {}

  /** Remarks and text travel along, so that they keep their place among the blocks. */
  push(item: Item): Sequenced[] {
    this.queue.push(item);
    this.sinceTick++;
    if (item.type === "block" && item.reserved && item.continued)
      this.unfinished.set(item.input, item);
    else if (item.type === "block") this.unfinished.delete(item.input);
    return this.release(WINDOW);
  }

  /** Stops waiting for blocks that were late at the last call already. */
  tick(): Sequenced[] {
    const recent = this.sinceTick;
    this.sinceTick = 0;
    return this.release(Math.min(recent, WINDOW));
  }

  end(): Sequenced[] {
    const items = this.release(0);
    // After a restart, a dump goes on with the next run's blocks.
    const starts = new Set([...this.writers.values()].map((each) => each.firstSequence));
    const cut = new Set([...this.unfinished.values()].map(seriesKey));
    for (const [key, { writer, promised, next }] of this.writers) {
      if (!cut.has(key) && (promised === undefined || starts.has(promised))) continue;
      const message = `the dump is cut short: whatever followed record ${next} is missing`;
      items.push({ type: "remark", kind: "damage", message, writer });
    }
    return items;
  }

  /** Whether it has given this record as part of a block that passed no filter. */
  hasGiven(writer: Writer, index: number): boolean {
    const progress = this.writers.get(writerKey(writer));
    if (!progress || index >= progress.next || index < progress.knownFrom) return false;
    return !progress.gaps.some(([from, to]) => from <= index && index < to);
  }

  private release(window: number): Sequenced[] {
    const { queue } = this;
    const items: Sequenced[] = [];
    while (queue.length) {
      const [head] = queue;
      if (head.type !== "block") {
        items.push(head);
        queue.shift();
        continue;
      }
      const block = this.isDue(head) ? head : this.earliestLike(head);
      if (!this.isDue(block) && queue.length <= window) break;
      queue.splice(queue.indexOf(block), 1);
      this.admit(block, items);
    }
    return items;
  }

  private isDue(block: Block): boolean {
    // A ring that is read while it is written can have a block, and also its warnings in the reserve.
    if (block.oldest && !block.reserved && !this.merged) return true;
    return block.first <= (this.writers.get(seriesKey(block))?.next ?? 0);
  }

  private earliestLike(block: Block): Block {
    let earliest = block;
    for (const other of this.queue) {
      if (other.type !== "block" || other.first >= earliest.first) continue;
      if (other.filter !== block.filter) continue;
      if (other.writer.run === block.writer.run && other.writer.process === block.writer.process)
        earliest = other;
    }
    return earliest;
  }

  private admit(block: Block, items: Sequenced[]): void {
    const key = seriesKey(block);
    const isNew = !this.writers.has(key);
    const progress = this.writers.get(key) ?? {
      writer: block.writer,
      next: 0,
      gaps: [],
      knownFrom: 0,
      firstSequence: undefined,
      promised: undefined,
    };
    // Reinserted, so that the first key is always that of the writer silent for longest.
    this.writers.delete(key);
    this.writers.set(key, progress);
    if (this.writers.size > MAX_WRITERS)
      this.writers.delete(this.writers.keys().next().value as string);
    const { name, thread } = progress.writer;
    if (name === block.writer.name && thread === block.writer.thread)
      block.writer = progress.writer;
    else progress.writer = block.writer;

    const { first } = block;
    const end = first + block.count;
    if (first < progress.next) {
      progress.gaps = progress.gaps.flatMap(([from, to]): WriterProgress["gaps"] => {
        if (first >= to || end <= from || first === end) return [[from, to]];
        items.push({ type: "unseen", block, from: Math.max(from, first), to: Math.min(to, end) });
        const sides: WriterProgress["gaps"] = [
          [from, first],
          [end, to],
        ];
        return sides.filter(([a, b]) => a < b);
      });
    } else if (first > progress.next) {
      const gap = { block, from: progress.next, isFirst: isNew };
      const said = gapRemark(gap, first - progress.next);
      this.gaps.set(said, gap);
      items.push(said);
      progress.gaps.push([progress.next, first]);
    }
    if (progress.gaps.length > MAX_GAPS) progress.knownFrom = progress.gaps.splice(0, 1)[0][1];

    const from = Math.max(first, progress.next);
    // Also if it is empty: a report needs the block with which a sink tells of its last drops.
    if (end > progress.next) items.push({ type: "unseen", block, from, to: end });
    // The reserve has sequence numbers of its own.
    if (!block.reserved) progress.firstSequence ??= block.sequence;
    if (end > progress.next || isNew)
      progress.promised = block.continued && !block.reserved ? (block.sequence + 1) | 0 : undefined;
    else if (end === progress.next && !block.continued) progress.promised = undefined;
    progress.next = Math.max(progress.next, end);
  }
}
