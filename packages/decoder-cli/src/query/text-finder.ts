// Tells from a record's tokens that its message cannot hold a text, which is so for nearly all.
//
// It is the shift-and search: bit n of the state is set if what has been read ends with the text's
// first n + 1 characters. Mostly the state is 0. A site's fixed parts are then passed over by a
// look-up, a number cannot start a match, and a string is searched where it lies in the block.

import {
  BlockFormat,
  Op,
  readContext,
  type SkimmedContext,
  speltAt,
  tokenSize,
  valueAt,
} from "@mlog/runtime/format";
import { isString, type Outline } from "../decode/outline.js";
import { contextFields } from "../decode/records.js";
import { contextPairs } from "../model/fields.js";
import {
  type Hole,
  holeText,
  type MessageLayout,
  type Primitive,
} from "../model/message-layout.js";
import { escapeRegex } from "../text/escape.js";
import { parseRegex } from "./condition.js";

/** The state once the text has been found. */
const FOUND = -1;
/** Stands for a state that is not known yet, or that only the value's real text can give. */
const UNSEEN = -2;
const NEEDS_TEXT = -3;

/** What a finder knows of a site. */
export interface SiteSearch extends MessageLayout {
  /** The state after each part, if it was 0 before. */
  after: number[];
  /** For each value: whether a number there is shown in decimal. */
  isDecimal: boolean[];
}

export class TextFinder {
  /** One for each character. A text that is too long for the state is looked for by its start. */
  private readonly characters: RegExp[];
  private readonly lastBit: number;
  /** For a character, the places in the text that it fits. Those that a named field escapes have none. */
  private readonly asciiMasks: Int32Array;
  private readonly masks = new Map<number, number>();
  private readonly mayStartInNumber: boolean;
  private readonly hasQuote: boolean;
  /** A context's key gets underscores in front if a named field has it too. */
  private readonly hasLeadingUnderscore: boolean;
  /** For the block at hand: the state after the string at each offset, and the verdict on each context. */
  private readonly strings = new Int32Array(BlockFormat.MaxSize);
  private readonly contexts = new Map<SkimmedContext, boolean>();

  constructor(text: string, ignoreCase: boolean | undefined) {
    const start = text.slice(0, 30).split(/[\ud800-\udfff]/)[0];
    this.characters = [...start].map((each) => parseRegex(escapeRegex(each), ignoreCase));
    this.lastBit = 2 ** (start.length - 1);
    this.asciiMasks = Int32Array.from({ length: 256 }, (_, unit) =>
      /[ !#-[\]-~]/.test(String.fromCharCode(unit)) ? this.maskOf(unit) : NEEDS_TEXT,
    );
    this.mayStartInNumber = /^([\d .+-]|e([+-]|$))/i.test(start);
    this.hasQuote = start.includes('"');
    this.hasLeadingUnderscore = /(^|[ "])_/.test(start);
  }

  prepare(layout: MessageLayout): SiteSearch {
    return {
      ...layout,
      after: layout.parts.map((part) => (this.characters.length ? this.advance(0, part) : FOUND)),
      isDecimal: layout.holes.map(
        (hole) => typeof hole === "string" || !/[xb]/i.test(hole.conversion),
      ),
    };
  }

  startBlock({ block }: Outline): void {
    this.strings.fill(UNSEEN, 0, block.bytes.length);
    this.contexts.clear();
  }

  /** For a record that has as many values as its site. */
  mayFind(outline: Outline, i: number, site: SiteSearch): boolean {
    const { block } = outline;
    const { bytes } = block;
    const { holes, after } = site;
    let state = after[0];
    let at = outline.from[i];
    for (let k = 0; k < holes.length && state !== FOUND; k++) {
      const op = bytes[at];
      // What is left are objects and bytes.
      if (op >= Op.Bytes && op <= Op.Positive) return true;
      let next = NEEDS_TEXT;
      if (state === 0 && isString(op)) next = this.overString(outline, at, holes[k]);
      else if (state === 0 && site.isDecimal[k] && !this.mayStartInNumber) {
        if (op > Op.Positive) next = 0;
        else if (op === Op.Float && Number.isFinite(block.view.getFloat64(at + 1, true))) next = 0;
      }
      if (next === NEEDS_TEXT)
        next = this.advance(state, holeText(holes[k], valueAt(block, at) as Primitive));
      state = next === 0 ? after[k + 1] : this.advance(next, site.parts[k + 1]);
      at += tokenSize(bytes, at);
    }
    if (state === FOUND) return true;
    const context = outline.contexts[outline.context[i]];
    return context !== undefined && (state !== 0 || this.mayFindIn(outline, context));
  }

  /** The quotes that a named field may get can only break a match, unless the text has one. */
  private overString({ block }: Outline, at: number, hole: Hole): number {
    if (hole !== "bare" && (hole !== "named" || this.hasQuote)) return NEEDS_TEXT;
    const start = speltAt(block, at);
    if (this.strings[start] === UNSEEN) this.strings[start] = this.overLatin1(block.bytes, start);
    return this.strings[start];
  }

  private overLatin1(bytes: Uint8Array, start: number): number {
    if (bytes[start] === Op.Utf16) return NEEDS_TEXT;
    const { asciiMasks, lastBit } = this;
    const end = start + tokenSize(bytes, start);
    let state = 0;
    for (let at = start + (bytes[start] === Op.Latin1 ? 3 : 1); at < end; at++) {
      const mask = asciiMasks[bytes[at]];
      if (mask === NEEDS_TEXT) return NEEDS_TEXT;
      state = ((state << 1) | 1) & mask;
      if (state & lastBit) return FOUND;
    }
    return state;
  }

  private mayFindIn({ block }: Outline, context: SkimmedContext): boolean {
    let mayFind = this.contexts.get(context);
    if (mayFind === undefined) {
      const pairs = contextPairs(contextFields(readContext(block, context)) ?? [], []);
      mayFind = this.hasLeadingUnderscore || this.advance(0, ` ${pairs.join(" ")}`) === FOUND;
      this.contexts.set(context, mayFind);
    }
    return mayFind;
  }

  private advance(state: number, text: string): number {
    for (let i = 0; i < text.length && state !== FOUND; i++) {
      const unit = text.charCodeAt(i);
      const mask = unit < 256 ? this.asciiMasks[unit] : NEEDS_TEXT;
      state = ((state << 1) | 1) & (mask === NEEDS_TEXT ? this.maskOf(unit) : mask);
      if (state & this.lastBit) return FOUND;
    }
    return state;
  }

  private maskOf(unit: number): number {
    let mask = this.masks.get(unit);
    if (mask === undefined) {
      const character = String.fromCharCode(unit);
      mask = this.characters.reduce((all, each, n) => all | (Number(each.test(character)) << n), 0);
      this.masks.set(unit, mask);
    }
    return mask;
  }
}
