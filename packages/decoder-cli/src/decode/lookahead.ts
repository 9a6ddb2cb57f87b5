// Where several maps could explain a log, the IDs that tell which one may come late in it.

import { createReader, readAll } from "@mlog/runtime/format";
import type { Block, Item } from "../model/block.js";
import type { Catalog } from "../model/catalog.js";
import { Outline } from "./outline.js";

/** A bound on memory, in bytes of blocks. Each item counts for some more. */
const MAX_HELD = 16 * 2 ** 20;
const ITEM_SIZE = 512;

interface Held {
  item: Item;
  size: number;
  isInDoubt(): boolean;
}

/** Shows the catalogue each block's IDs, and holds a block back while it is in doubt about one. */
export class Lookahead {
  private held: Held[] = [];
  private first = 0;
  private size = 0;

  constructor(private readonly catalog: Catalog) {}

  /** Gives the items that need wait no longer, in their order. */
  push(item: Item): Item[] {
    const isInDoubt = item.type === "block" ? learnFrom(item, this.catalog) : undefined;
    if (!isInDoubt && !this.size) return [item];
    const size = ITEM_SIZE + (item.type === "block" ? item.bytes.length : 0);
    this.held.push({ item, size, isInDoubt: isInDoubt ?? (() => false) });
    this.size += size;
    const items: Item[] = [];
    while (this.size && (this.size > MAX_HELD || !this.held[this.first].isInDoubt())) {
      const { item, size } = this.held[this.first++];
      items.push(item);
      this.size -= size;
    }
    if (this.first > this.held.length / 8) {
      this.held = this.held.slice(this.first);
      this.first = 0;
    }
    return items;
  }

  release(): Item[] {
    const items = this.held.splice(0).slice(this.first);
    this.first = this.size = 0;
    return items.map(({ item }) => item);
  }
}

/** If the block's IDs are clues, it returns a function that tells whether any is still in doubt. */
export function learnFrom(block: Block, catalog: Catalog): (() => boolean) | undefined {
  const sites = catalog.writerOf(block);
  if (!sites.wantsEvidence) return undefined;
  const ids = idsIn(block);
  for (const id of ids) sites.see(id);
  return () => ids.some((id) => sites.isInDoubt(id));
}

let outline: Outline | undefined;

function idsIn({ bytes }: Block): number[] {
  outline ??= new Outline();
  if (outline.read(bytes)) return [...outline.ids.subarray(0, outline.siteCount)];
  try {
    return readAll(createReader(bytes)).map(({ id }) => id);
  } catch {
    // The block is reported when its turn comes.
    return [];
  }
}
