import { blockLength, countOf } from "@mlog/format";
import { base64Sink as plainSink } from "../sinks/base64.js";
import type { Sink } from "../sinks/sink.js";
import { ConsoleWriter } from "./io/console-writer.js";
import { builtInSink } from "./io/losses.js";

/** `base64Sink` as Node gets it, where the console is often a pipe that the program can outrun. */
export function base64Sink(print?: (line: string) => unknown): Sink {
  const printLines = plainSink(print);
  if (typeof process !== "object") return printLines;
  const writer = new ConsoleWriter("the base64 sink");

  function take(bytes: Uint8Array): void {
    const records = countOf(bytes);
    const toStdout = (): void => writer.print("stdout", records, () => printLines(bytes));
    if (print) writer.print("stderr", records, toStdout);
    else toStdout();
    // A dump has no queue limit to keep to.
    if (blockLength(bytes, 0) !== bytes.length) writer.waitForReader();
  }

  return builtInSink(writer, take, {
    flush: (exiting) => writer.flush(exiting),
    close: () => writer.close(),
  });
}
