import { fstatSync } from "node:fs";
import type { DecodedInput } from "./input.js";

/** Work that is over sooner shows nothing. */
const FIRST_DRAW = 500;
const REDRAW = 100;
const ERASE_LINE = "\r\x1b[K";

/** One line on a terminal's stderr that says how much of the input has been read. */
export class Progress {
  private next = Date.now() + FIRST_DRAW;
  private isShown = false;
  private readonly timer: NodeJS.Timeout | undefined;

  constructor(private readonly input: DecodedInput) {
    // Behind a pipe, a pager or grep may be writing to the same terminal.
    const isPiped = (): boolean => fstatSync(1).isFIFO() || fstatSync(1).isSocket();
    const isWanted =
      !input.live && process.env.TERM !== "dumb" && process.stderr.isTTY && !isPiped();
    // A core file is mostly read without a record to show for it.
    this.timer = isWanted ? setInterval(() => this.update(), REDRAW).unref() : undefined;
  }

  /** Call this during work that keeps the timer from running. */
  update(): void {
    if (!this.timer || Date.now() < this.next) return;
    this.next = Date.now() + REDRAW;
    const { done, total } = this.input.progress;
    const percent = total && Math.min(100, Math.floor((100 * done) / total));
    const amount = total ? `${percent}% of ${megabytes(total)}` : megabytes(done);
    process.stderr.write(`${ERASE_LINE}mlog-decode: read ${amount}`);
    this.isShown = true;
  }

  /** Makes way for other text. While that keeps coming, it is sign of life enough. */
  clear(): void {
    if (this.isShown) process.stderr.write(ERASE_LINE);
    this.isShown = false;
    this.next = Date.now() + FIRST_DRAW;
  }

  stop(): void {
    clearInterval(this.timer);
    this.clear();
  }
}

function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(1)} MB`;
}
