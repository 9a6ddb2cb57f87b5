// Writes chosen records of skimmed blocks into new blocks, token by token. It makes no value, and so
// takes a fraction of the time that copy.ts does. But it cannot cut, so it leaves that to copy.ts.

import {
  BlockFormat,
  Header,
  isGroupStart,
  isNumbered,
  Kind,
  keysOf,
  Op,
  type Skim,
  type SkimmedContext,
  type SkimmedRecord,
  Span,
  speltAt,
  tokenSize,
  wholeRecord,
} from "@mlog/format";
import { createRing, Offset, openBlock, useMemory } from "../ring/ring.js";
import { inUnitOf, writeBlocks } from "./copy.js";
import { putByte, putNumbers } from "./encode.js";
import { commit, putSite } from "./record.js";
import { putReference } from "./strings.js";
import { rollBack } from "./undo.js";

/** A long history can come from thousands of blocks. One that is forgotten only costs bytes. */
const MAX_SOURCES = 4;

/** Makes filtered blocks. */
export interface Excerpt {
  /** `first` and `filter` are for the header. */
  start(header: Uint8Array, first: number, filter: number): void;
  add(source: Skim, record: SkimmedRecord): void;
  /** The blocks since `start`, unsealed. Without any record there is one, which is empty. */
  finish(): Uint8Array[];
}

