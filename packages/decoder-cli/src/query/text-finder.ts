// Tells from a block's tokens that a message cannot hold a text, which is so for nearly all.
//
// A match starts in a fixed part of the message, or in a value. The site alone says whether it can do
// the first. If it does the second, the value holds the text's start, up to a point from which the
// next fixed part can go on with it. That start is the *probe*, and most blocks lack it altogether.

import {
  Op,
  readContext,
  type Skim,
  type SkimmedContext,
  type SkimmedRecord,
  speltAt,
  tokenSize,
} from "@mlog/runtime/format";
import { isString } from "../decode/outline.js";
import { contextFields } from "../decode/records.js";
import { contextPairs } from "../model/fields.js";
import type { Hole, MessageLayout } from "../model/message-layout.js";

/** The text of every primitive that is no string. */
const WORDS = "true false null undefined NaN -Infinity";
const IN_NUMBER = /^[\d.e+-]*$/i;
/** What may be the end of an escape in a quoted field. */
const ESCAPE_END = /^(u?[\da-f]{1,4}|[nrtu])/;

/** A probe is the text up to this length. With 0, any record of the site may match. */
export type ProbeLength = number;

export class TextFinder {
  private readonly text: string;
  /** The characters at the start that a probe leaves out, since an escape may have made them. */
  private skipped = 0;
  /** By their lengths. */
  private probes: Buffer[] = [];
  /** For the block at hand: its bytes, and the lengths up to which it has the probes and from which it lacks them. */
  private bytes = Buffer.alloc(0);
  private present = 0;
  private absent = 0;
  private readonly contexts = new Map<SkimmedContext, boolean>();

  /** It looks only for the text's start, up to a character that quoting or a change of case makes hard. */
  constructor(
    text: string,
    private readonly ignoreCase = false,
  ) {
    this.text = this.fold(text.split(ignoreCase ? /[^ -~]|["\\]/ : /["\\]/)[0]);
  }

  probeFor({ parts, holes }: MessageLayout): ProbeLength {
    const { text } = this;
    const folded = parts.map((part) => this.fold(part));
    if (!holes.every(showsAsItIs) || folded.some((part) => mayStartIn(part, text))) return 0;
    let length = text.length;
    for (const [i, part] of folded.slice(1).entries()) {
      // Nothing but a context can follow the last part, and that starts with a space.
      const next = i === holes.length - 1 ? `${part} ` : part;
      for (let k = 1; k < length; k++) if (agree(text.slice(k), next)) length = k;
    }
    if (holes.includes("named")) {
      this.skipped = ESCAPE_END.exec(text)?.[0].length ?? 0;
      this.probes = [];
    }
    const probe = text.slice(this.skipped, length);
    return IN_NUMBER.test(probe) || this.fold(WORDS).includes(probe) ? 0 : length;
  }

  startBlock(bytes: Uint8Array): void {
    this.bytes = Buffer.from(bytes.buffer as ArrayBuffer, bytes.byteOffset, bytes.length);
    // Only ASCII letters are looked for, so no other byte matters, and none changes its place.
    if (this.ignoreCase)
      this.bytes = Buffer.from(this.fold(this.bytes.toString("latin1")), "latin1");
    this.present = 0;
    this.absent = Infinity;
    if (this.contexts.size) this.contexts.clear();
  }

  /** Whether the probe is anywhere in the block. */
  hasProbe(length: ProbeLength): boolean {
    if (length > this.present && length < this.absent) {
      if (this.bytes.includes(this.probeOf(length))) this.present = length;
      else this.absent = length;
    }
    return length <= this.present;
  }

  mayFind(block: Skim, { from, to, context }: SkimmedRecord, length: ProbeLength): boolean {
    const { bytes } = block;
    const probe = this.hasProbe(length) ? this.probeOf(length) : undefined;
    for (let at = from; at < to; at += tokenSize(bytes, at)) {
      // These are objects and bytes.
      if (bytes[at] >= Op.Bytes && bytes[at] <= Op.Positive) return true;
      if (!isString(bytes[at])) continue;
      const start = speltAt(block, at);
      if (bytes[start] === Op.Utf16) return true;
      if (probe && holds(this.bytes, start, start + tokenSize(bytes, start), probe)) return true;
    }
    return context !== undefined && this.mayFindIn(block, context);
  }

  private probeOf(length: ProbeLength): Buffer {
    this.probes[length] ??= Buffer.from(this.text.slice(this.skipped, length), "latin1");
    return this.probes[length];
  }

  private mayFindIn(block: Skim, context: SkimmedContext): boolean {
    let mayFind = this.contexts.get(context);
    if (mayFind === undefined) {
      const pairs = contextPairs(contextFields(readContext(block, context)) ?? [], []);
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

/** For a short stretch, this is quicker than `includes`. */
function holds(bytes: Buffer, from: number, to: number, probe: Buffer): boolean {
  for (let at = from; at + probe.length <= to; at++) {
    let same = 0;
    while (same < probe.length && bytes[at + same] === probe[same]) same++;
    if (same === probe.length) return true;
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
