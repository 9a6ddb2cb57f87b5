import {
  type Block,
  type Item,
  type ItemStream,
  partsOf,
  seriesKey,
  startTime,
} from "../../model/block.js";
import { Heap } from "./heap.js";

const BATCH_SIZE = 64;

interface Cursor {
  chunks: AsyncIterator<Iterable<Item>>;
  items: Iterator<Item>;
  /** The input's place among the others, which decides between equal times. */
  rank: number;
}

/** One input, and the next block that it has. */
interface Lane extends Cursor {
  head: Block;
  time: number;
  key: string;
}

/** Interleaves the inputs' blocks by the time of their first record. */
export async function* interleaveBlocks(inputs: ItemStream[]): ItemStream {
  const lanes = new Lanes();
  const batch: Item[] = [];

  /** Finds the input's next block. Remarks and text on the way go straight on. */
  async function* advance({ chunks, items: from, rank }: Cursor): ItemStream {
    for (let items = from; ; ) {
      const next = items.next();
      if (next.done) {
        const chunk = await chunks.next();
        if (chunk.done) return;
        items = inParts(chunk.value);
        // Even if it is empty, so that a long search for blocks can be stopped.
        yield batch.splice(0);
      } else if (next.value.type === "block") {
        const head = next.value;
        return lanes.add({
          chunks,
          items,
          rank,
          head,
          time: startTime(head),
          key: seriesKey(head),
        });
      } else batch.push(next.value);
      if (batch.length >= BATCH_SIZE) yield batch.splice(0);
    }
  }

  for (const [rank, input] of inputs.entries())
    yield* advance({ chunks: input[Symbol.asyncIterator](), items: [].values(), rank });
  for (let lane = lanes.take(); lane; lane = lanes.take()) {
    batch.push(lane.head);
    if (batch.length >= BATCH_SIZE) yield batch.splice(0);
    yield* advance(lane);
  }
  yield batch;
}

/** Splits blocks of the reserve, so that another input can bring the records between their parts. */
function* inParts(items: Iterable<Item>): Iterator<Item> {
  for (const item of items) yield* item.type === "block" ? partsOf(item) : [item];
}

/** Time chooses the writer. One writer's blocks go by their numbers, which hold without a clock too. */
class Lanes {
  private readonly byTime = new Heap(isEarlier);
  private readonly bySeries = new Map<string, Heap<Lane>>();

  add(lane: Lane): void {
    const series = this.bySeries.get(lane.key) ?? new Heap(hasLowerNumber);
    this.bySeries.set(lane.key, series);
    series.add(lane);
    this.byTime.add(lane);
  }

  take(): Lane | undefined {
    const earliest = this.byTime.first;
    const series = earliest && this.bySeries.get(earliest.key);
    const lane = series?.first;
    if (!lane) return undefined;
    this.byTime.delete(lane);
    series.delete(lane);
    if (!series.first) this.bySeries.delete(lane.key);
    return lane;
  }
}

function isEarlier(a: Lane, b: Lane): boolean {
  return a.time === b.time ? a.rank < b.rank : a.time < b.time;
}

function hasLowerNumber(a: Lane, b: Lane): boolean {
  return a.head.first === b.head.first ? isEarlier(a, b) : a.head.first < b.head.first;
}
