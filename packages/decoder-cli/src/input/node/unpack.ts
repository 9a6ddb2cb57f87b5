import type { ItemStream } from "../../model/block.js";
import { joinBytes, NO_BYTES } from "../bytes.js";
import { packingOf, SIGNATURE_SIZE } from "../packing.js";
import { hasMagic } from "../scanner.js";
import type { Decompressor } from "./decompressor.js";
import type { NamedReader } from "./input.js";

/** The most layers of compression. A file can be made that unpacks to itself. */
const MAX_DEPTH = 4;

/** The name of the compression or archive that these first bytes belong to, if any. */
export function packingName(start: Uint8Array, path: string): string | undefined {
  // Brotli has no signature. A download may have been unpacked, and have kept its name.
  const isBrotli = /\.br$/i.test(path) && !hasMagic(start, 0);
  return packingOf(start)?.name ?? (isBrotli ? "brotli" : undefined);
}

/** Stands before a reader, and undoes each compression that Node knows. The reader refuses others. */
export class Unpacker {
  /** The first bytes, until there are enough to tell. */
  private start: Uint8Array | undefined = NO_BYTES;
  private layer: { decompressor: Decompressor; inner: Unpacker } | undefined;

  constructor(
    readonly reader: NamedReader,
    private readonly path = "",
    private readonly depth = 0,
  ) {}

  async *push(chunk: Uint8Array): ItemStream {
    if (!this.start) return yield* this.pass(chunk);
    this.start = joinBytes(this.start, chunk);
    if (this.start.length >= SIGNATURE_SIZE) yield* this.open(this.start);
  }

  async *end(stopped = false): ItemStream {
    if (this.start) yield* this.open(this.start);
    const { layer, reader } = this;
    if (!layer || reader.hasRefused) return yield reader.end(stopped);
    const { decompressor, inner } = layer;
    for await (const bytes of decompressor.end()) yield* inner.push(bytes);
    const { name, error } = decompressor;
    if (error) yield reader.damage(`its ${name} data is damaged or cut short (${error.message})`);
    yield* inner.end(stopped || error !== undefined);
  }

  private async *open(start: Uint8Array): ItemStream {
    const { reader, path, depth } = this;
    this.start = undefined;
    const name = depth < MAX_DEPTH && packingName(start, path);
    const decompressor = name && (await import("./decompressor.js")).Decompressor.for(name);
    if (decompressor) {
      const inner = new Unpacker(reader, path.replace(/\.\w+$/, ""), depth + 1);
      this.layer = { decompressor, inner };
    }
    yield* this.pass(start);
  }

  private async *pass(chunk: Uint8Array): ItemStream {
    const { layer, reader } = this;
    if (!layer) return yield reader.push(chunk);
    for await (const bytes of layer.decompressor.push(chunk)) {
      if (reader.hasRefused) return;
      yield* layer.inner.push(bytes);
    }
  }
}
