import type { Command } from "commander";
import type { Input } from "./input.js";
import type { Output } from "./output.js";

export interface ReportFlags {
  html?: string;
}

export function addReportFlags(command: Command): void {
  command.option("--html <file>", "write a report as one web page");
}

/** `blocks` fills while the input is read. */
export async function openReport(
  _flags: ReportFlags,
  _input: Input,
  _blocks: Uint8Array[],
): Promise<Output> {
  throw new Error("this build has no report page");
}
