import { Command } from "commander";
import { InputError } from "../decode/entries.js";
import type { Input } from "./input.js";
import { addOutputFlags, type Output, type OutputFlags, openOutput } from "./output.js";

export interface ReportFlags {
  html?: string;
  /** The command's arguments, after which the page is named. */
  htmlInputs?: string[];
}

export function addReportFlags(command: Command): void {
  command
    .optionsGroup("Report:")
    .option("--html <file>", "write the log as one web page that works offline")
    .hook("preAction", () => {
      if (command.opts().html === undefined) return;
      refuseOutputFlags(command);
      command.setOptionValue("htmlInputs", command.args);
    });
}

function refuseOutputFlags(command: Command): void {
  const outputFlags = new Command();
  addOutputFlags(outputFlags);
  const given = outputFlags.options.find(
    (option) => command.getOptionValueSource(option.attributeName()) === "cli",
  );
  if (given) {
    throw new InputError(
      `${given.long} cannot be used with --html: the report holds every record, and is filtered in the page`,
    );
  }
}

/** `blocks` fills while the input is read. */
export async function openReport(
  flags: ReportFlags & OutputFlags,
  input: Input,
  blocks: Uint8Array[],
): Promise<Output> {
  const { ReportFile } = await import("../report/report-file.js");
  const file = new ReportFile(flags.html ?? "", flags.htmlInputs ?? [], blocks);
  const remarks = await openOutput(flags, input);
  if (input.live) console.error("mlog-decode: press Ctrl-C to stop and write the report");
  return {
    write(entries): Promise<void> {
      file.take(entries);
      return remarks.write(entries.filter((entry) => entry.type === "remark"));
    },
    async close(): Promise<void> {
      await remarks.close();
      if (!(await file.save(input.catalog.maps)))
        console.error("mlog-decode: no report was written");
    },
  };
}
