import type { Gunzip } from "node:zlib";
import type { Item } from "../../model/block.js";
import { joinBytes, NO_BYTES } from "../bytes.js";
import { isGzip } from "../mangling.js";
import type { NamedReader } from "./feed.js";

/** Gzip expands a thousandfold at most, so this bounds what waits in memory. */
const SLICE = 8192;

/** Stands before a reader, and decompresses its bytes if they start like gzip. */
export class Unpacker {
  /** The first bytes, until there are enough to tell. */
  private start: Uint8Array | undefined = NO_BYTES;
  private gunzip: Gunzip | undefined;
  private closed: Promise<void> | undefined;
  private readonly output: Uint8Array[] = [];
  private error: Error | undefined;

  constructor(readonly reader: NamedReader) {}

  async *push(chunk: Uint8Array): AsyncIterable<Iterable<Item>> {
    let bytes = chunk;
    if (this.start) {
      bytes = this.start = joinBytes(this.start, chunk);
      if (bytes.length < 3) return;
      this.start = undefined;
      if (isGzip(bytes)) await this.open();
    }
    const { gunzip } = this;
    if (!gunzip) yield this.reader.push(bytes);
    for (let at = 0; gunzip && !gunzip.destroyed && at < bytes.length; at += SLICE) {
      // After an error, the callback is never called.
      await new Promise((resolve) => {
        gunzip.once("close", resolve).write(bytes.subarray(at, at + SLICE), () => {
          gunzip.off("close", resolve);
          resolve(undefined);
        });
      });
      yield* this.drain();
    }
  }

  async *end(stopped = false): AsyncIterable<Iterable<Item>> {
    if (this.start) yield this.reader.push(this.start);
    this.gunzip?.end();
    await this.closed;
    yield* this.drain();
    const { error, reader } = this;
    if (error) yield reader.damage(`its gzip data is damaged or cut short (${error.message})`);
    yield reader.end(stopped || error !== undefined);
  }

  private async open(): Promise<void> {
    const gunzip = (await import("node:zlib")).createGunzip();
    gunzip.on("data", (bytes) => this.output.push(bytes));
    gunzip.on("error", (error) => {
      this.error = error;
    });
    this.gunzip = gunzip;
    this.closed = new Promise((resolve) => gunzip.on("close", resolve));
  }

  private *drain(): Iterable<Iterable<Item>> {
    for (const bytes of this.output.splice(0)) yield this.reader.push(bytes);
  }
}
