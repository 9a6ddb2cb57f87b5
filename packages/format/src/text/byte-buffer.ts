/** Changes what a format cannot show. It must leave printable ASCII alone, other than `"` and `\`. */
export type Escape = (text: string) => string;

/** Text that is added many times, as UTF-8. */
export interface EncodedText {
  /** Eight bytes in each number, so that one store copies them. No UTF-8 reads as a NaN. */
  words: number[];
  size: number;
}

const WORD = 8;
const SPACE = 0x20;
const QUOTE = 0x22;
const ZERO = 0x30;
const BACKSLASH = 0x5c;
const TILDE = 0x7e;
const LARGEST_INT32 = 0x7fffffff;
/** From this many characters on, `TextEncoder` is quicker than a loop. */
const LONG_TEXT = 64;

let encoder: TextEncoder | undefined;
let decoder: TextDecoder | undefined;
let scratch: ByteBuffer | undefined;

/** Gathers lines as UTF-8, which costs far less than joining strings. It grows as needed. */
export class ByteBuffer {
  size = 0;
  private bytes = new Uint8Array(0);
  private view = new DataView(this.bytes.buffer);

  static encode(text: string): EncodedText {
    scratch ??= new ByteBuffer();
    scratch.size = 0;
    scratch.addText(text);
    const { view, size } = scratch;
    view.setFloat64(size, 0);
    const words: number[] = [];
    for (let at = 0; at < size; at += WORD) words.push(view.getFloat64(at, true));
    return { words, size };
  }

  add({ words, size }: EncodedText): void {
    if (size === 0) return;
    const at = this.reserve(size);
    const { view } = this;
    for (let i = 0; i < words.length; i++) view.setFloat64(at + WORD * i, words[i], true);
    this.size = at + size;
  }

  addText(text: string): void {
    if (text.length < LONG_TEXT && this.addIfPlain(text)) return;
    encoder ??= new TextEncoder();
    const at = this.reserve(3 * text.length);
    this.size = at + encoder.encodeInto(text, this.bytes.subarray(at)).written;
  }

  /** `character` is ASCII. */
  addCharacter(character: string): void {
    const at = this.reserve(1);
    this.bytes[at] = character.charCodeAt(0);
    this.size = at + 1;
  }

  addEscaped(text: string, escaped: Escape): void {
    if (!this.addIfPlain(text)) this.addText(escaped(text));
  }

  /** Adds what `String` gives. */
  addNumber(value: number): void {
    if (!Number.isSafeInteger(value) || value < 0) {
      this.addText(String(value));
    } else if (value <= LARGEST_INT32) {
      this.addDigits(value, digitCount(value));
    } else {
      const low = value % 1e9;
      const high = (value - low) / 1e9;
      this.addDigits(high, digitCount(high));
      this.addDigits(low, 9);
    }
  }

  addDigits(value: number, count: number): void {
    const at = this.reserve(count);
    this.setDigits(at, count, value);
    this.size = at + count;
  }

  /** Overwrites bytes with the last digits before the point. `value` is from 0 to 2^31 - 1. */
  setDigits(at: number, count: number, value: number): void {
    const { bytes } = this;
    // The `| 0` keeps the arithmetic in integers.
    let rest = value | 0;
    for (let i = count - 1; i >= 0; i--) {
      const tens = (rest / 10) | 0;
      bytes[at + i] = ZERO + rest - 10 * tens;
      rest = tens;
    }
  }

  /** Adds some of its own bytes again. */
  repeat(from: number, to: number): void {
    const size = to - from;
    const at = this.reserve(size);
    const { view } = this;
    for (let i = 0; i < size; i += 4) view.setInt32(at + i, view.getInt32(from + i, true), true);
    this.size = at + size;
  }

  /** Empties the buffer. What it gives holds only until the next addition. */
  take(): Uint8Array {
    const taken = this.bytes.subarray(0, this.size);
    this.size = 0;
    return taken;
  }

  /** Empties the buffer, and gives what it held as a string. */
  takeText(): string {
    decoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
    return decoder.decode(this.take());
  }

  /** Takes the first `size` bytes out, and keeps the rest. */
  takeFirst(size: number): Uint8Array {
    const taken = this.bytes.slice(0, size);
    this.bytes.copyWithin(0, size, this.size);
    this.size -= size;
    return taken;
  }

  /** Adds a text that no format escapes. For any other, it adds nothing and returns false. */
  private addIfPlain(text: string): boolean {
    const { length } = text;
    const at = this.reserve(length);
    const { bytes } = this;
    for (let i = 0; i < length; i++) {
      const unit = text.charCodeAt(i);
      if (unit < SPACE || unit > TILDE || unit === QUOTE || unit === BACKSLASH) return false;
      bytes[at + i] = unit;
    }
    this.size = at + length;
    return true;
  }

  /** Returns where the bytes go. There is always a word to spare, since whole words are copied. */
  private reserve(more: number): number {
    const needed = this.size + more + WORD;
    if (needed > this.bytes.length) this.grow(2 * needed);
    return this.size;
  }

  private grow(size: number): void {
    const larger = new Uint8Array(size);
    larger.set(this.bytes);
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }
}

function digitCount(value: number): number {
  let count = 1;
  for (let limit = 10; value >= limit; limit *= 10) count++;
  return count;
}
