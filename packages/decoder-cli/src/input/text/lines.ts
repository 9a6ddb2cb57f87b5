import { textEncoding } from "@mlog/format";
import { joinBytes } from "../bytes.js";

/** A line that is not `isWhole` was too long, and goes on in the next call. */
export type OnLine = (text: string, isWhole: boolean) => void;

const MAX_LINE = 65536;
/** After damage, a shorter line is likely to be chance, and so are several lines that are short in all. */
const MIN_LINE = 8;
const MIN_PASSAGE = 32;
/** Further blank lines in a row are left out. */
const MAX_BLANK = 100;
/** No console's line is so long. Under --follow, it is an export that has no line feed at its end. */
const MIN_EXPORT = 512;
const SHIFT_IN = 0x0f;
const LF = 0x0a;
const CR = 0x0d;
/** Bell, backspace, tab, line feed, form feed, carriage return and escape. */
const TEXT_CONTROLS = [0x07, 0x08, 0x09, LF, 0x0c, CR, 0x1b];

const utf8 = new TextDecoder();

interface InputLine {
  bytes: Uint8Array;
  offset: number;
}

/** Splits the bytes between blocks into lines of text, and noise. */
export class LineReader {
  /** For UTF-16, which is turned into UTF-8. Offsets then count the bytes of that. */
  private wide: TextDecoder | undefined;
  private buffer = new Uint8Array(256);
  private size = 0;
  private offset = 0;
  private blankLines = 0;
  /** A damaged block's strings look like text. So a line after noise waits for what follows it. */
  private isAfterNoise = false;
  private doubtful: InputLine | undefined;
  /** Where the text that `peek` has passed on starts and ends. */
  private peeked = { from: 0, to: 0 };

  /** `start` is the first few bytes of the input. */
  constructor(
    start: Uint8Array,
    private readonly onLine: OnLine,
    private readonly onNoise: (offset: number, size: number) => void,
  ) {
    if (isUtf16(start)) this.wide = new TextDecoder(textEncoding(start));
  }

  push(chunk: Uint8Array, offset: number): void {
    const { wide } = this;
    const bytes = wide ? new TextEncoder().encode(wide.decode(chunk, { stream: true })) : chunk;
    for (let at = 0; at < bytes.length; ) {
      if (this.blankLines >= MAX_BLANK && !this.size) at = afterBlankLines(bytes, at);
      const room = bytes.subarray(at, at + MAX_LINE - this.size);
      const part = room.subarray(0, room.indexOf(LF) + 1 || room.length);
      if (!this.size && !wide) this.offset = offset + at;
      this.append(part);
      at += part.length;
      if (part[part.length - 1] === LF) this.endLine(this.size);
      else if (this.size === MAX_LINE) this.endLine(breakPoint(this.buffer), false);
    }
  }

  /** A block or the input's end follows. */
  flush(): void {
    this.idle(true);
    // Text in UTF-16 holds no block, so its start only looked like it.
    this.wide = undefined;
    this.isAfterNoise = false;
  }

  /** The bytes of a broken block follow. */
  interrupt(): void {
    this.flush();
    this.isAfterNoise = true;
  }

  idle(unfinished: boolean): void {
    if (unfinished && this.size) this.endLine(this.size);
    else if (this.size > MIN_EXPORT && this.hasBase64Line()) this.endLine(this.size, false);
    this.trustDoubtful();
  }

  /** Shows the lines at the end of an unfinished block: a device that crashed may have left them. */
  peek(bytes: Uint8Array, offset: number): void {
    const end = bytes.lastIndexOf(LF) + 1;
    const start = Math.max(asciiTail(bytes), this.peeked.to - offset);
    if (end - start < MIN_LINE) return;
    const from = this.peeked.to > offset ? this.peeked.from : offset + start;
    this.peeked = { from, to: offset + end };
    for (const line of utf8.decode(bytes.subarray(start, end - 1)).split("\n"))
      this.onLine(line.replace(/\r$/, ""), true);
  }

  private hasBase64Line(): boolean {
    const text = utf8.decode(this.buffer.subarray(0, this.size));
    return text.includes("mlog:") && !text.endsWith("\ufffd");
  }

  private append(part: Uint8Array): void {
    if (this.size + part.length > this.buffer.length) {
      const grown = new Uint8Array(Math.min(MAX_LINE, 2 * (this.size + part.length)));
      grown.set(this.buffer);
      this.buffer = grown;
    }
    this.buffer.set(part, this.size);
    this.size += part.length;
  }

