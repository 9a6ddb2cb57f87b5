import { escapeControls } from "@mlog/format/render";

const encoder = new TextEncoder();

/** Whether `addInteger` can take it. */
export function isSmallInteger(value: unknown): value is number {
  return typeof value === "number" && (value & 0x7fffffff) === value;
}

/** Gathers text as UTF-8, without making strings of it. It grows as needed. */
export class ByteBuffer {
  size = 0;
  private bytes = new Uint8Array(0);
  private view = new DataView(this.bytes.buffer);

  /** `text` is taken as it is. */
  constructor(text = "") {
    this.addText(text);
  }

  add({ view: source, size }: ByteBuffer): void {
    const at = this.reserve(size);
    const { view } = this;
    for (let i = 0; i < size; i += 4) view.setInt32(at + i, source.getInt32(i, true), true);
    this.size = at + size;
  }

  /** Adds the text as `escapeControls` gives it. */
  addEscaped(text: string): void {
    const at = this.reserve(text.length);
    const { bytes } = this;
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      if (unit < 0x20 || unit > 0x7e) {
        this.addText(escapeControls(text));
        return;
      }
      bytes[at + i] = unit;
    }
    this.size = at + text.length;
  }

  /** Adds a text that JSON need not escape. For any other, it adds nothing and returns false. */
  addPlain(text: string): boolean {
    const at = this.reserve(text.length);
    const { bytes } = this;
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      if (unit < 0x20 || unit > 0x7e || unit === 0x22 || unit === 0x5c) return false;
      bytes[at + i] = unit;
    }
    this.size = at + text.length;
    return true;
  }

  /** `value` is from 0 to 2^31 - 1. Zeros before it fill the width. */
  addInteger(value: number, width: number): void {
    let digits = 1;
    for (let limit = 10; value >= limit || digits < width; limit *= 10) digits++;
    const at = this.reserve(digits);
    const { bytes } = this;
    for (let i = digits - 1; i >= 0; i--) {
      const rest = (value / 10) | 0;
      bytes[at + i] = 0x30 + value - 10 * rest;
      value = rest;
    }
    this.size = at + digits;
  }

  /** Empties the buffer. What it gives holds only until the next addition. */
  take(): Uint8Array {
    const taken = this.bytes.subarray(0, this.size);
    this.size = 0;
    return taken;
  }

  /** Adds the text as it is. */
  addText(text: string): void {
    const at = this.reserve(3 * text.length);
    this.size = at + encoder.encodeInto(text, this.bytes.subarray(at)).written;
  }

  /** Three more bytes are always there, because `add` copies four at a time. */
  private reserve(more: number): number {
    if (this.size + more + 3 > this.bytes.length) this.grow(2 * (this.size + more + 3));
    return this.size;
  }

  private grow(size: number): void {
    const larger = new Uint8Array(size);
    larger.set(this.bytes);
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }
}
