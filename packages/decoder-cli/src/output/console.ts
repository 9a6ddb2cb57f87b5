export type StreamName = "stdout" | "stderr";

/** How text reaches the console. A promise holds the next write back. */
export type ConsoleWrite = (stream: StreamName, text: string) => Promise<void> | undefined;

/** Gathers lines into few large writes, and keeps those of stdout and stderr in their order. */
export class ConsoleQueue {
  private readonly waiting: [StreamName, string][] = [];
  private stream: StreamName = "stdout";
  private text = "";

  constructor(private readonly write: ConsoleWrite) {}

  add(stream: StreamName, line: string): void {
    // A longer string would leave the processor's cache before it is written.
    if (stream !== this.stream || this.text.length > 65536) this.cut();
    this.stream = stream;
    this.text += `${line}\n`;
  }

  /** Finishes before it returns, unless a write gives a promise. */
  async flush(): Promise<void> {
    this.cut();
    for (const [stream, text] of this.waiting.splice(0)) {
      const pending = this.write(stream, text);
      if (pending) await pending;
    }
  }

  private cut(): void {
    if (this.text) this.waiting.push([this.stream, this.text]);
    this.text = "";
  }
}

/** Follows no-color.org and force-color.org. As in Node, `FORCE_COLOR` wins. */
export function wantsColor(stream: StreamName): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return !NO_COLOR && TERM !== "dumb" && process[stream].isTTY === true;
}
