export type StreamName = "stdout" | "stderr";

/** How text reaches the console. A promise holds the next write back. */
export type ConsoleWrite = (
  stream: StreamName,
  text: string | Uint8Array,
) => Promise<void> | undefined;

/** Gathers lines into few large writes, and keeps those of stdout and stderr in their order. */
export class ConsoleQueue {
  private readonly waiting: [StreamName, string | Uint8Array][] = [];
  private stream: StreamName = "stdout";
  private text = "";
  private written = Promise.resolve();

  constructor(private readonly write: ConsoleWrite) {}

  add(stream: StreamName, line: string): void {
    // A longer string would leave the processor's cache before it is written.
    if (stream !== this.stream || this.text.length > 65536) this.cut();
    this.stream = stream;
    this.text += `${line}\n`;
  }

  /** Whole lines for stdout. They must not change until the next flush has ended. */
  addBytes(lines: Uint8Array): void {
    this.cut();
    if (lines.length) this.waiting.push(["stdout", lines]);
  }

  /** Once a write has failed, every flush rejects with its error. */
  flush(): Promise<void> {
    this.cut();
    const texts = this.waiting.splice(0);
    this.written = this.written.then(async () => {
      for (const [stream, text] of texts) await this.write(stream, text);
    });
    return this.written;
  }

  /** Flushes for a caller that cannot wait. A failure shows at the next `flush`. */
  flushSoon(): void {
    this.flush().catch(() => undefined);
  }

  private cut(): void {
    if (this.text) this.waiting.push([this.stream, this.text]);
    this.text = "";
  }
}

/** Follows no-color.org and force-color.org. As in Node, `FORCE_COLOR` wins. */
export function wantsColor(stream: StreamName): boolean {
  if (typeof process === "undefined" || !process[stream]) return false;
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return !NO_COLOR && TERM !== "dumb" && process[stream].isTTY === true;
}
