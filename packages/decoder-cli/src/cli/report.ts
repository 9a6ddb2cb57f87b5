import { escapeControls } from "@mlog/format/render";
import { Command } from "commander";
import { type Entry, InputError } from "../model/entries.js";
import type { TracedStacks } from "../stacks/traced-stacks.js";
import { addInputFlags, type DecodedInput } from "./input.js";
import { type Output, type OutputFlags, openOutput } from "./output.js";

export interface ReportFlags {
  html?: string;
  /** The command's inputs, after which the page is named. */
  htmlInputs?: string[];
}

export function addReportFlags(command: Command): void {
  command
    .optionsGroup("Report:")
    .option("--html <file>", "write the log as one web page that works offline")
    .hook("preAction", () => {
      if (command.opts().html === undefined) return;
      refuseOtherFlags(command);
      command.setOptionValue("htmlInputs", [...command.args, ...(command.opts().listen ?? [])]);
    });
}

/** Only the input's flags have a say in a report. No other is ignored, whenever it was added. */
function refuseOtherFlags(command: Command): void {
  const inputFlags = new Command();
  addInputFlags(inputFlags);
  const allowed = new Set([
    "--html",
    "--source-maps",
    ...inputFlags.options.map(({ long }) => long),
  ]);
  const given = command.options.find(
    (option) =>
      !allowed.has(option.long) && command.getOptionValueSource(option.attributeName()) === "cli",
  );
  if (given) {
    throw new InputError(
      `${given.long} cannot be used with --html: the report holds every record, and filters and formats them in the page`,
    );
  }
}

/** `blocks` and `stacks` fill while the input is read. */
export async function openReport(
  flags: ReportFlags & OutputFlags,
  input: DecodedInput,
  blocks: Uint8Array[],
  stacks: TracedStacks,
): Promise<Output> {
  const { ReportFile } = await import("../report/report-file.js");
  const file = new ReportFile(flags.html ?? "", flags.htmlInputs ?? []);
  const remarks = await openOutput(flags, input);
  if (input.live) console.error("mlog-decode: press Ctrl-C to stop and write the report");
  let isRefused = false;
  input.batches = watchForFailure(input.batches, (error) => {
    file.breakOff(error);
    isRefused = file.isEmpty;
  });
  return {
    write(entries): Promise<void> {
      try {
        file.take(blocks.splice(0), entries);
      } catch (error) {
        file.breakOff(error as Error);
        // What came live cannot be read again, so it is kept.
        isRefused = !input.live;
        throw error;
      }
      return remarks.write(entries.filter((entry) => entry.type === "remark"));
    },
    async close(): Promise<void> {
      await remarks.close();
      if (isRefused) return console.error("mlog-decode: no report was written");
      await file.save(input.catalog.maps, input.runs, stacks);
      if (input.live)
        console.error(
          `mlog-decode: wrote the records so far to ${escapeControls(flags.html ?? "")}`,
        );
    },
  };
}

async function* watchForFailure(
  batches: AsyncIterable<Entry[]>,
  onFailure: (error: Error) => void,
): AsyncIterable<Entry[]> {
  try {
    yield* batches;
  } catch (error) {
    onFailure(error as Error);
    throw error;
  }
}
