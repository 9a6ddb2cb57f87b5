import type { Columns, Style } from "@mlog/format/render";
import { RotatingFile, type WriteError } from "@mlog/runtime/io";
import type { LogRecord } from "../model/entries.js";
import { createFormat } from "../render/formats.js";
import type { FileDestination } from "./rules.js";
import type { Say, Target } from "./target.js";

const BATCH_SIZE = 65536;

/** Appends lines to a rotating file. It writes synchronously, so that an exit loses nothing. */
export class FileTarget implements Target {
  readonly name: string;
  undelivered = 0;
  private readonly file: RotatingFile;
  private readonly batchSize: number;
  private lines: string[] = [];
  private size = 0;
  private isFailing = false;
  /** Whether a failed write left half a line in the file. */
  private isTorn = false;

  constructor(
    { file: path, mode, ...options }: FileDestination,
    private readonly say: Say,
  ) {
    this.name = path;
    this.file = new RotatingFile(path, { ...options, mode: Number.parseInt(mode ?? "600", 8) });
    // A batch goes whole into one file, so small files need small batches.
    this.batchSize = Math.min(BATCH_SIZE, (options.maxSize ?? Infinity) / 8);
    try {
      this.file.prepare();
    } catch (error) {
      throw new Error(`cannot write to ${path}: ${(error as Error).message}`);
    }
  }

  get waiting(): number {
    return this.lines.length;
  }

  route(style: Style, columns: Columns): (record: LogRecord) => void {
    const format = createFormat(style, columns);
    return (record) => {
      const line = `${format(record)}\n`;
      if (this.size + line.length > this.batchSize) this.flush();
      this.lines.push(line);
      this.size += line.length;
    };
  }

  flush(): undefined {
    const { lines } = this;
    if (lines.length === 0) return;
    this.lines = [];
    this.size = 0;
    const lead = this.isTorn ? "\n" : "";
    try {
      this.file.writeSync(Buffer.from(lead + lines.join("")));
      this.isFailing = this.isTorn = false;
    } catch (error) {
      const { written = 0, message } = error as WriteError;
      this.countLost(lines, written - lead.length);
      if (!this.isFailing) this.say(`${this.name}: ${message}`);
      this.isFailing = true;
    }
  }

  drain(): undefined {
    this.flush();
  }

  close(): Promise<void> {
    this.flush();
    return this.file.close();
  }

  private countLost(lines: string[], written: number): void {
    let whole = 0;
    let rest = written;
    while (whole < lines.length && Buffer.byteLength(lines[whole]) <= rest)
      rest -= Buffer.byteLength(lines[whole++]);
    this.undelivered += lines.length - whole;
    this.isTorn = rest !== 0;
  }
}
