// The C library MLOG's packets. They become blocks, so that all later steps have one format.

import { BlockFormat, Header, LEVELS, Op, sealedBlock, viewOf } from "@mlog/format";
import { plural } from "@mlog/format/render";
import { describeBlock, type Item } from "../../model/block.js";
import { remark } from "../../model/entries.js";
import { fromBinaryString, joinBytes, NO_BYTES } from "../bytes.js";

/** Set in an address when a value follows it. */
export const HAS_VALUE = 0x4000_0000;

const MAGIC = fromBinaryString("MLOG1:");
const RECORDS_PER_BLOCK = 1024;

export interface CSender {
  name: string;
  /** Tells it from other senders, since the packets do not. */
  serial: number;
  /** The packets have no time, but one that is received live can have that of its arrival. */
  clock?: () => number;
}

/** A record's ID is its first word as it was sent. */
type CRecord = [id: number, value?: number];

export function isCPacket(start: Uint8Array): boolean {
  return matchedAt(start, 0) === MAGIC.length;
}

/** Reads packets that follow each other. Having no length, each ends where the next starts. */
export class PacketReader {
  readonly found = true;
  private held = NO_BYTES;
  private offset = 0;
  private count = 0;
  private readonly records: CRecord[] = [];

  constructor(
    private readonly emit: (item: Item) => void,
    private readonly sender: CSender = { name: "C", serial: 1 },
  ) {}

  push(chunk: Uint8Array): void {
    this.read(joinBytes(this.held, chunk), false);
  }

  idle(): void {
    this.read(this.held, true);
  }

  end(): Item[] {
    this.idle();
    this.reportCut(0, this.held.length);
    return [];
  }

  /** Unless the sender has `paused`, bytes that may be the start of the next packet wait. */
  private read(bytes: Uint8Array, paused: boolean): void {
    const view = viewOf(bytes);
    let at = 0;
    while (at + 4 <= bytes.length) {
      const id = view.getUint32(at);
      const size = id & HAS_VALUE ? 8 : 4;
      const magic = findMagic(bytes, at, at + size);
      if (magic >= 0 && magic + MAGIC.length <= bytes.length) {
        this.reportCut(at, magic);
        at = magic + MAGIC.length;
        continue;
      }
      if (at + size > bytes.length || (magic >= 0 && !paused)) break;
      this.records.push(size === 8 ? [id, view.getUint32(at + 4)] : [id]);
      if (this.records.length === RECORDS_PER_BLOCK) this.emitBlock();
      at += size;
    }
    this.emitBlock();
    this.held = bytes.slice(at);
    this.offset += at;
  }

  private reportCut(from: number, to: number): void {
    if (to === from) return;
    this.emitBlock();
    const skipped = `${plural(to - from, "byte")} at byte ${this.offset + from}`;
    this.emit(remark("damage", `skipped ${skipped}: the packet is truncated`));
  }

  private emitBlock(): void {
    const records = this.records.splice(0);
    if (!records.length) return;
    const tokens = tokensOf(records, this.sender.clock?.());
    const block = sealedBlock(headerOf(this.sender), this.count, records.length, tokens);
    this.emit(describeBlock(block, this.offset));
    this.count += records.length;
  }
}

/** How many of the magic number's bytes stand at `at`. */
function matchedAt(bytes: Uint8Array, at: number): number {
  let count = 0;
  while (count < MAGIC.length && bytes[at + count] === MAGIC[count]) count++;
  return count;
}

/** Where the magic number starts in this range, or as much of it as the bytes have room for. */
function findMagic(bytes: Uint8Array, from: number, to: number): number {
  for (let at = from; at < to && at < bytes.length; at++)
    if (matchedAt(bytes, at) === Math.min(MAGIC.length, bytes.length - at)) return at;
  return -1;
}

function headerOf({ name, serial }: CSender): Uint8Array {
  const nameBytes = new TextEncoder().encode(name).subarray(0, BlockFormat.MaxNameSize);
  const header = new Uint8Array(Header.Name + nameBytes.length);
  viewOf(header).setUint32(Header.Process, serial, true);
  header[Header.NameSize] = nameBytes.length;
  header.set(MAGIC, Header.Run);
  header.set(nameBytes, Header.Name);
  return header;
}

/**
 * One token for each word. The runtime's writer is not used here: it is made for IDs from 1 to 2^30,
 * and its tables would make a record's size depend on the records before it.
 */
function tokensOf(records: CRecord[], time: number | undefined): Uint8Array {
  const bytes = new Uint8Array(10 + 10 * records.length);
  const view = viewOf(bytes);
  let at = 0;
  if (time !== undefined) {
    bytes.set([Op.Time, Op.Float]);
    view.setFloat64(2, time, true);
    at = 10;
  }
  const put = (op: number, word: number): void => {
    bytes[at] = op;
    view.setUint32(at + 1, word, true);
    at += 5;
  };
  for (const [id, value] of records) {
    put(Op.NewSite + LEVELS.indexOf("info"), id);
    if (value !== undefined) put(Op.Positive + 4, value);
  }
  return bytes.subarray(0, at);
}
