import { closeSync, fstatSync, openSync, read, readSync, type Stats } from "node:fs";
import { promisify } from "node:util";
import { Header } from "@mlog/runtime/format";
import type { Item } from "../../model/block.js";
import { NO_BYTES } from "../bytes.js";
import { type FeedContext, NamedReader, named } from "./feed.js";
import { RingFile } from "./ring-file.js";
import { Unpacker } from "./unpack.js";

const CHUNK = 131072;
const readAsync = promisify(read);

/** A regular file, and how far it has been read. */
export class OpenFile {
  readonly inode: number;
  private readonly fd: number;
  private readonly unpacker: Unpacker;
  private ring: RingFile | undefined;
  private position = 0;
  /** Its first bytes, by which a file shows that it was written anew. */
  private start = NO_BYTES;

  constructor(
    private readonly path: string,
    private readonly context: FeedContext,
    optional: boolean,
  ) {
    this.fd = openSync(path, "r");
    this.inode = fstatSync(this.fd).ino;
    this.unpacker = new Unpacker(new NamedReader(path, context, { reread: this.reread, optional }));
  }

  /** Up to its present end. */
  async *read(): AsyncIterable<Iterable<Item>> {
    const { context } = this;
    const { size } = fstatSync(this.fd);
    if (this.position === 0) {
      this.start = this.reread(0, Header.Name);
      this.ring = RingFile.open(this.reread, size);
    }
    if (this.ring) {
      context.progress.done += size - this.position;
      this.position = size;
      yield this.readRing(this.ring);
      return;
    }
    if (this.position >= size) yield this.unpacker.reader.rest();
    const buffer = new Uint8Array(Math.min(CHUNK, Math.max(0, size - this.position)));
    while (this.position < size) {
      const { bytesRead } = await readAsync(this.fd, buffer, 0, buffer.length, this.position);
      if (bytesRead === 0) break;
      this.position += bytesRead;
      context.progress.done += bytesRead;
      yield* this.unpacker.push(buffer.subarray(0, bytesRead));
    }
  }

  /** Whether the file that now has these `stats` is this one, changed at most by growing. */
  isContinuedBy({ ino, size }: Stats): boolean {
    if (ino !== this.inode || size < this.position) return false;
    if (this.ring) return size === this.position;
    return Buffer.compare(this.start, this.reread(0, this.start.length)) === 0;
  }

  /** Gives what it still held, and closes it. */
  async *end(): AsyncIterable<Iterable<Item>> {
    try {
      if (!this.ring) yield* this.unpacker.end(this.context.follow && this.position === 0);
    } finally {
      closeSync(this.fd);
    }
  }

  /** Leaves it in the middle. The descriptor goes with the process. */
  stop(): Iterable<Item> {
    return this.unpacker.reader.end(true);
  }

  private *readRing(ring: RingFile): Iterable<Item> {
    for (const item of ring.read()) yield this.context.several ? named(item, this.path) : item;
  }

  private readonly reread = (offset: number, length: number): Uint8Array => {
    const bytes = new Uint8Array(length);
    return bytes.subarray(0, readSync(this.fd, bytes, 0, length, offset));
  };
}
