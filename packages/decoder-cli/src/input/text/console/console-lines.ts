import { fromBase64 } from "../dialects.js";
import type { OnLine } from "../lines.js";
import { digitsAt, FULL_DIGITS, keyedBytes, MARK, MAX_DIGITS, mayBeWord } from "./digits.js";
import { ExportWrapper, keyAtEnd, messagesIn, unescaped } from "./exports.js";
import { Joiner } from "./joiner.js";
import { type Continuation, CUT_ESCAPE, isCutMark, type Joined, WrappedLine } from "./wrapped.js";

/** This many characters on either side of a line may name its writer. */
const LABEL_SIZE = 256;
/** This many characters at a row's end may belong to a line that goes on after it. */
const TAIL_SIZE = 512;

/** An escaped line feed between two rows, or a plus that a URL's decoder has turned into a space. */
const GAP = /^(?:\r?\n\s*| )/;

export interface ConsoleEvents {
  text: OnLine;
  /** Bytes as a binary string. */
  bytes(bytes: string): void;
  damage(message: string): void;
  /** The input is an export. Of the text so far, the lines that pass this test only wrap its messages. */
  retract(isWrapping: (line: string) => boolean): void;
}

/** A line that may go on in the next rows, and its first row unless that has held other lines. */
interface Unfinished {
  line: WrappedLine;
  digits: string;
  before: string;
  after: string;
  row: string | undefined;
}

/** Finds the lines of `base64Sink` in the rows of a text, whatever a console or an export did to them. */
export class ConsoleLines {
  found = false;
  private readonly joiner: Joiner;
  private readonly wrapper = new ExportWrapper();
  private unfinished: Unfinished | undefined;
  private way: Continuation | undefined;
  /** Of a row that comes in pieces: the end of the last piece, and whether the row has held a line. */
  private carried = "";
  private hasLine = false;
  /** In an export, the key of the field that holds the lines. */
  private key: string | undefined;

  constructor(
    private readonly events: ConsoleEvents,
    maxLines: number,
  ) {
    const text = (row: string): void => this.pass(row, true);
    this.joiner = new Joiner({ ...events, text }, maxLines);
  }

  take(row: string, isWhole: boolean): void {
    if (!isWhole) this.finishAll();
    const { unfinished } = this;
    if (!unfinished) {
      this.scan(unescaped(this.carried + row), row, isWhole);
      return;
    }
    const joined = unfinished.line.add(row);
    if (joined) this.accept(unfinished, joined);
    else if (unfinished.line.isHopeless) this.finish(unfinished);
  }

  idle(endless: boolean): void {
    // Where lines are wrapped, a pause may fall between two rows.
    if (this.way === undefined || mayBeWord(this.unfinished?.digits ?? "")) this.finishAll();
    this.joiner.idle(endless);
  }

  /** Something else than text follows. */
  finishAll(): void {
    while (this.unfinished) this.finish(this.unfinished);
  }

  end(): void {
    if (this.carried) this.scan(this.carried, undefined, true);
    this.finishAll();
    this.joiner.end();
  }

  /** Takes the lines in a row's unescaped `text`. If it has none, the `row` is passed on. */
  private scan(text: string, row: string | undefined, isWhole: boolean): void {
    let done = 0;
    let open: number | undefined;
    for (let at = text.indexOf(MARK); at >= 0; at = text.indexOf(MARK, at + MARK.length)) {
      const [digits, end] = this.lineAt(text, at + MARK.length);
      // That is a file's name and a line number, as in app.mlog:1234.
      if (text[at - 1] === "." && isWhole && /^\d+$/.test(digits)) continue;
      const keyed = keyedBytes(digits);
      const after = text.slice(end, end + LABEL_SIZE);
      const isCut = !isWhole && CUT_ESCAPE.test(after) && digits.length <= MAX_DIGITS;
      const isSure = keyed !== undefined || (!isCut && this.isLine(digits));
      if (!isSure && (isCut || (isWhole && mayGoOn(digits, text, end)))) {
        open = at;
        break;
      }
      const before = text.slice(Math.max(done, at - LABEL_SIZE), at);
      if (!isSure && mayBeWord(digits)) {
        this.addWord(digits, before, after, []);
        continue;
      }
      this.key = keyAtEnd(before) ?? this.key;
      if (at - done > 2) this.passMessages(text.slice(done, at));
      this.add(digits, before, after, keyed);
      this.hasLine = true;
      done = end;
    }
    this.endScan(text.slice(done), open === undefined ? open : open - done, row, isWhole);
  }

