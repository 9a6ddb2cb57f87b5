import type { BlockDecoder } from "../decode/block-decoder.js";
import type { Feed } from "../input/node/feed.js";
import type { Feeds } from "../input/node/feeds.js";
import { interleaveBlocks } from "../input/node/interleave.js";
import type { Item, ItemStream } from "../model/block.js";
import type { Entry } from "../model/entries.js";

/** In milliseconds: how often files are looked at, and how long a late block is waited for. */
const POLL_TIME = 100;
const TICK_TIME = 250;
/** Chunks and items that a file may still give after a stop: enough for what was just appended. */
const GRACE = 64;
/** More files than this share the grace of that many, so that thousands cannot delay the stop. */
const MAX_GRACES = 4;

/** Lets the reading sleep until a feed has something, or it is time to look at the files. */
export class Bell {
  private hasRung = false;
  private wakeUp: (() => void) | undefined;

  readonly ring = (): void => {
    this.hasRung = true;
    this.wakeUp?.();
  };

  async wait(): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => {
      this.wakeUp = resolve;
      // Even then the event loop gets a turn, or a busy feed would keep signals out.
      if (this.hasRung) setImmediate(resolve);
      else timer = setTimeout(resolve, POLL_TIME);
    });
    clearTimeout(timer);
    this.hasRung = false;
  }
}

/** Moves items from the feeds through the decoder, until all have ended or the signal is aborted. */
export class Pump {
  /** Left in the middle. What they hold is not damage: the reader merely had enough. */
  private readonly abandoned = new Set<Feed>();

  constructor(
    private readonly feeds: Feeds,
    private readonly decoder: BlockDecoder,
    private readonly bell: Bell,
    private readonly signal: AbortSignal,
  ) {}

  /** What has come on `live` input is given at once. Otherwise a merge waits for each input. */
  async *run(live: boolean): AsyncIterable<Entry[]> {
    const { feeds, decoder } = this;
    yield* decoder.push(feeds.notices);
    if (live || feeds.count === 1) yield* this.runPromptly(live);
    else {
      const all = [...feeds.files.changed(true), ...feeds.openOthers()];
      yield* this.decode(all.map((feed) => this.toEnd(feed)));
    }
    const open: Feed[] = live ? [...feeds.files.open(), ...feeds.openOthers()] : [];
    yield* this.decode(open.flatMap((feed) => (!this.abandoned.has(feed) && feed.end?.()) || []));
    yield* decoder.end();
  }

  private async *runPromptly(live: boolean): AsyncIterable<Entry[]> {
    const { feeds, signal } = this;
    let ticked = performance.now();
    for (;;) {
      const due: Feed[] = [...feeds.files.changed(signal.aborted), ...feeds.openOthers()];
      const lasting = due.filter((feed) => !feed.isFleeting);
      const fleeting = due.filter((feed) => feed.isFleeting).map((feed) => feed.read());
      yield* this.decode(lasting.length ? [this.toStop(lasting), ...fleeting] : fleeting);
      if (signal.aborted || !feeds.areOpen) return;
      if (performance.now() - ticked >= TICK_TIME) {
        yield* this.decoder.tick(live);
        feeds.files.discover();
        ticked = performance.now();
      }
      await this.bell.wait();
    }
  }

  /** They are cut short together, so that none has a gap that another would have filled. */
  private async *toStop(feeds: Feed[]): ItemStream {
    let grace = GRACE * Math.min(feeds.length, MAX_GRACES);
    const isOver = (): boolean => this.signal.aborted && --grace < 0;
    function* cut(items: Iterable<Item>): Iterable<Item> {
      for (const item of items) {
        yield item;
        if (isOver()) return;
      }
    }
    for await (const items of merged(feeds.map((feed) => feed.read()))) {
      yield cut(items);
      if (!isOver()) continue;
      for (const feed of feeds) this.abandoned.add(feed);
      return;
    }
  }

  private async *toEnd(feed: Feed): ItemStream {
    yield* feed.read();
    while (!feed.done && !this.signal.aborted) {
      await this.bell.wait();
      yield* feed.read();
    }
  }

  private async *decode(inputs: ItemStream[]): AsyncIterable<Entry[]> {
    for await (const items of merged(inputs)) yield* this.decoder.push(items);
  }
}

function merged(inputs: ItemStream[]): ItemStream {
  return inputs.length === 1 ? inputs[0] : interleaveBlocks(inputs);
}
