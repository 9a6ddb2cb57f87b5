import { type BigIntStats, fstatSync, readSync } from "node:fs";
import { setImmediate as nextTurn } from "node:timers/promises";
import { Header } from "@mlog/format";
import { isSameFile, statOf } from "@mlog/runtime/identity";
import type { Item } from "../../model/block.js";
import { remark } from "../../model/entries.js";
import { allocate, giveAway, NO_BYTES } from "../bytes.js";
import { TAR_HEADER } from "../packing.js";
import { type InputContext, NamedReader, named } from "./input.js";
import { RingFile } from "./ring-file.js";
import type { SharedFiles } from "./shared-files.js";
import { isMissing } from "./system-error.js";
import { packingName, Unpacker } from "./unpack.js";

/** In milliseconds: how long files are read before timers, signals and sockets get a turn. */
const TURN_TIME = 10;
let lastTurn = 0;

/** The file had to be closed to make room for others, and its path now leads elsewhere. */
class GoneError extends Error {}

/** A regular file, and how far it has been read. */
export class OpenFile {
  /** Its state when it was opened. */
  readonly stats: BigIntStats;
  /** When it last had something new. */
  heard = 0;
  private unpacker: Unpacker | undefined;
  private ring: RingFile | undefined;
  private position = 0;
  private size = 0;
  /** Its first bytes, by which a file shows that it was written again. */
  private start = NO_BYTES;

  constructor(
    private readonly path: string,
    private readonly context: InputContext,
    private readonly shared: SharedFiles,
    private readonly optional: boolean,
  ) {
    this.stats = statOf(shared.descriptors.open(this, path));
  }

  /** A mapped ring changes without a trace in its size or its times. */
  get isRing(): boolean {
    return this.ring !== undefined;
  }

  /** Reads up to the file's present end. */
  async *read(): AsyncIterable<Iterable<Item>> {
    try {
      this.size = fstatSync(this.fd).size;
      const unpacker = this.position && this.unpacker ? this.unpacker : this.begin();
      if (this.ring) yield this.readRing(this.ring);
      else yield* this.readBytes(unpacker);
    } catch (error) {
      if (!(error instanceof GoneError)) throw error;
      if (this.position < this.size) yield [this.goneRemark()];
      this.size = this.position;
    }
  }

  /** Whether the file that now has these `stats` is this one, changed at most by growing. */
  isContinuedBy(stats: BigIntStats): boolean {
    const size = Number(stats.size);
    if (!isSameFile(stats, this.stats) || size < this.position) return false;
    return this.ring ? size === this.position : this.hasSameStart();
  }

  /** Gives what it still held, and closes it. */
  async *end(): AsyncIterable<Iterable<Item>> {
    try {
      if (this.unpacker && !this.ring)
        yield* this.unpacker.end(this.context.follow && this.position === 0);
    } finally {
      this.shared.descriptors.close(this);
    }
  }

  /** Leaves it in the middle. The descriptor goes with the process. */
  stop(): Iterable<Item> {
    return this.unpacker?.reader.end(true) ?? [];
  }

  private get fd(): number {
    return this.shared.descriptors.get(this) ?? this.reopen();
  }

  private reopen(): number {
    const { descriptors } = this.shared;
    try {
      const fd = descriptors.open(this, this.path);
      // A new file may get the number of a deleted one.
      if (isSameFile(statOf(fd), this.stats) && (this.ring || this.hasSameStart())) return fd;
      descriptors.close(this);
    } catch (error) {
      if (!isMissing(error)) throw error;
    }
    throw new GoneError();
  }

  private hasSameStart(): boolean {
    return Buffer.compare(this.start, this.reread(0, this.start.length)) === 0;
  }

  /** Chooses how to read it, by its first bytes. */
  private begin(): Unpacker {
    const { path, context, optional } = this;
    const start = this.reread(0, TAR_HEADER);
    this.start = start.slice(0, Header.Name);
    // Places in what a file unpacks to are not places in the file.
    const reread = packingName(start, path) ? undefined : this.reread;
    this.ring = reread && RingFile.open(reread, this.size);
    this.unpacker = new Unpacker(new NamedReader(path, context, { reread, optional }), path);
    return this.unpacker;
  }

  private async *readBytes(unpacker: Unpacker): AsyncIterable<Iterable<Item>> {
    const { size } = this;
    if (this.position >= size) return yield unpacker.reader.rest();
    while (this.position < size && !unpacker.reader.hasRefused) {
      if (performance.now() - lastTurn > TURN_TIME) {
        await nextTurn();
        lastTurn = performance.now();
      }
      const buffer = allocate(Math.min(this.shared.chunkSize, size - this.position));
      // Waiting for another thread to read would take longer than the reading.
      const bytesRead = readSync(this.fd, buffer, 0, buffer.length, this.position);
      if (bytesRead === 0) break;
      this.advance(bytesRead);
      yield* unpacker.push(giveAway(buffer.subarray(0, bytesRead)));
      this.heard = performance.now();
    }
    if (unpacker.reader.hasRefused) this.advance(Math.max(0, size - this.position));
  }

  private *readRing(ring: RingFile): Iterable<Item> {
    this.advance(this.size - this.position);
    for (const item of ring.read()) {
      yield this.context.several ? named(item, this.path) : item;
      this.heard = performance.now();
    }
  }

  private advance(bytes: number): void {
    this.position += bytes;
    this.context.progress.done += bytes;
  }

  private goneRemark(): Item {
    const message = `it was moved, replaced or deleted while it was read, so what followed byte ${this.position} is missing`;
    return named(remark("damage", message), this.path);
  }

  /** A file that has gone reads as one that has been emptied. */
  private readonly reread = (offset: number, length: number): Uint8Array => {
    const bytes = new Uint8Array(length);
    try {
      return bytes.subarray(0, readSync(this.fd, bytes, 0, length, offset));
    } catch (error) {
      if (error instanceof GoneError) return NO_BYTES;
      throw error;
    }
  };
}