  /** `rest` follows the row's last whole line. An unfinished one may start in it, at `open`. */
  private endScan(
    rest: string,
    open: number | undefined,
    row: string | undefined,
    isWhole: boolean,
  ): void {
    const own = this.hasLine ? undefined : row;
    const at = isWhole ? (open ?? cutMarkIn(rest)) : undefined;
    const kept = isWhole ? (at ?? rest.length) : Math.max(0, (open ?? rest.length) - TAIL_SIZE);
    if (this.hasLine) this.passMessages(rest.slice(0, kept));
    this.carried = isWhole ? "" : rest.slice(kept);
    if (isWhole) this.hasLine = false;
    if (at === undefined) {
      if (own !== undefined) this.pass(own, isWhole);
      return;
    }
    const digits = open === undefined ? "" : digitsAt(rest, at + MARK.length);
    this.unfinished = {
      line: new WrappedLine(rest.slice(at), (all) => this.joiner.isEnd(fromBase64(all)), this.way),
      digits,
      before: rest.slice(Math.max(0, at - LABEL_SIZE), at),
      after: rest.slice(at + MARK.length + digits.length).slice(0, LABEL_SIZE),
      row: own,
    };
  }

  /** The digits from `at` on, and where they end. They may be in pieces, if those make a whole line. */
  private lineAt(text: string, at: number): [digits: string, end: number] {
    const first = digitsAt(text, at);
    let digits = first;
    let end = at + first.length;
    for (;;) {
      const gap = GAP.exec(text.slice(end, end + 64))?.[0];
      if (!gap && digits === first) return [first, end];
      if (keyedBytes(digits) || this.isLine(digits)) return [digits, end];
      if (!gap || digits.length >= MAX_DIGITS || digits.endsWith("="))
        return [first, at + first.length];
      const more = digitsAt(text, end + gap.length);
      digits += gap === " " ? `+${more}` : more;
      end += gap.length + more.length;
    }
  }

  /** Whether these digits are a whole line of version 1. */
  private isLine(digits: string): boolean {
    if (digits.length === FULL_DIGITS) return !digits.startsWith("92y") && !mayBeWord(digits);
    return digits.length % 4 === 0 && digits !== "" && this.joiner.isEnd(fromBase64(digits));
  }

  private accept({ line, before, after }: Unfinished, { way, digits, rows, rest }: Joined): void {
    this.unfinished = undefined;
    this.way = way;
    this.wrapper.isWrapped ||= way === "all" && rest.startsWith('"');
    this.add(digits, before, way === "all" ? rest.slice(0, LABEL_SIZE) : after, keyedBytes(digits));
    if (rest) this.scan(rest, undefined, true);
    for (const row of line.rows.slice(rows)) this.take(row, true);
  }

  /** No row has completed the line. So it is a short one of version 1, or damaged, or a word. */
  private finish(unfinished: Unfinished): void {
    const { line, digits, before, after, row } = unfinished;
    const joined = line.shorter.at(-1);
    if (joined && !mayBeWord(joined.digits)) {
      this.accept(unfinished, joined);
      return;
    }
    this.unfinished = undefined;
    if (joined) this.addWord(joined.digits, before, after, []);
    if (mayBeWord(digits)) this.addWord(digits, before, after, row === undefined ? [] : [row]);
    else this.add(digits, before, after, undefined);
    for (const next of line.rows) this.take(next, true);
  }

  private add(digits: string, before: string, after: string, keyed: string | undefined): void {
    this.found = true;
    if (this.wrapper.learn(before)) this.events.retract((line) => this.wrapper.holds(line));
    if (keyed) this.joiner.addKeyed(keyed);
    else this.joiner.addUnkeyed(fromBase64(digits), copyOf(before), copyOf(after));
  }

  /** A word is text. But where lines are out of order, it may also be the end of a block to come. */
  private addWord(digits: string, before: string, after: string, rows: string[]): void {
    const mayBeLine = digits !== "" && digits.length % 4 === 0 && digits.length < FULL_DIGITS;
    const waits = mayBeLine && this.joiner.isDisordered;
    if (!waits) for (const row of rows) this.pass(row, true);
    const texts = waits ? rows.map(copyOf) : [];
    if (mayBeLine) this.joiner.addUnkeyed(fromBase64(digits), copyOf(before), copyOf(after), texts);
  }

  private passMessages(stretch: string): void {
    for (const message of messagesIn(stretch, this.key)) this.events.text(message, true);
  }

  private pass(row: string, isWhole: boolean): void {
    if (!this.wrapper.holds(row)) this.events.text(row, isWhole);
  }
}

/** Whether the next row may continue these digits, which are the last line of their row. */
function mayGoOn(digits: string, text: string, end: number): boolean {
  const isPadded = digits.endsWith("=") && digits.length % 4 === 0;
  return (
    !isPadded &&
    digits.length < MAX_DIGITS &&
    text.length - end < TAIL_SIZE &&
    !text.includes(MARK, end)
  );
}

/** Where a row was wrapped inside `mlog:`, the place of that `m`. A border may follow it. */
function cutMarkIn(row: string): number | undefined {
  const tail = row.slice(-64);
  for (let at = tail.indexOf("m"); at >= 0; at = tail.indexOf("m", at + 1))
    if (isCutMark(tail.slice(at).replace(/[\s|│]{1,64}$/, "")))
      return row.length - tail.length + at;
  return undefined;
}

/** A slice would keep all of a long row in memory. */
function copyOf(slice: string): string {
  return ` ${slice}`.slice(1);
}
