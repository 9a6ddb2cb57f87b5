import {
  digitsAt,
  FULL_DIGITS,
  keyedBytes,
  looksKeyed,
  MARK,
  MAX_DIGITS,
  mayBeWord,
  startsBlock,
} from "./digits.js";
import { unescaped } from "./exports.js";

/** A run of digits, or the rest of a mark with its digits. */
const RUN = /(?:l?o?g)?:[A-Za-z\d+/]*={0,2}|[A-Za-z\d+/]+={0,2}|={1,2}/g;
/** What may be left of an escape or a terminal's sequence where a line is cut. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal's sequences start with ESC.
export const CUT_ESCAPE = /^(?:[\\%&\x1b][\\%&\x1b\w#;[(]{0,40})?$/;
/** A line's continuation is looked for among this many runs from either end of a row. */
const MAX_RUNS = 16;
const MAX_ROWS = 2048;

/**
 * Which part of each further row continues the line: all of it, or the run of digits that has this
 * index. A negative one counts from the row's end. So rows may have any prefix or border.
 */
export type Continuation = "all" | number;

const CONTINUATIONS: readonly Continuation[] = [
  "all",
  ...Array.from({ length: MAX_RUNS }, (_, i) => [-1 - i, i]).flat(),
];

/** A line that is joined from its first row and a number of further `rows`. */
export interface Joined {
  way: Continuation;
  digits: string;
  rows: number;
  /** What follows the digits in the last row. */
  rest: string;
}

interface Guess {
  way: Continuation;
  /** The line's text, from the mark on. */
  text: string;
  /** How many digits each row has added. */
  widths: number[];
  digits: string;
}

/** A base64 line that is unfinished at the end of its row, and the ways in which it may go on. */
export class WrappedLine {
  /** The further rows, as they came. */
  readonly rows: string[] = [];
  /** What would be a short line of version 1, had the line ended there. The longest is last. */
  readonly shorter: Joined[] = [];
  private guesses: Guess[];
  private readonly mayBeWord: boolean;

  /** `text` starts with the mark, or with as much of it as the row has. */
  constructor(
    text: string,
    private readonly isEnd: (digits: string) => boolean,
    /** The way of the latest line, which is the likeliest. */
    private readonly usual: Continuation | undefined,
  ) {
    const digits = text.startsWith(MARK) ? digitsAt(text, MARK.length) : "";
    const bare = text.startsWith(MARK) ? MARK + digits : (/^[a-z]*/.exec(text)?.[0] ?? "");
    this.mayBeWord = mayBeWord(digits);
    const ways =
      usual === undefined
        ? CONTINUATIONS
        : [usual, ...CONTINUATIONS.filter((way) => way !== usual)];
    this.guesses = ways.map((way) => ({
      way,
      text: way === "all" ? text.trimEnd() : bare,
      widths: [digits.length],
      digits,
    }));
  }

  get isHopeless(): boolean {
    return !this.guesses.length || this.rows.length >= MAX_ROWS;
  }

  /** Returns the line if this row completes it. */
  add(row: string): Joined | undefined {
    this.rows.push(row);
    if (!row.trim()) return undefined;
    const text = unescaped(row);
    // A row with a line of its own continues this one only if they were one text.
    const runs = text.includes(MARK) ? [] : (text.match(RUN) ?? []);
    const alive: Guess[] = [];
    for (const guess of this.guesses) {
      const { way } = guess;
      const run = way === "all" ? "" : runs.at(way);
      if (run === undefined) continue;
      const more = guess.text.length < MARK.length ? run : run.replace(/^:/, "");
      guess.text = way === "all" ? unescaped(guess.text + row.trim()) : guess.text + more;
      const verdict = this.judge(guess);
      if (verdict === true) alive.push(guess);
      else if (verdict) return verdict;
    }
    this.guesses = alive;
    return undefined;
  }

  /** The line if it is complete, or else whether it may go on. */
  private judge(guess: Guess): Joined | boolean {
    const { way, text, widths } = guess;
    if (!text.startsWith(MARK)) return isCutMark(text);
    const digits = digitsAt(text, MARK.length);
    const rest = text.slice(MARK.length + digits.length);
    const joined = { way, digits, rest, rows: this.rows.length };
    widths.push(digits.length - guess.digits.length);
    const hasGrown = digits.length > guess.digits.length;
    guess.digits = digits;
    if (digits.length % 4 === 0 && keyedBytes(digits)) return joined;
    if (!looksKeyed(digits)) {
      // Only its shape tells a line without a check from the words of the lines after it.
      if (way !== "all" && !isEven(widths)) return false;
      const isLikely = !this.mayBeWord || this.usual !== undefined || startsBlock(digits);
      if (!isLikely && digits.length > 4) return false;
      if (hasGrown && digits.length % 4 === 0) {
        if (digits.length === FULL_DIGITS ? !mayBeWord(digits) : this.isEnd(digits)) return joined;
        if (digits.length < FULL_DIGITS && (way === this.usual || digits.endsWith("=")))
          this.shorter.push(joined);
      }
    }
    return digits.length < MAX_DIGITS && CUT_ESCAPE.test(rest);
  }
}

/** Whether this is the start of a mark, and then at most the start of an escape. */
export function isCutMark(text: string): boolean {
  const start = /^m(?:l(?:og?)?)?/.exec(text);
  return start !== null && CUT_ESCAPE.test(text.slice(start[0].length));
}

/** Whether the rows between the first with digits and the last are equally full, and the last no fuller. */
function isEven(widths: readonly number[]): boolean {
  const first = widths.findIndex((width) => width > 0);
  const last = widths.length - 1;
  if (first < 0 || last - first < 2) return true;
  const full = widths[first + 1];
  return full >= widths[first] && widths[last - 1] === full && widths[last] <= full;
}
