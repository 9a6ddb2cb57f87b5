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
  /** Left in the middle. What they hold is no damage: the reader merely had enough. */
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
    if (live || feeds.open().length === 1) yield* this.runPromptly(live);
    else yield* this.decode(feeds.open().map((feed) => this.toEnd(feed)));
    const stopped = live ? feeds.open().filter((feed) => !this.abandoned.has(feed)) : [];
    yield* this.decode(stopped.flatMap((feed) => feed.end?.() ?? []));
    yield* decoder.end();
  }

  private async *runPromptly(live: boolean): AsyncIterable<Entry[]> {
    const { feeds, signal } = this;
    let ticked = performance.now();
    for (;;) {
      yield* this.decode(
        feeds.open().map((feed) => (feed.isFleeting ? feed.read() : this.toStop(feed))),
      );
      if (signal.aborted || !feeds.areOpen) return;
      if (performance.now() - ticked >= TICK_TIME) {
        yield* this.decoder.tick(live);
        feeds.discover();
        ticked = performance.now();
      }
      await this.bell.wait();
    }
  }

  private async *toStop(feed: Feed): ItemStream {
    let grace = GRACE;
    const isOver = (): boolean => this.signal.aborted && --grace < 0;
    function* cut(items: Iterable<Item>): Iterable<Item> {
      for (const item of items) {
        yield item;
        if (isOver()) return;
      }
    }
    for await (const items of feed.read()) {
      yield cut(items);
      if (isOver()) return void this.abandoned.add(feed);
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
    for await (const items of inputs.length === 1 ? inputs[0] : interleaveBlocks(inputs))
      yield* this.decoder.push(items);
  }
}
