#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { isProblem } from "../decode/entries.js";
import { escapeControls } from "../render/escape.js";
import { addInputFlags, type InputFlags, openInput } from "./input.js";
import { addOutputFlags, type OutputFlags, openOutput } from "./output.js";
import { addReportFlags, openReport, type ReportFlags } from "./report.js";

declare const PACKAGE_VERSION: string;

enum Status {
  Decoded = 0,
  Incomplete = 1,
  Unusable = 2,
}

async function run(paths: string[], flags: InputFlags & OutputFlags & ReportFlags): Promise<void> {
  const stop = new AbortController();
  const blocks: Uint8Array[] = [];
  const keep = flags.html === undefined ? undefined : (block: Uint8Array) => blocks.push(block);
  const input = await openInput(paths, flags, stop.signal, keep);
  const output = await (keep ? openReport(flags, input, blocks) : openOutput(flags, input));
  if (input.live)
    for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => stop.abort());
  process.exitCode = Status.Decoded;
  try {
    for await (const entries of input.batches) {
      if (entries.some((entry) => entry.type === "remark" && isProblem(entry)))
        process.exitCode = Status.Incomplete;
      await output.write(entries);
    }
  } finally {
    stop.abort();
    await output.close();
  }
}

const command = new Command("mlog-decode")
  .description("Rebuilds a log from MLOG's bytes and the build's map.")
  .version(PACKAGE_VERSION)
  .exitOverride()
  .action(run);
addInputFlags(command);
addOutputFlags(command);
addReportFlags(command);

try {
  await command.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError))
    console.error(`mlog-decode: ${escapeControls((error as Error).message)}`);
  process.exitCode =
    error instanceof CommanderError && error.exitCode === 0 ? Status.Decoded : Status.Unusable;
}
