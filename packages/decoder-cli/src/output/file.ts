import { ByteBuffer, type Columns, type Style } from "@mlog/format/render";
import { RotatingFile, type WriteError } from "@mlog/runtime/io";
import type { LogRecord } from "../model/entries.js";
import { createRenderer } from "../render/formats.js";
import type { FileDestination } from "./rules.js";
import type { Say, Target } from "./target.js";

const BATCH_SIZE = 65536;

/** Appends lines to a rotating file. It writes synchronously, so that an exit loses nothing. */
export class FileTarget implements Target {
  readonly name: string;
  undelivered = 0;
  private readonly file: RotatingFile;
  private readonly batchSize: number;
  private readonly buffer = new ByteBuffer();
  /** Where each waiting record ends in the buffer. */
  private ends: number[] = [];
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
    return this.ends.length;
  }

  route(style: Style, columns: Columns): (record: LogRecord) => void {
    const render = createRenderer(style, columns);
    return (record) => {
      render(this.buffer, record);
      // A record that does not fit is left for the next batch, since its end is not noted yet.
      if (this.buffer.size > this.batchSize) this.flush();
      this.ends.push(this.buffer.size);
    };
  }

  flush(): undefined {
    const { ends } = this;
    if (ends.length === 0) return;
    this.ends = [];
    const lines = this.buffer.takeFirst(ends[ends.length - 1]);
    const lead = Buffer.from(this.isTorn ? "\n" : "");
    try {
      this.file.writeSync(Buffer.concat([lead, lines]));
      this.isFailing = false;
      this.isTorn = false;
    } catch (error) {
      const { written = 0, message } = error as WriteError;
      const kept = written - lead.length;
      this.undelivered += ends.filter((end) => end > kept).length;
      this.isTorn = kept !== 0 && !ends.includes(kept);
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
}
