import { LineFormat } from "@mlog/runtime/format";
import { plural } from "../../../text/plural.js";
import { FULL_SIZE, looksKeyed } from "./digits.js";
import { KeyedLines } from "./keyed.js";
import { type Part, unusedOf, use } from "./parts.js";
import { UnkeyedLines } from "./unkeyed.js";

/** A damaged line is no loss if a good copy stands within so many lines of it. */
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
  /** How many lines there were when the latest block was found. */
  private overtaken = 0;
  private isInMidBlock = false;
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

  isEnd(bytes: string): boolean {
    return this.unkeyed.isEnd(bytes);
  }

  addKeyed(bytes: string): void {
    const part = this.keyed.add(bytes, this.count);
    if (!part) return;
    this.isInMidBlock = part.data.length === LineFormat.MaxData;
    this.hold({ part, isKeyed: true });
  }

  addUnkeyed(bytes: string, before: string, after: string, texts?: readonly string[]): void {
    if (!texts) this.isInMidBlock = bytes.length === FULL_SIZE;
    this.hold({ part: this.unkeyed.add(bytes, before, after), isKeyed: false, texts });
  }

  /** Nothing has come for a while. If `endless`, it also reports all but a block that is under way. */
  idle(endless: boolean): void {
    const { overtaken } = this;
    this.unkeyed.settle();
    if (endless) this.judge(this.isInMidBlock ? overtaken : this.count);
    if (endless) this.reportSkipped();
  }

  end(): void {
    this.unkeyed.settle();
    this.judge(this.count);
    this.reportSkipped();
  }

  private hold(line: Held): void {
    this.held.set(this.count++, line);
    if (this.held.size <= this.maxLines) return;
    this.judge(this.oldest + NEARBY);
    const { part, isKeyed } = this.held.get(this.oldest) as Held;
    (isKeyed ? this.keyed : this.unkeyed).forget(part);
    this.held.delete(this.oldest++);
  }

  private judge(end: number): void {
    for (; this.judged < end; this.judged++) {
      const { part, isKeyed, texts } = this.held.get(this.judged) as Held;
      const unused = unusedOf(part);
      if (!unused) this.reportSkipped();
      else if (isKeyed) this.skipped += unused.length;
      else if (texts) for (const text of part.used.length ? [] : texts) this.events.text(text);
      else if (!this.unkeyed.isRepeat(part) && !this.hasGoodCopy(part)) this.giveUp(part, unused);
    }
  }

  /** Lines of version 1 may also hold a ring's memory, or be of another length than the runtime's. */
  private giveUp(part: Part, unused: string): void {
    part.used = [];
    use([part], 0, part.data.length);
    const isDamagedKeyed = part.data.length !== FULL_SIZE && looksKeyed(btoa(part.data));
    if (isDamagedKeyed) this.skipped += unused.length;
    else this.events.bytes(unused);
  }

  private hasGoodCopy(part: Part): boolean {
    const others = [...this.keyed.linesLike(part.bytes)];
    for (let at = this.judged - NEARBY; at <= this.judged + NEARBY; at++) {
      const other = this.held.get(at);
      if (other && (other.isKeyed || this.unkeyed.isKnown(other.part))) others.push(other.part);
    }
    return others.some((other) => other !== part && isDamagedCopy(part.bytes, other.bytes));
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
