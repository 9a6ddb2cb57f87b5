// Chooses which input to read next, by the rule that will merge the records. So they arrive nearly in
// order, and few have to wait.

import {
  type Block,
  type Item,
  type ItemStream,
  partsOf,
  seriesKey,
  startTime,
} from "../model/block.js";
import { type Cursor, MergeQueue } from "./merge-queue.js";

const BATCH_SIZE = 64;

/** An input, as far as it has been read. */
interface Reading {
  chunks: AsyncIterator<Iterable<Item>>;
  items: Iterator<Item>;
  /** Its place among the inputs. */
  rank: number;
}

interface InputCursor extends Cursor, Reading {
  block: Block;
}

export async function* interleaveBlocks(inputs: ItemStream[]): ItemStream {
  const queue = new MergeQueue<InputCursor>();
  const batch: Item[] = [];

  /** Finds the input's next block. Remarks and text on the way go straight on. */
  async function* advance({ chunks, items: from, rank }: Reading): ItemStream {
    for (let items = from; ; ) {
      const next = items.next();
      if (next.done) {
        const chunk = await chunks.next();
        if (chunk.done) return;
        items = inParts(chunk.value);
        // Even if it is empty, so that a long search for blocks can be stopped.
        yield batch.splice(0);
      } else if (next.value.type === "block") {
        return queue.add(cursorAt(next.value, { chunks, items, rank }));
      } else batch.push(next.value);
      if (batch.length >= BATCH_SIZE) yield batch.splice(0);
    }
  }

  for (const [rank, input] of inputs.entries())
    yield* advance({ chunks: input[Symbol.asyncIterator](), items: [].values(), rank });
  for (let cursor = queue.first; cursor; cursor = queue.first) {
    queue.removeFirst();
    batch.push(cursor.block);
    if (batch.length >= BATCH_SIZE) yield batch.splice(0);
    yield* advance(cursor);
  }
  yield batch;
}

/** A header counts only the records of its own series, so each series stands for a writer here. */
function cursorAt(block: Block, { chunks, items, rank }: Reading): InputCursor {
  const [writer, time] = [seriesKey(block), startTime(block)];
  return { slot: 0, writer, number: block.first, time, turn: rank, rank, chunks, items, block };
}

/** Splits blocks of the reserve, so that another input can bring the records between their parts. */
function* inParts(items: Iterable<Item>): Iterator<Item> {
  for (const item of items) yield* item.type === "block" ? partsOf(item) : [item];
}
