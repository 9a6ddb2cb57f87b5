import { type Block, describeBlock, writerKey } from "../../model/block.js";
import { Catalog } from "../../model/catalog.js";
import { type Contents, checkSize } from "../contents.js";
import { Builder } from "./builder.js";
import type { Log } from "./log.js";
import { merge } from "./merge.js";

/** Everything that the page has been given. */
export interface Sources extends Contents {
  blocks: Uint8Array[];
}

/** Long work awaits this often, with the share that is done, so that the page stays alive. */
export type Pause = (done: number) => Promise<void> | undefined;

/**
 * Decodes all blocks. Those that overlap give each record once. What the command wrote has passed
 * its check of the size, so only a log with `added` files is checked here.
 */
export async function loadLog(sources: Sources, pause: Pause, added = false): Promise<Log> {
  const byWriter = new Map<string, Block[]>();
  for (const bytes of sources.blocks) {
    const block = describeBlock(bytes, 0);
    const key = writerKey(block.writer);
    if (!byWriter.get(key)?.push(block)) byWriter.set(key, [block]);
  }
  const builder = new Builder(new Catalog(sources.maps), sources.lines);
  let done = 0;
  for (const blocks of byWriter.values()) {
    for (const block of blocks.sort((a, b) => a.first - b.first || b.count - a.count)) {
      builder.add(block);
      if (added) checkSize(...builder.totals);
      const paused = pause(++done / sources.blocks.length);
      if (paused) await paused;
    }
  }
  const log = builder.finish();
  return { ...log, ...merge(log) };
}
