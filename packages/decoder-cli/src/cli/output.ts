import type { Command } from "commander";
import type { Entry } from "../decode/entries.js";
import { ConsoleQueue, wantsColor } from "../output/console.js";
import { jsonLine } from "../render/json.js";
import { DEFAULT_STYLE, type Style } from "../render/style.js";
import { passedLine, remarkText, tagWidth, textFormat } from "../render/text.js";
import { WriterLabels } from "../render/writers.js";
import type { Input } from "./input.js";
import { streamWriter } from "./streams.js";

export interface OutputFlags {
  format?: string;
}

export interface Output {
  /** The input waits for this, which is how a slow destination holds it back. */
  write(entries: Entry[]): Promise<void>;
  close(): Promise<void>;
}

export function addOutputFlags(command: Command): void {
  command.option("-f, --format <format>", "text or json");
}

export async function openOutput(flags: OutputFlags, input: Input): Promise<Output> {
  const queue = new ConsoleQueue(streamWriter(() => process.exit()));
  const writers = new WriterLabels(input.merged);
  const isJson = flags.format === "json";
  const style: Style = { ...DEFAULT_STYLE, color: wantsColor("stdout") ? "level" : "off" };
  const columns = { tagWidth: tagWidth(input.catalog.sites()), writers };
  const format = isJson ? jsonLine : textFormat(style, columns);
  return {
    write(entries: Entry[]): Promise<void> {
      for (const entry of entries) {
        if (entry.type !== "text" && entry.writer) writers.note(entry.writer);
        if (entry.type === "record") queue.add("stdout", format(entry));
        else if (entry.type === "text") queue.add(isJson ? "stderr" : "stdout", passedLine(entry));
        else queue.add("stderr", `mlog-decode: ${remarkText(entry, writers)}`);
      }
      return queue.flush();
    },
    close: (): Promise<void> => queue.flush(),
  };
}
