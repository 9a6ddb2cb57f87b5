import {
  createReader,
  Flag,
  firstRecord,
  Header,
  headerSize,
  NO_TIME,
  readRecord,
  recordCount,
  viewOf,
} from "@mlog/runtime/format";
import type { PlainText, Remark, Writer } from "./entries.js";

/** A block whose checksum holds. */
export interface Block {
  type: "block";
  bytes: Uint8Array;
  /** Where it starts in the input. */
  offset: number;
  /** The name of that input, where there are several. */
  input: string | undefined;
  writer: Writer;
  sequence: number;
  first: number;
  count: number;
  /** Found in a ring's memory, as opposed to a dump or a stream. */
  live: boolean;
  /** What its writer logged before it had been overwritten in the ring. */
  oldest: boolean;
  /** Its dump has further blocks. */
  continued: boolean;
}

/** What any input comes down to. */
export type Item = Block | Remark | PlainText;

/** An input's items as they are read, a chunk at a time. */
export type ItemStream = AsyncIterable<Iterable<Item>>;

/** The run of the blocks that are made from the C library's packets: their magic number. */
export const C_RUN = "4d4c4f47313a";

/** `bytes` is exactly one block, already checked. */
export function describeBlock(bytes: Uint8Array, offset: number): Block {
  const view = viewOf(bytes);
  const flags = bytes[Header.Flags];
  let run = "";
  for (let at = Header.Run; at < Header.Thread; at++)
    run += bytes[at].toString(16).padStart(2, "0");
  const name = bytes.subarray(Header.Name, headerSize(bytes, 0));
  return {
    type: "block",
    bytes,
    offset,
    input: undefined,
    writer: {
      run,
      process: view.getUint32(Header.Process, true),
      thread: view.getUint16(Header.Thread, true),
      name: name.length ? new TextDecoder().decode(name) : "",
    },
    sequence: view.getInt32(Header.Sequence, true),
    first: firstRecord(bytes),
    count: recordCount(bytes),
    live: !(flags & Flag.Sealed),
    oldest: !!(flags & Flag.Oldest),
    continued: !!(flags & Flag.Continued),
  };
}

export function placeOf({ offset, input }: Block): string {
  return input === undefined ? `byte ${offset}` : `byte ${offset} of ${input}`;
}

/** What tells writers apart. The name and the thread are set by `init`, perhaps after some records. */
export function writerKey({ run, process }: Writer): string {
  return `${run}/${process}`;
}

/** The time of a block's first record. */
export function startTime({ bytes, count }: Block): number {
  try {
    return count ? readRecord(createReader(bytes)).time : NO_TIME;
  } catch {
    // The block is reported when its turn comes.
    return NO_TIME;
  }
}
