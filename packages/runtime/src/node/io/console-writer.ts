import { Backlog } from "./backlog.js";
import { DirectWriter } from "./direct-writer.js";
import { capture, type Stdio, type StdioName, stdio } from "./stdio.js";

/** The writer that last wrote to each stream. It finishes first, so that no block is split. */
const lastWriters: Partial<Record<StdioName, DirectWriter>> = {};

/** Puts what a sink prints with the console under a queue limit, and counts what is lost. */
export class ConsoleWriter {
  private readonly writers = new Map<StdioName, DirectWriter>();

  constructor(private readonly sinkName: string) {}

  get dropped(): number {
    return this.each(({ backlog }) => backlog.dropped).reduce((sum, count) => sum + count, 0);
  }

  /** Runs `print`, which may print this number of records to the stream. */
  print(name: StdioName, records: number, print: () => void): void {
    const output = stdio(name);
    if (!output) {
      print();
      return;
    }
    const bytes = capture(name, print);
    if (bytes.length) (this.writers.get(name) ?? this.open(name, output)).add(bytes, records);
  }

  waitForReader(): void {
    this.each((writer) => writer.waitForReader());
  }

  flush(exiting: boolean): Promise<unknown> | undefined {
    return whenAll(this.each((writer) => writer.flush(exiting)));
  }

  close(): Promise<unknown> | undefined {
    return whenAll(this.each((writer) => writer.close()));
  }

  report(): void {
    this.each(({ backlog }) => backlog.report());
  }

  private each<T>(action: (writer: DirectWriter) => T): T[] {
    return [...this.writers.values()].map(action);
  }

  private open(name: StdioName, output: Stdio): DirectWriter {
    function write(bytes: Uint8Array, exiting: boolean): number {
      const other = lastWriters[name] === writer ? undefined : lastWriters[name];
      other?.queue.pump(exiting);
      if (other?.queue.size) return 0;
      lastWriters[name] = writer;
      return output.writeLines(bytes, exiting);
    }
    const backlog = new Backlog(`${this.sinkName} for ${name}`);
    const writer = new DirectWriter(backlog, write, output.isTerminal ? "always" : "briefly");
    this.writers.set(name, writer);
    return writer;
  }
}

/** A single promise is passed on as it is, so that a stalled sink gives every flush the same one. */
function whenAll(results: unknown[]): Promise<unknown> | undefined {
  const pending = results.filter(Boolean) as Promise<unknown>[];
  return pending.length > 1 ? Promise.all(pending) : pending[0];
}
