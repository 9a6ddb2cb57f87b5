import { plural } from "@mlog/format/render";
import { FULL_SIZE, looksKeyed } from "./digits.js";
import { KeyedLines } from "./keyed.js";
import { type Part, sealedLength, unusedOf, use } from "./parts.js";
import { UnkeyedLines } from "./unkeyed.js";

/** A damaged line is not a loss if a good copy stands within this many lines of it. */
const NEARBY = 16;

export interface JoinerEvents {
  /** A whole block, or bytes in which none was found. */
  bytes(bytes: string): void;
  damage(message: string): void;
  text(text: string): void;
}

interface Held {
  part: Part;
  isKeyed: boolean;
  isJudged?: boolean;
  /** If the line may be ordinary text: the text to give, should it be part of no block. */
  texts?: readonly string[];
}

/** Makes blocks of base64 lines. It holds the latest lines, and reports those that leave unused. */
export class Joiner {
  private readonly keyed: KeyedLines;
  private readonly unkeyed: UnkeyedLines;
  /** The lines by their number, from `oldest` up to `count`. Those before `judged` are dealt with. */
  private readonly held = new Map<number, Held>();
  private oldest = 0;
  private judged = 0;
  private count = 0;
  /** How many lines there were at the latest block, and whether the latest of version 1 was full. */
  private overtaken = 0;
  private isInMidBlock = false;
  /** The bytes of broken blocks since the latest line that was used in full. */
  private skipped = 0;

  constructor(
    private readonly events: JoinerEvents,
    private readonly maxLines: number,
  ) {
    const onBlock = (block: string): void => {
      this.overtaken = this.count;
      events.bytes(block);
    };
    this.keyed = new KeyedLines(onBlock, events.bytes);
    this.unkeyed = new UnkeyedLines(onBlock);
  }

  /** Whether what looks like a word may yet turn out to end a block that starts later. */
  get isDisordered(): boolean {
    return this.unkeyed.isDisordered;
  }

  /** Whether a line of version 1 with these bytes would end a block, or has done so before. */
  isEnd(bytes: string): boolean {
    return (bytes.length < FULL_SIZE && this.unkeyed.isKnown(bytes)) || this.unkeyed.isEnd(bytes);
  }

  addKeyed(bytes: string): void {
    const part = this.keyed.add(bytes, this.count);
    if (part) this.hold({ part, isKeyed: true });
  }

  addUnkeyed(bytes: string, before: string, after: string, texts?: readonly string[]): void {
    if (!texts) this.isInMidBlock = bytes.length === FULL_SIZE;
    this.hold({ part: this.unkeyed.add(bytes, before, after), isKeyed: false, texts });
  }

  /** Call this when nothing has come for a while. `endless` also reports all but a block under way. */
  idle(endless: boolean): void {
    const { overtaken, isInMidBlock } = this;
    this.unkeyed.settle();
    if (!endless) return;
    for (let at = this.judged; at < this.count; at++) {
      const { part, isKeyed, isJudged } = this.held.get(at) as Held;
      const mayGoOn = (): boolean =>
        isKeyed ? this.keyed.mayGoOn(part) : isInMidBlock && at >= overtaken;
      if (!isJudged && !(unusedOf(part) && mayGoOn())) this.judge(at);
    }
    while (this.held.get(this.judged)?.isJudged) this.judged++;
    this.reportSkipped();
  }

  end(): void {
    this.unkeyed.settle();
    while (this.judged < this.count) this.judge(this.judged++);
    this.reportSkipped();
  }

  private hold(line: Held): void {
    this.held.set(this.count++, line);
    if (this.held.size <= this.maxLines) return;
    while (this.judged < this.oldest + NEARBY) this.judge(this.judged++);
    const { part, isKeyed } = this.held.get(this.oldest) as Held;
    (isKeyed ? this.keyed : this.unkeyed).forget(part);
    this.held.delete(this.oldest++);
  }

  /** Reports what no block has used of a line. */
  private judge(at: number): void {
    const line = this.held.get(at) as Held;
    if (line.isJudged) return;
    line.isJudged = true;
    const { part, isKeyed, texts } = line;
    const unused = unusedOf(part);
    if (!unused) this.reportSkipped();
    else if (isKeyed) this.skipped += unused.length;
    else if (this.unkeyed.isRepeat(part)) return;
    else if (texts) for (const text of part.used.length ? [] : texts) this.events.text(text);
    else if (!this.hasGoodCopy(part, at)) this.giveUp(part, unused);
  }

  /** Unless it is clearly of a broken block, it may be a ring's memory, or a line of an unusual length. */
  private giveUp(part: Part, unused: string): void {
    part.used = [];
    use([part], 0, part.data.length);
    const isBroken =
      this.skipped > 0 ||
      (part.data.length === FULL_SIZE ? sealedLength(unused) > 0 : looksKeyed(btoa(part.data)));
    if (isBroken) this.skipped += unused.length;
    else this.events.bytes(unused);
  }

  private hasGoodCopy(part: Part, at: number): boolean {
    if (looksKeyed(btoa(part.bytes)) && this.keyed.hasLineLike(part.bytes)) return true;
    for (let near = at - NEARBY; near <= at + NEARBY; near++) {
      const other = near === at ? undefined : this.held.get(near);
      const isGood = other && (other.isKeyed || this.unkeyed.isKnown(other.part.data));
      if (isGood && isDamagedCopy(part.bytes, other.part.bytes)) return true;
    }
    return false;
  }

  private reportSkipped(): void {
    if (!this.skipped) return;
    const size = plural(this.skipped, "byte");
    this.skipped = 0;
    this.events.damage(
      `skipped ${size} of base64 lines: a line of their block is missing or damaged`,
    );
  }
}

/** Whether they differ in only one place. That is seen in the digits, since losing one shifts all later bytes. */
function isDamagedCopy(damaged: string, good: string): boolean {
  const [a, b] = [damaged, good].map((bytes) => btoa(bytes).replace(/.?=+$/, ""));
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  // A line whose length is wrong may have lost a digit or two of its end in being decoded.
  return a.length - start <= 8 ? start >= 8 : b.includes(a.slice(start + 6, -2), start);
}
