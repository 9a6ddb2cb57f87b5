// Tells from a block's tokens that a message cannot hold a text, which is so for nearly all.
//
// A match starts in a fixed part of the message, or in a value. The site alone says whether it can do
// the first. If it does the second, the value holds the text's start, up to a point from which the
// next fixed part can go on with it. Where values stand side by side they may share that start, but
// if it is cut into as many pieces as there are values, one value holds a whole piece. The pieces
// are the site's *probe*, and most blocks lack them altogether.

import {
  type BlockIndex,
  type Context,
  isString,
  Op,
  readContext,
  speltAt,
  tokenSize,
} from "@mlog/format";
import { contextFields, contextPairs } from "@mlog/format/render";
import type { Hole, MessageLayout } from "../model/message-layout.js";

/** The text of every primitive that is not a string. */
const WORDS = "true false null undefined NaN -Infinity";
const IN_NUMBER = /^[\d.e+-]*$/i;
/** What may be the end of an escape in a quoted field. */
const ESCAPE_END = /^(u?[\da-f]{1,4}|[nrtu])/;

interface Piece {
  text: string;
  bytes: Buffer;
  /** The shortest other piece that this one holds. If a block lacks that, it lacks this one too. */
  part: Piece | undefined;
  /** The block in which it was last looked for, by number, and whether it was there. */
  block: number;
  isThere: boolean;
}

/** A record can match only if a value holds one of these. */
export type Probe = readonly Piece[];

export class TextFinder {
  private readonly text: string;
  private readonly pieces: Piece[] = [];
  /** The block at hand: its number, its bytes, and whether each of its contexts has the text. */
  private block = 0;
  private bytes = Buffer.alloc(0);
  private readonly contexts = new Map<Context, boolean>();

  /** It looks only for the text's start, up to a character that quoting or a change of case makes hard. */
  constructor(
    text: string,
    private readonly ignoreCase = false,
  ) {
    this.text = this.fold(text.split(ignoreCase ? /[^ -~]|["\\]/ : /["\\]/)[0]);
  }

  /** There is none if any record of the site may match. */
  probeFor({ parts, holes }: MessageLayout): Probe | undefined {
    const { text } = this;
    const folded = parts.map((part) => this.fold(part));
    if (!holes.every(showsAsItIs) || folded.some((part) => mayStartIn(part, text)))
      return undefined;
    let end = text.length;
    let sideBySide = 1;
    let count = 1;
    for (const [i, part] of folded.slice(1).entries()) {
      // Nothing but a context can follow the last part, and that starts with a space.
      const next = i === holes.length - 1 ? `${part} ` : part;
      sideBySide = next ? 1 : sideBySide + 1;
      count = Math.max(count, sideBySide);
      for (let k = 1; next && k < end; k++) if (agree(text.slice(k), next)) end = k;
    }
    // An escape in a quoted field may have made the first characters.
    const start = (holes.includes("named") && ESCAPE_END.exec(text)?.[0].length) || 0;
    const pieces = cutInto(count, text.slice(start, end));
    const words = this.fold(WORDS);
    if (pieces.some((piece) => IN_NUMBER.test(piece) || words.includes(piece))) return undefined;
    return pieces.map((piece) => this.pieceOf(piece));
  }

  startBlock(bytes: Uint8Array): void {
    this.bytes = Buffer.from(bytes.buffer as ArrayBuffer, bytes.byteOffset, bytes.length);
    // Only ASCII letters are looked for, so no other byte matters, and none changes its place.
    if (this.ignoreCase)
      this.bytes = Buffer.from(this.fold(this.bytes.toString("latin1")), "latin1");
    this.block++;
    if (this.contexts.size) this.contexts.clear();
  }

  /** Whether a piece of the probe is anywhere in the block. */
  hasProbe(probe: Probe): boolean {
    for (let i = 0; i < probe.length; i++) if (this.has(probe[i])) return true;
    return false;
  }

  mayFind(block: BlockIndex, place: number, probe: Probe): boolean {
    const { bytes } = block;
    for (let at = block.valuesOf[place]; at < block.endOf[place]; at += tokenSize(bytes, at)) {
      // These are objects and bytes.
      if (bytes[at] >= Op.Bytes && bytes[at] <= Op.Positive) return true;
      if (!isString(bytes[at])) continue;
      const start = speltAt(block, at);
      if (bytes[start] === Op.Utf16) return true;
      const end = start + tokenSize(bytes, start);
      for (const piece of probe)
        if (this.has(piece) && holds(this.bytes, start, end, piece.bytes)) return true;
    }
    const context = readContext(block, block.contextOf[place]);
    return context !== undefined && this.mayFindIn(context);
  }

  private has(piece: Piece): boolean {
    if (piece.block !== this.block) {
      piece.isThere = (!piece.part || this.has(piece.part)) && this.bytes.includes(piece.bytes);
      piece.block = this.block;
    }
    return piece.isThere;
  }

  private pieceOf(text: string): Piece {
    const { pieces } = this;
    const known = pieces.find((each) => each.text === text);
    if (known) return known;
    const bytes = Buffer.from(text, "latin1");
    const piece: Piece = { text, bytes, part: undefined, block: 0, isThere: false };
    pieces.push(piece);
    pieces.sort((a, b) => a.text.length - b.text.length);
    for (const each of pieces)
      each.part = pieces.find((other) => other !== each && each.text.includes(other.text));
    return piece;
  }

  private mayFindIn(context: Context): boolean {
    let mayFind = this.contexts.get(context);
    if (mayFind === undefined) {
      const pairs = contextPairs(contextFields(context) ?? [], []);
      // A key gets underscores in front if a named field has it too.
      mayFind = /(^| )_/.test(this.text) || this.fold(` ${pairs.join(" ")}`).includes(this.text);
      this.contexts.set(context, mayFind);
    }
    return mayFind;
  }

  private fold(text: string): string {
    return this.ignoreCase ? text.toLowerCase() : text;
  }
}

function cutInto(count: number, text: string): string[] {
  const cut = (i: number): number => Math.ceil((i * text.length) / count);
  return Array.from({ length: count }, (_, i) => text.slice(cut(i), cut(i + 1)));
}

/** For a short stretch, this is quicker than `includes`. */
function holds(bytes: Buffer, from: number, to: number, piece: Buffer): boolean {
  for (let at = from; at + piece.length <= to; at++) {
    let same = 0;
    while (same < piece.length && bytes[at + same] === piece[same]) same++;
    if (same === piece.length) return true;
  }
  return false;
}

/** Whether the hole shows a string as it is or quoted, and a number in decimal. */
function showsAsItIs(hole: Hole): boolean {
  return typeof hole === "string" || (/[diuf]/.test(hole.conversion) && !hole.width && !hole.flags);
}

function mayStartIn(part: string, text: string): boolean {
  for (let at = 0; at < part.length; at++) if (agree(part.slice(at), text)) return true;
  return text === "";
}

/** Whether one starts with the other. */
function agree(a: string, b: string): boolean {
  return a.startsWith(b) || b.startsWith(a);
}
