import { describeBlock, seriesKey } from "../model/block.js";

/**
 * Keeps one copy of each block. A followed ring gives a block again each time that it grows, and a
 * block of the reserve comes once for each of its parts.
 */
export class BlockSet {
  private readonly blocks = new Map<string, Uint8Array>();

  add(bytes: Uint8Array): void {
    const block = describeBlock(bytes, 0);
    // An empty block tells what became of the records before it, which the next one may not.
    const key = `${seriesKey(block)} ${block.first} ${block.reserved} ${block.count === 0}`;
    if (bytes.length > (this.blocks.get(key)?.length ?? 0)) this.blocks.set(key, bytes);
  }

  all(): Uint8Array[] {
    return [...this.blocks.values()];
  }
}
