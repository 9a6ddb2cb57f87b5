import { type Block, type Item, seriesKey, writerKey } from "../model/block.js";
import type { PlainText, Remark, Writer } from "../model/entries.js";
import { type Gap, gapRemark, lateGapRemark } from "./gap.js";
import { Waiting } from "./waiting.js";

/** The records of a block that have not been given yet: those numbered from `from` up to `to`. */
export interface UnseenRecords {
  type: "unseen";
  block: Block;
  from: number;
  to: number;
}

type RemarkOrText = Remark | PlainText;
export type Sequenced = UnseenRecords | RemarkOrText;

/**
 * A block counts as lost once this many later items have come, with none of its series out of
 * order.
 */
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
  /** The gaps below this number are reported at the end, since the input runs backwards. */
  unsaid: number;
  firstSequence: number | undefined;
  /** The sequence number that a dump has promised, if it has not come. */
  promised: number | undefined;
}

/** Puts each writer's blocks in order, drops what was seen before, and says what is missing. */
export class Sequencer {
  /** What each remark on a gap is about. */
  readonly gaps = new WeakMap<Remark, Gap>();
  private readonly queue = new Waiting();
  private readonly writers = new Map<string, WriterProgress>();
  private latestKey = "";
  /** How many items had come at the last tick. */
  private ticked = 0;
  /** By input: its latest block, if that is from the reserve of a dump, which never ends there. */
  private readonly unfinished = new Map<string | undefined, Block>();

  /** Where inputs are `merged`, another may still bring what one says was overwritten. */
  constructor(private readonly merged = false) {}

  /** Remarks and text travel along, so that they keep their place among the blocks. */
  push(item: Item): Sequenced[] {
    const { queue } = this;
    if (item.type === "block" && item.reserved && item.continued)
      this.unfinished.set(item.input, item);
    else if (item.type === "block") this.unfinished.delete(item.input);
    if (item.type === "remark" && item.isLate) {
      // Blocks that wait for a missing one are likely to follow the damage.
      const { isLate: _, ...said } = item;
      return [said];
    }
    if (!queue.head && item.type !== "block") return [item];
    if (!queue.head && item.type === "block" && this.isDue(item, false)) {
      const items: Sequenced[] = [];
      this.admit(item, items, false);
      return items;
    }
    queue.add(item);
    return this.release(() => !queue.isBackwards && queue.count - queue.lastDisorder > WINDOW);
  }

  /** Stops waiting for blocks that were late at the last call already. */
  tick(): Sequenced[] {
    const { queue, ticked } = this;
    this.ticked = queue.count;
    return this.release(() => queue.lastProgress < ticked);
  }

  end(): Sequenced[] {
    const items = this.release(() => true, true);
    for (const { writer, gaps, unsaid } of this.writers.values())
      for (const [from, to] of gaps) if (to <= unsaid) items.push(lateGapRemark(writer, from, to));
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

  /** `isLate` tells whether the head of the queue has waited long enough. */
  private release(isLate: () => boolean, isEnd = false): Sequenced[] {
    const { queue } = this;
    const items: Sequenced[] = [];
    for (let head = queue.head; head; head = queue.head) {
      if (head.type !== "block") {
        items.push(head);
        queue.take(head);
        continue;
      }
      const { isBackwards } = queue;
      const block = this.isDue(head, isBackwards) ? head : (queue.earliest() as Block);
      if (!this.isDue(block, isBackwards) && !queue.isFull && !isLate()) break;
      queue.take(block);
      this.admit(block, items, isBackwards && !isEnd);
    }
    return items;
  }

  private isDue(block: Block, isBackwards: boolean): boolean {
    // A ring that is read while it is written can have a block, and also its warnings in the reserve.
    if (block.oldest && !block.reserved && !this.merged && !isBackwards) return true;
    return block.first <= (this.writers.get(seriesKey(block))?.next ?? 0);
  }

  /** If `isEarly`, the blocks before this one are likely to come still. */
  private admit(block: Block, items: Sequenced[], isEarly: boolean): void {
    const key = seriesKey(block);
    const isNew = !this.writers.has(key);
    const progress = this.writers.get(key) ?? {
      writer: block.writer,
      next: 0,
      gaps: [],
      knownFrom: 0,
      unsaid: 0,
      firstSequence: undefined,
      promised: undefined,
    };
    // Reinserted, so that the first key is always that of the writer silent for longest.
    if (key !== this.latestKey) {
      this.writers.delete(key);
      this.writers.set(key, progress);
      this.latestKey = key;
    }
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
    } else if (first > progress.next && isEarly && (isNew || progress.unsaid)) {
      progress.unsaid = first;
      progress.gaps.push([progress.next, first]);
    } else if (first > progress.next) {
      const gap = { block, from: progress.next, isFirst: isNew };
      const said = gapRemark(gap, first - progress.next);
      this.gaps.set(said, gap);
      items.push(said);
      progress.gaps.push([progress.next, first]);
    }
    if (progress.gaps.length > MAX_GAPS) {
      // Backwards, it is the first gap that is still being filled.
      const [[from, to]] = progress.gaps.splice(progress.unsaid ? 1 : 0, 1);
      if (to <= progress.unsaid) items.push(lateGapRemark(progress.writer, from, to));
      progress.knownFrom = Math.max(progress.knownFrom, to);
    }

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
