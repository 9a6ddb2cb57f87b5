import type { Command } from "commander";
import type { Entry } from "../decode/entries.js";
import { jsonLine } from "../render/json.js";
import { textLine } from "../render/text.js";
import type { Input } from "./input.js";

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

export async function openOutput(flags: OutputFlags, _input: Input): Promise<Output> {
  const line = flags.format === "json" ? jsonLine : textLine;
  return {
    write(entries: Entry[]): Promise<void> {
      let text = "";
      for (const entry of entries) {
        if (entry.type === "record") text += `${line(entry)}\n`;
        else if (entry.type === "remark") console.error(`mlog-decode: ${entry.message}`);
      }
      return new Promise((resolve) => process.stdout.write(text, () => resolve()));
    },
    close: (): Promise<void> => Promise.resolve(),
  };
}
