import { type Block, describeBlock, writerKey } from "../../model/block.js";
import { Catalog } from "../../model/catalog.js";
import { frameRewriter } from "../../stacks/rewrite.js";
import { replaying } from "../../stacks/traced-stacks.js";
import { type Contents, checkSize } from "../contents.js";
import { Builder } from "./builder.js";
import type { Log } from "./log.js";
import { merge } from "./merge.js";
import { piecesOf } from "./pieces.js";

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
  const catalog = new Catalog(sources.maps);
  catalog.remarksOn.releases = true;
  const byWriter = new Map<string, Block[]>();
  for (const bytes of sources.blocks) {
    const block = describeBlock(bytes, 0);
    const key = writerKey(block.writer);
    if (!byWriter.get(key)?.push(block)) byWriter.set(key, [block]);
  }
  const rewrite = sources.stacks && frameRewriter(replaying(sources.stacks));
  const builder = new Builder(catalog, sources.lines, rewrite);
  let done = 0;
  let previous: Block[] | undefined;
  for (const blocks of byWriter.values()) {
    builder.startWriter(blocks[0], previous !== undefined && isRestart(previous, blocks));
    previous = blocks;
    for (const piece of piecesOf(blocks)) {
      builder.add(piece);
      if (added) checkSize(...builder.totals);
      if ("block" in piece) done++;
      const paused = pause(done / sources.blocks.length);
      if (paused) await paused;
    }
  }
  const log = builder.finish();
  if (added) checkSize(...builder.totals);
  return { ...log, ...merge(log) };
}

/** Whether one writer's blocks go on in the ring of another's. */
function isRestart(before: readonly Block[], after: readonly Block[]): boolean {
  const last = ringBlocks(before).at(-1);
  // Only a later run can have pushed all of a writer's blocks out of the ring.
  if (!last) return before.some(({ reserved }) => reserved);
  return ringBlocks(after)[0]?.sequence === ((last.sequence + 1) | 0);
}

/** The reserve and the filters have sequence numbers of their own. */
function ringBlocks(blocks: readonly Block[]): Block[] {
  return blocks
    .filter(({ reserved, filter }) => !reserved && filter === undefined)
    .sort((a, b) => a.first - b.first);
}
