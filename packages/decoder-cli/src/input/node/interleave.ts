import {
  type Block,
  type Item,
  type ItemStream,
  partsOf,
  seriesKey,
  startTime,
} from "../../model/block.js";

const BATCH_SIZE = 64;

/** One input, and the next block that it has. */
interface Lane {
  chunks: AsyncIterator<Iterable<Item>>;
  items: Iterator<Item>;
  head: Block;
  time: number;
  key: string;
}

/** Interleaves the inputs' blocks by the time of their first record. */
export async function* interleaveBlocks(inputs: ItemStream[]): ItemStream {
  const lanes: Lane[] = [];
  const batch: Item[] = [];

  /** Finds the lane's next block. Remarks and text on the way go straight on. */
  async function* advance(chunks: Lane["chunks"], from: Lane["items"], at: number): ItemStream {
    for (let items = from; ; ) {
      const next = items.next();
      if (next.done) {
        const chunk = await chunks.next();
        if (chunk.done) return void lanes.splice(at, 1);
        items = inParts(chunk.value);
      } else if (next.value.type === "block") {
        const head = next.value;
        lanes[at] = { chunks, items, head, time: startTime(head), key: seriesKey(head) };
        return;
      } else batch.push(next.value);
      if (batch.length >= BATCH_SIZE) yield batch.splice(0);
    }
  }

  for (const input of inputs)
    yield* advance(input[Symbol.asyncIterator](), [].values(), lanes.length);
  while (lanes.length) {
    const at = earliest(lanes);
    const { chunks, items, head } = lanes[at];
    batch.push(head);
    if (batch.length >= BATCH_SIZE) yield batch.splice(0);
    yield* advance(chunks, items, at);
  }
  yield batch;
}

/** So that another input can bring the records that a block of the reserve lacks, each in its turn. */
function* inParts(items: Iterable<Item>): Iterator<Item> {
  for (const item of items) yield* item.type === "block" ? partsOf(item) : [item];
}

/** One writer's blocks go by their numbers, which hold without a clock too. */
function earliest(lanes: Lane[]): number {
  let best = 0;
  for (let at = 1; at < lanes.length; at++) if (lanes[at].time < lanes[best].time) best = at;
  for (let at = 0; at < lanes.length; at++) {
    const { key, head } = lanes[at];
    if (key === lanes[best].key && head.first < lanes[best].head.first) best = at;
  }
  return best;
}
