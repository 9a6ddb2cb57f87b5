import { BlockFormat, blockChecksum, blockLength, Flag, Header, headerSize } from "@mlog/format";
import { type Block, describeBlock, firstAt, int32At } from "../model/block.js";
import { joinBytes, mayKeep, NO_BYTES } from "./bytes.js";
import { hasOnlyCrlf, TEXT_MODE } from "./text-conversion.js";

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
  cause: "checksum" | "newlines" | "cut" | "version";
  version: number;
}

export type Piece = Block | Stray | Broken;

const MAGIC = [0, 8, 16].map((shift) => (BlockFormat.Magic >> shift) & 255);

/** Finds blocks anywhere in a stream of bytes. How the stream is chunked changes nothing. */
export class Scanner {
  /** What may be the start of a block, and where it is in the input. */
  private held = NO_BYTES;
  private offset = 0;

  push(chunk: Uint8Array): Piece[] {
    const { MaxSize } = BlockFormat;
    if (chunk.length <= MaxSize || !mayKeep(chunk))
      return this.scan(joinBytes(this.held, chunk), false);
    // Only its start is copied, to complete the awaited block. What is held then lies in the chunk.
    const first = this.scan(joinBytes(this.held, chunk.subarray(0, MaxSize)), false);
    return first.concat(this.scan(chunk.subarray(MaxSize - this.held.length), false));
  }

  end(): Piece[] {
    return this.scan(this.held, true);
  }

  /** The start of a block that has not arrived in full. */
  waiting(): Stray {
    return { type: "stray", offset: this.offset, bytes: this.held };
  }

  /** Gives up on the awaited block if whole ones have followed it, as after a device's reset. */
  skipToNext(): Piece[] {
    const { held } = this;
    for (let at = 1; at < held.length; at++) {
      if (!hasMagic(held, at) || examine(held, at) !== "valid") continue;
      return [...this.scan(held.subarray(0, at), true), ...this.scan(held.subarray(at), false)];
    }
    return [];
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
      if (!hasMagic(bytes, at)) continue;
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

/** Whether the magic number stands at `at`, or as much of it as there is room for. */
export function hasMagic(bytes: Uint8Array, at: number): boolean {
  for (let i = 0; i < MAGIC.length && at + i < bytes.length; i++)
    if (bytes[at + i] !== MAGIC[i]) return false;
  return true;
}

export function isKnownVersion(version: number): boolean {
  return version >= 1 && version <= BlockFormat.Version;
}

/** Checks the block whose magic number stands at `at`. */
export function examine(bytes: Uint8Array, at: number): "valid" | Broken["cause"] {
  const available = bytes.length - at;
  const version = bytes[at + Header.Version];
  if (available > Header.Version && !isKnownVersion(version))
    return version > BlockFormat.Version ? "version" : "checksum";
  if (available < Header.Name) return "cut";
  const length = blockLength(bytes, at);
  if (length < headerSize(bytes, at) || length > BlockFormat.MaxSize) return "checksum";
  if (available < length) return "cut";
  const first = firstAt(bytes, at);
  const isValid =
    Number.isSafeInteger(first) &&
    first >= 0 &&
    int32At(bytes, at + Header.Checksum) === checksumOf(bytes, at);
  if (isValid) return "valid";
  return hasOnlyCrlf(bytes.subarray(at, at + length)) ? "newlines" : "checksum";
}

/** Node has this from 20.16 on. It is several times as fast as any loop in JavaScript. */
const nativeCrc32: ((bytes: Uint8Array) => number) | undefined =
  globalThis.process?.getBuiltinModule?.("node:zlib").crc32;

function checksumOf(bytes: Uint8Array, at: number): number {
  return nativeCrc32 && bytes[at + Header.Flags] & Flag.Sealed
    ? nativeCrc32(bytes.subarray(at + Header.Length, at + blockLength(bytes, at))) | 0
    : blockChecksum(bytes, at);
}

export function describeBroken({ cause, version, offset }: Broken): string {
  const block = `the block at byte ${offset}`;
  if (cause === "cut") return `${block} is truncated`;
  if (cause === "checksum") return `${block} is damaged`;
  if (cause === "newlines") return `${block} is damaged: ${TEXT_MODE}`;
  return `${block} has format version ${version}, but this decoder reads up to version ${BlockFormat.Version}; upgrade mlog-decode`;
}
