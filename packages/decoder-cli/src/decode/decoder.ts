import { Block as Format } from "@mlog/runtime/format";
import { plural } from "../render/plural.js";
import type { Block } from "./block.js";
import type { Catalog } from "./catalog.js";
import { type Entry, InputError, type PlainText, type Remark } from "./entries.js";
import { orderLiveBlocks } from "./live-blocks.js";
import { isUnknown, readRecords } from "./records.js";
import { type Broken, type Piece, Scanner } from "./scanner.js";
import { type Fresh, Sequencer } from "./sequencer.js";

/** Takes bytes and gives entries. It knows nothing of files or terminals, and runs in a browser. */
export class Decoder {
  private readonly scanner = new Scanner();
  private readonly sequencer = new Sequencer();
  private readonly live: Block[] = [];
  private size = 0;
  private blocks = 0;
  private records = 0;
  private unknown = 0;
  /** The run of bytes since the last valid block, and the first broken block in it. */
  private unread: { offset: number; size: number; broken?: Broken } | undefined;

  constructor(
    private readonly catalog: Catalog,
    private readonly onBlock?: (bytes: Uint8Array) => void,
  ) {}

  push(chunk: Uint8Array): Entry[] {
    this.size += chunk.length;
    return this.take(this.scanner.push(chunk));
  }

  /** Throws an `InputError` if the input held no block at all. */
  end(): Entry[] {
    const entries = this.take(this.scanner.end());
    if (this.blocks === 0) this.refuse();
    this.reportUnread(entries);
    for (const block of orderLiveBlocks(this.live))
      this.expand(this.sequencer.push(block), entries);
    this.expand(this.sequencer.end(), entries);
    if (this.unknown) entries.push(this.unknownRemark());
    return entries;
  }

  private take(pieces: Piece[]): Entry[] {
    const entries: Entry[] = [];
    for (const piece of pieces) {
      if (piece.type === "block") {
        this.blocks++;
        if (piece.live) this.live.push({ ...piece, bytes: piece.bytes.slice() });
        this.reportUnread(entries);
        if (!piece.live) this.expand(this.sequencer.push(piece), entries);
        continue;
      }
      this.unread ??= { offset: piece.offset, size: 0 };
      if (piece.type === "stray") this.unread.size += piece.bytes.length;
      else this.unread.broken ??= piece;
    }
    return entries;
  }

  private reportUnread(entries: Entry[]): void {
    const { unread } = this;
    this.unread = undefined;
    // Around a ring in memory, other bytes are to be expected.
    if (!unread || this.live.length) return;
    const cause = unread.broken ? describeBroken(unread.broken) : "they are no block";
    const message = `skipped ${plural(unread.size, "byte")} at byte ${unread.offset}: ${cause}`;
    this.expand(this.sequencer.push({ type: "remark", kind: "damage", message }), entries);
  }

  private expand(items: (Fresh | Remark | PlainText)[], entries: Entry[]): void {
    for (const item of items) {
      if (item.type !== "fresh") {
        entries.push(item);
        continue;
      }
      const { block, from, to } = item;
      this.onBlock?.(block.bytes);
      try {
        for (const record of readRecords(block, this.catalog)) {
          if (record.index < from || record.index >= to) continue;
          this.records++;
          if (isUnknown(record)) this.unknown++;
          entries.push(record);
        }
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
        const message = `lost ${plural(to - from, "record")} in the block at byte ${block.offset}: ${error.message}`;
        entries.push({
          type: "remark",
          kind: "lost",
          message,
          writer: block.writer,
          records: to - from,
        });
      }
    }
  }

  private refuse(): void {
    const broken = this.unread?.broken;
    if (this.size === 0) throw new InputError("it is empty");
    if (broken?.cause === "version") throw new InputError(describeBroken(broken));
    if (!broken) throw new InputError("it is no MLOG dump or stream: it holds no block");
  }

  private unknownRemark(): Remark {
    const names = this.catalog.maps.map(({ name }) => name).join(", ");
    const count = `${this.unknown} of ${plural(this.records, "record")}`;
    const message = names
      ? `${count} have an ID that is not in ${names}; the log was written by another build`
      : `${count} cannot be decoded without a map`;
    return { type: "remark", kind: "unknown", message, records: this.unknown };
  }
}

function describeBroken({ cause, version, offset }: Broken): string {
  if (cause === "cut") return `the block at byte ${offset} is truncated`;
  if (cause === "checksum") return `the block at byte ${offset} is damaged`;
  return `the block at byte ${offset} has format version ${version}, but this decoder reads up to version ${Format.Version}; upgrade mlog-decode`;
}
