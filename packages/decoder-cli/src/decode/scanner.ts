import {
  blockChecksum,
  blockLength,
  Block as Format,
  firstRecord,
  Header,
  headerSize,
  viewOf,
} from "@mlog/runtime/format";
import { type Block, describeBlock } from "./block.js";

/** Bytes that belong to no valid block. */
export interface Stray {
  type: "stray";
  offset: number;
  bytes: Uint8Array;
}

/** What starts like a block and is none. Its bytes follow as strays. */
export interface Broken {
  type: "broken";
  offset: number;
  cause: "checksum" | "cut" | "version";
  version: number;
}

export type Piece = Block | Stray | Broken;

const MAGIC = [0, 8, 16].map((shift) => (Format.Magic >> shift) & 255);

/** Finds blocks anywhere in a stream of bytes. How the stream is chunked changes nothing. */
export class Scanner {
  /** What may be the start of a block, and where it is in the input. */
  private held: Uint8Array = new Uint8Array(0);
  private offset = 0;

  push(chunk: Uint8Array): Piece[] {
    // A copy, so that the caller may reuse its chunk while blocks wait to be decoded.
    const bytes = new Uint8Array(this.held.length + chunk.length);
    bytes.set(this.held);
    bytes.set(chunk, this.held.length);
    return this.scan(bytes, false);
  }

  end(): Piece[] {
    return this.scan(this.held, true);
  }

  private scan(bytes: Uint8Array, ended: boolean): Piece[] {
    const pieces: Piece[] = [];
    let done = 0;
    const passStrays = (end: number): void => {
      if (end > done)
        pieces.push({
          type: "stray",
          offset: this.offset + done,
          bytes: bytes.subarray(done, end),
        });
      done = end;
    };

    let at = bytes.indexOf(MAGIC[0]);
    for (; at >= 0; at = bytes.indexOf(MAGIC[0], Math.max(at + 1, done))) {
      if (!MAGIC.every((byte, i) => at + i >= bytes.length || bytes[at + i] === byte)) continue;
      const verdict = examine(bytes, at);
      if (verdict === "cut" && !ended) break;
      passStrays(at);
      const offset = this.offset + at;
      if (verdict === "valid") {
        done = at + blockLength(bytes, at);
        pieces.push(describeBlock(bytes.subarray(at, done), offset));
      } else {
        pieces.push({
          type: "broken",
          offset,
          cause: verdict,
          version: bytes[at + Header.Version],
        });
      }
    }
    passStrays(at < 0 ? bytes.length : at);
    this.held = bytes.subarray(done);
    this.offset += done;
    return pieces;
  }
}

/** Checks the block whose magic number stands at `at`. */
export function examine(bytes: Uint8Array, at: number): "valid" | Broken["cause"] {
  const available = bytes.length - at;
  if (available > Header.Version && bytes[at + Header.Version] !== Format.Version) {
    return bytes[at + Header.Version] > Format.Version ? "version" : "checksum";
  }
  if (available < Header.Name) return "cut";
  const length = blockLength(bytes, at);
  if (length < headerSize(bytes, at) || length > Format.MaxSize) return "checksum";
  if (available < length) return "cut";
  const block = bytes.subarray(at, at + length);
  const first = firstRecord(block);
  const sound = viewOf(block).getInt32(Header.Checksum, true) === blockChecksum(block, 0);
  return sound && Number.isSafeInteger(first) && first >= 0 ? "valid" : "checksum";
}