  private endLine(length: number, isWhole = true): void {
    const start = this.isAfterNoise ? 0 : framingSize(this.buffer.subarray(0, length));
    const line = { bytes: this.buffer.slice(start, length), offset: this.offset + start };
    this.buffer.copyWithin(0, length, this.size);
    this.size -= length;
    this.offset += length;
    if (start === length) return;
    const { doubtful } = this;
    const isBlank = !this.isAfterNoise && afterBlankLines(line.bytes, 0) === length - start;
    this.blankLines = isBlank ? this.blankLines + 1 : 0;
    if (this.blankLines > MAX_BLANK) return;
    if (!this.isAfterNoise && isText(line.bytes, true)) this.pass(line, isWhole);
    else if (doubtful && isText(line.bytes)) {
      doubtful.bytes = joinBytes(doubtful.bytes, line.bytes);
      if (doubtful.bytes.length >= MIN_PASSAGE) this.trustDoubtful();
    } else this.salvage(line);
  }

  /** Takes a line as noise, except for any text at its end. */
  private salvage({ bytes, offset }: InputLine): void {
    if (this.doubtful) this.onNoise(this.doubtful.offset, this.doubtful.bytes.length);
    this.doubtful = undefined;
    this.isAfterNoise = true;
    let start = isText(bytes) ? 0 : asciiTail(bytes);
    if (bytes.length - start < MIN_LINE || bytes[bytes.length - 1] !== LF) start = bytes.length;
    if (start) this.onNoise(offset, start);
    if (start === bytes.length) return;
    this.doubtful = { bytes: bytes.subarray(start), offset: offset + start };
    if (bytes[bytes.length - 2] === CR) this.trustDoubtful();
  }

  private trustDoubtful(): void {
    if (!this.doubtful) return;
    this.pass(this.doubtful, true);
    this.doubtful = undefined;
    this.isAfterNoise = false;
  }

  private pass({ bytes, offset }: InputLine, isWhole: boolean): void {
    let end = bytes.length;
    if (offset + end > this.peeked.from && offset + end <= this.peeked.to) return;
    while (bytes[end - 1] === LF || bytes[end - 1] === CR) end--;
    // Some devices end a line with CR alone, or with LF and then CR.
    const lines = utf8.decode(bytes.subarray(0, end)).split(/[\r\n]/);
    for (const [i, line] of lines.entries()) {
      if (i === lines.length - 1) this.onLine(line, isWhole);
      else if (line) this.onLine(line, true);
    }
  }
}

/** Judges by a byte order mark, or else by four characters of ASCII. Two bytes could well be binary. */
function isUtf16(start: Uint8Array): boolean {
  const encoding = textEncoding(start);
  if (encoding === "utf-8") return false;
  if (start[0] >= 0xfe && start[1] >= 0xfe) return true;
  return /^[\t\n\r -~]{4}/.test(new TextDecoder(encoding).decode(start.subarray(0, 8)));
}

/** What stands before a line in a sequence of JSON texts (RFC 7464), or in the log stream of Docker's API. */
function framingSize(line: Uint8Array): number {
  if (line[0] === 0x1e && line[1] === 0x7b) return 1;
  const isStream = line.length >= 8 && (line[0] === 1 || line[0] === 2);
  return isStream && line.subarray(1, 6).every((byte) => byte === 0) ? 8 : 0;
}

function isPrintable(byte: number): boolean {
  return byte < 32 ? TEXT_CONTROLS.includes(byte) : byte !== 0x7f;
}

/** Text in UTF-8. If `lenient`, also words in a legacy code page, which records can resemble. */
function isText(bytes: Uint8Array, lenient = false): boolean {
  let high = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    // Under tmux and screen, the sequence that ends a colour is ESC [ m and this.
    if (!isPrintable(byte) && !(byte === SHIFT_IN && bytes[at - 1] === 0x6d)) return false;
    if (byte > 0x7f) high++;
  }
  if (high === 0 || (lenient && high * 4 <= bytes.length && bytes.includes(0x20))) return true;
  return !utf8.decode(bytes).includes("\ufffd");
}

/** Where the first line from `at` on starts that is unfinished, or has more than spaces. */
function afterBlankLines(bytes: Uint8Array, at: number): number {
  for (let i = at; i < bytes.length; i++) {
    const byte = bytes[i];
    if (byte === LF) at = i + 1;
    else if (byte !== CR && byte !== 0x20 && byte !== 0x09) break;
  }
  return at;
}

/** Where the printable ASCII at the end starts. */
function asciiTail(bytes: Uint8Array): number {
  let start = bytes.length;
  while (start > 0 && bytes[start - 1] < 0x80 && isPrintable(bytes[start - 1])) start--;
  return start;
}

/** Where to break a full buffer: between two numbers of a list, or else between two characters. */
function breakPoint(bytes: Uint8Array): number {
  const separator = Math.max(bytes.lastIndexOf(0x20), bytes.lastIndexOf(0x2c));
  if (separator > bytes.length - 32) return separator + 1;
  let end = bytes.length - 4;
  while (end > bytes.length - 8 && bytes[end] >> 6 === 2) end--;
  return end;
}
