import { plainRecord } from "@mlog/format/render";
import { InputReader } from "../input/input-reader.js";
import type { Catalog } from "../model/catalog.js";
import type { Entry } from "../model/entries.js";
import { BlockDecoder, type OnBlock } from "./block-decoder.js";

/** Takes bytes and gives entries. It knows nothing of files or terminals, and runs in a browser. */
export class Decoder {
  private readonly reader = new InputReader();
  private readonly blocks: BlockDecoder;

  constructor(catalog: Catalog, onBlock?: OnBlock) {
    this.blocks = new BlockDecoder(catalog, onBlock);
  }

  /** Throws an `InputError` if the input starts like a compressed file or an archive. */
  push(chunk: Uint8Array): Entry[] {
    return join(this.blocks.push(this.reader.push(chunk)));
  }

  /** Throws an `InputError` if the input held no block at all. */
  end(): Entry[] {
    return join(this.blocks.push(this.reader.end())).concat(join(this.blocks.end()));
  }
}

function join(batches: Iterable<Entry[]>): Entry[] {
  const entries: Entry[] = [];
  for (const batch of batches)
    for (const entry of batch) entries.push(entry.type === "record" ? plainRecord(entry) : entry);
  return entries;
}
