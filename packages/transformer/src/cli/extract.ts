import type { Command } from "commander";
import { checkExtracted, extract } from "../commands/extract.js";
import { Project } from "../project/project.js";
import { optionsFromFlags } from "./flags.js";

const EXAMPLES = `
Examples:
  mlog extract                    before tsc, so that it accepts new bare symbols
  mlog extract --check            in CI, if the map is committed`;

export function addExtractCommand(program: Command): void {
  program
    .command("extract")
    .description("write the map and mlog-symbols.d.ts from the sources, without a build")
    .option("--check", "write nothing, and fail if either file is stale")
    .option("--map <file>", "where the map goes (default: mlog.map.json in the project's folder)")
    .addHelpText("after", EXAMPLES)
    .action((flags: { check?: boolean; map?: string }) => {
      const project = new Project(process.cwd(), optionsFromFlags(flags));
      if (flags.check) checkExtracted(project);
      else extract(project);
    });
}