export function createExcerpt(): Excerpt {
  const ring = createRing(new Uint8Array(0));
  useMemory(ring, new Uint8Array(BlockFormat.MaxSize), BlockFormat.MaxSize);
  const out = ring.bytes;
  let blocks: Uint8Array[] = [];
  let filter = 0;
  /** The latest blocks that the open one has records of, and their `numbers`. They take turns. */
  let sources: Skim[] = [];
  let sourceCount = 0;
  const tables: Uint16Array[] = [];
  /** The block that is being copied from, and the place in it. */
  let source: Skim;
  let from = 0;
  /** By the source's offset of a string, shape or context: its number in the new block plus 1, or 0. */
  let numbers: Uint16Array;
  let context: SkimmedContext | undefined;
  let contextCount = 0;
  let index = 0;

  function open(): void {
    rollBack(ring);
    ring.sequence = filter - 1;
    openBlock(ring);
    sources = [];
    sourceCount = 0;
    context = undefined;
    contextCount = 0;
    index = ring.first;
  }

  function collect(): void {
    blocks.push(new Uint8Array(out.subarray(0, ring.view.getUint16(Header.Length, true))));
  }

  function add(block: Skim, record: SkimmedRecord): void {
    if (put(block, record)) return;
    if (ring.count) {
      collect();
      open();
      if (put(block, record)) return;
    }
    // With its context and all its strings spelt out, it is more than a block holds.
    const start = {
      header: ring.header,
      first: ring.first++,
      sequence: filter,
      maxSize: out.length,
    };
    blocks.push(writeBlocks([wholeRecord(block, record)], start)[0]);
    open();
  }

  /** After a failure, the open block can take no more. */
  function put(block: Skim, record: SkimmedRecord): boolean {
    if (block !== source || !sourceCount) copyFrom(block);
    let { at } = ring;
    if (record.index !== index) {
      ring.numbers[0] = record.index - index;
      at = putNumbers(ring, putByte(ring, at, Op.Jump), 1);
    }
    if (record.context !== context) at = putContext(at, record.context);
    if (at > ring.last) return false;
    ring.at = at;
    ring.now = inUnitOf(out[Header.Flags], record.time);
    at = putValues(putSite(ring, record.id, record.level), record.from, record.to);
    if (at > ring.last) return false;
    commit(ring, at);
    index = record.index + 1;
    return true;
  }

  function copyFrom(block: Skim): void {
    let place = sources.indexOf(block);
    if (place < 0) {
      place = sourceCount++ % MAX_SOURCES;
      sources[place] = block;
      const { length } = block.bytes;
      // Clearing a table costs far less than making one, but an ES5 engine lacks `fill`.
      if (tables[place]?.length >= length && "fill" in tables[place]) tables[place].fill(0);
      else tables[place] = new Uint16Array(Math.ceil(length / 1024) * 1024);
    }
    source = block;
    numbers = tables[place];
  }

  function putContext(at: number, wanted: SkimmedContext | undefined): number {
    context = wanted;
    const count = wanted ? numbers[wanted.from] : 0;
    if (!wanted || (count && count > contextCount - Span.KnownContext)) {
      const number = count && 1 + ((count - 1) % Span.KnownContext);
      return putByte(ring, putByte(ring, at, Op.KnownContext), number);
    }
    numbers[wanted.from] = ++contextCount;
    return putByte(ring, putValues(putByte(ring, at, Op.Note), wanted.from, wanted.to), Op.End);
  }

  function putValues(at: number, start: number, end: number): number {
    const { bytes } = source;
    const { last } = ring;
    while (start < end && at <= last) {
      const op = bytes[start];
      // The most common tokens are copied without a call.
      if (op >= Op.SmallInteger && op <= Op.ShortLatin1) {
        out[at++] = op;
        start++;
      } else if (op === Op.Float || (op > Op.Positive && op < Op.NewSite)) {
        const stop = start + (op === Op.Float ? 9 : 1 + (op & 7));
        while (start < stop) out[at++] = bytes[start++];
      } else {
        const known = op >= Op.NearString ? numbers[source.stringsAt[op - Op.NearString]] : 0;
        from = start;
        at = known ? putReference(ring, at, known - 1) : putValue(at);
        start = known ? start + 1 : from;
      }
    }
    return at;
  }

  /** Copies the value at `from`, and moves that past it. */
  function putValue(at: number): number {
    const { bytes } = source;
    const start = from;
    const op = bytes[start];
    if (isGroupStart(op)) {
      at = putByte(ring, at, op);
      for (from++; bytes[from] !== Op.End && at <= ring.last; ) at = putValue(at);
      from++;
      return op === Kind.Object ? endObject(at, start) : putByte(ring, at, Op.End);
    }
    from += tokenSize(bytes, start);
    return op === Op.KnownShape ? putShaped(at, bytes[start + 1]) : putToken(at, start);
  }

  function putShaped(at: number, shape: number): number {
    const keys = keysOf(source, shape);
    const spelt = source.shapesAt[shape];
    const known = numbers[spelt];
    if (known) at = putByte(ring, putByte(ring, at, Op.KnownShape), known - 1);
    else at = putToken(putByte(ring, at, Kind.Object), keys[0]);
    for (let i = 1; i < keys.length && at <= ring.last; i++)
      at = putValue(known ? at : putToken(at, keys[i]));
    return known ? at : endObject(at, spelt);
  }

  function endObject(at: number, spelt: number): number {
    if (ring.shapeCount++ < Span.KnownShape) numbers[spelt] = ring.shapeCount;
    return putByte(ring, at, Op.End);
  }

  /** A string is spelt out where this block first needs it. */
  function putToken(at: number, start: number): number {
    const { bytes } = source;
    start = speltAt(source, start);
    const size = tokenSize(bytes, start);
    if (isNumbered(bytes[start], size)) {
      if (numbers[start])
        return at > ring.last ? Offset.Failed : putReference(ring, at, numbers[start] - 1);
      if (ring.stringCount++ < Span.FarString) numbers[start] = ring.stringCount;
    }
    if (at + size > ring.last) return Offset.Failed;
    if (size > 64) out.set(bytes.subarray(start, start + size), at);
    else for (let i = 0; i < size; i++) out[at + i] = bytes[start + i];
    return at + size;
  }

  return {
    start(header: Uint8Array, first: number, id: number): void {
      blocks = [];
      filter = id;
      ring.header = header;
      ring.first = first;
      ring.count = 0;
      open();
    },
    add,
    finish(): Uint8Array[] {
      if (ring.count || !blocks.length) collect();
      return blocks;
    },
  };
}
