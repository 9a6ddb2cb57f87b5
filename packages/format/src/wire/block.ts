import { crc32, wideCrc32 } from "./crc.js";
import { BlockFormat, Flag, Header } from "./wire.js";

declare const FOR_NODE: boolean;

/**
 * The CRC-32 of the block at `start`, as a signed integer. A block that is still in its ring
 * keeps growing, so its checksum covers only the part of the header that never changes.
 */
export function blockChecksum(bytes: Uint8Array, start: number): number {
  return bytes[start + Header.Flags] & Flag.Sealed
    ? (FOR_NODE ? wideCrc32 : crc32)(
        bytes,
        start + Header.Length,
        start + blockLength(bytes, start),
      )
    : crc32(bytes, start + Header.Flags, start + headerSize(bytes, start));
}

/** Whether a block of any version that this release knows starts at `start`. */
export function startsBlock(view: DataView, start: number): boolean {
  const magic = view.getInt32(start, true);
  return magic === BlockFormat.Magic || magic === BlockFormat.MagicOfVersion1;
}

export function blockLength(bytes: Uint8Array, start: number): number {
  return bytes[start + Header.Length] | (bytes[start + Header.Length + 1] << 8);
}

export function headerSize(bytes: Uint8Array, start: number): number {
  return Header.Name + bytes[start + Header.NameSize];
}

export function recordCount(block: Uint8Array): number {
  return block[Header.Count] | (block[Header.Count + 1] << 8);
}

/** How many records the block's writer logged before it. */
export function firstRecord(block: Uint8Array): number {
  return viewOf(block).getFloat64(Header.First, true);
}

/** What the block says of its writer and its tokens, as the header for further such blocks. */
export function headerOf(block: Uint8Array): Uint8Array {
  const header = new Uint8Array(block.subarray(0, headerSize(block, 0)));
  for (let at = 0; at < Header.Run; at++) if (at !== Header.NameSize) header[at] = 0;
  header[Header.Flags] = block[Header.Flags] & Flag.Lasting;
  return header;
}

/** Whether two blocks or headers have the same bytes from `from` up to `to`. */
export function isSame(a: Uint8Array, b: Uint8Array, from: number, to: number): boolean {
  while (from < to && a[from] === b[from]) from++;
  return from === to;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Turns a copy of a block into one that can travel. */
export function seal(block: Uint8Array, flags: number): Uint8Array {
  block[Header.Flags] = (block[Header.Flags] & Flag.Lasting) | Flag.Sealed | flags;
  viewOf(block).setInt32(Header.Checksum, blockChecksum(block, 0), true);
  return block;
}

/**
 * A sealed block that comes from no ring. `header` names its writer, and `tokens` are those of
 * `count` records from the number `first` on.
 */
export function sealedBlock(
  header: Uint8Array,
  first: number,
  count: number,
  tokens: ArrayLike<number>,
): Uint8Array {
  const block = new Uint8Array(header.length + tokens.length);
  const view = viewOf(block);
  block.set(header);
  block.set(tokens, header.length);
  view.setInt32(Header.Magic, BlockFormat.Magic, true);
  view.setUint16(Header.Length, block.length, true);
  view.setUint16(Header.Count, count, true);
  view.setFloat64(Header.First, first, true);
  return seal(block, 0);
}

/** The blocks of a dump that this runtime made. Other bytes have none. */
export function splitBlocks(bytes: Uint8Array): Uint8Array[] {
  const view = viewOf(bytes);
  const blocks: Uint8Array[] = [];
  for (let at = 0; at + Header.Name <= bytes.length; ) {
    const length = blockLength(bytes, at);
    if (!startsBlock(view, at) || length < Header.Name) break;
    blocks.push(bytes.subarray(at, at + length));
    at += length;
  }
  return blocks;
}

/** The number of records in such a dump. */
export function countOf(bytes: Uint8Array): number {
  return splitBlocks(bytes).reduce((sum, block) => sum + recordCount(block), 0);
}
