import { NO_TIME } from "@mlog/format";
import { type Block, seriesKey, startTime, writerKey } from "../model/block.js";
import type { Entry, Remark } from "../model/entries.js";
import type { Sequenced } from "./sequencer.js";

/** How far, in blocks, one writer may trail another in a file and still be put in its place. */
const WINDOW = 1024;

/** What one writer, or one of its filters, has waiting. Its blocks are decoded only when their turn comes. */
interface Track {
  key: string;
  items: Sequenced[];
  entries: Entry[];
  at: number;
  /**
   * The time of its next entry. Ties go by `rank`, which one writer's tracks share, and then by
   * `index`.
   */
  time: number;
  rank: number;
  index: number;
  writer: string;
}

/** Interleaves writers by time. Each writer keeps its own order, even if its clock steps back. */
export class Timeline {
  private readonly tracks = new Map<string, Track>();
  /** A binary heap, with the earliest track first. */
  private readonly heap: Track[] = [];
  /** Items added, and those of them that have not been given in full. */
  private added = 0;
  private waiting = 0;
  private latestKey = "";
  private hasFilters = false;

  constructor(
    private readonly expand: (item: Sequenced) => Entry[],
    private readonly inputs: () => number,
    /** Finds the block after the gap that a remark is about. */
    private readonly blockAfter: (remark: Remark) => Block | undefined,
  ) {}

  add(item: Sequenced): void {
    const writer =
      item.type === "unseen" ? item.block.writer : item.type === "remark" ? item.writer : undefined;
    // Text and damage have no writer, and stay behind the block that came before them.
    let key = writer ? writerKey(writer) : this.latestKey;
    const own = key;
    const block =
      item.type === "unseen" ? item.block : item.type === "remark" && this.blockAfter(item);
    if (block) key = seriesKey(block);
    this.hasFilters ||= key !== own;
    this.latestKey = key;
    this.waiting++;
    const track = this.tracks.get(key);
    if (track) track.items.push(item);
    else {
      const time = item.type === "unseen" ? startTime(item.block) : NO_TIME;
      const sibling = this.hasFilters ? this.heap.find((other) => other.writer === own) : undefined;
      const rank = sibling?.rank ?? this.added;
      const track = { key, items: [item], entries: [], at: 0, time, rank, index: -1, writer: own };
      this.waitForGapsEnd(track);
      this.insert(track);
    }
    this.added++;
  }

  /** Batches of the entries that nothing still to come should precede, or else of `all`. */
  *take(all: boolean, batchSize: number): Iterable<Entry[]> {
    const keep = all ? 0 : WINDOW + this.inputs();
    while (this.waiting > keep) {
      const batch: Entry[] = [];
      while (this.waiting > keep && batch.length < batchSize) this.step(batch);
      yield batch;
    }
  }

  private step(batch: Entry[]): void {
    const { heap } = this;
    const track = heap[0];
    if (track.at < track.entries.length) batch.push(track.entries[track.at++]);
    else {
      track.entries = this.expand(track.items.shift() as Sequenced);
      track.at = 0;
    }
    const next = track.entries[track.at];
    track.index = next?.type === "record" ? next.index : -1;
    if (next?.type === "record") track.time = next.time ?? NO_TIME;
    else if (!next) {
      this.waiting--;
      const [item] = track.items;
      if (item?.type === "unseen") track.time = startTime(item.block);
      else if (item) this.waitForGapsEnd(track);
      else {
        this.tracks.delete(track.key);
        const last = heap.pop() as Track;
        if (last === track) return;
        heap[0] = last;
      }
    }
    this.sinkFirst();
  }

  /** A filtered input may have some of the records in a gap. So the remark waits until they are given. */
  private waitForGapsEnd(track: Track): void {
    const [item] = track.items;
    const block = this.hasFilters && item.type === "remark" && this.blockAfter(item);
    if (!block || block.filter !== undefined) return;
    track.time = startTime(block);
    track.index = block.first;
  }

  private insert(track: Track): void {
    const { heap } = this;
    this.tracks.set(track.key, track);
    let at = heap.length;
    for (; at > 0 && precedes(track, heap[(at - 1) >> 1]); at = (at - 1) >> 1)
      heap[at] = heap[(at - 1) >> 1];
    heap[at] = track;
  }

  private sinkFirst(): void {
    const { heap } = this;
    const track = heap[0];
    let at = 0;
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
      if (!precedes(heap[child], track)) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = track;
  }
}

function precedes(a: Track, b: Track): boolean {
  if (a.time !== b.time) return a.time < b.time;
  return a.rank === b.rank ? a.index < b.index : a.rank < b.rank;
}
