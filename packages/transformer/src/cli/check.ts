import type { Command } from "commander";
import { check } from "../commands/check.js";
import { mapIfAny, readMapFile } from "../map/map-file.js";
import { Project } from "../project/project.js";
import { optionsFromFlags } from "./flags.js";

const EXAMPLES = `
It reads bundled and minified output too, and writes nothing. Name all of a build's chunks at once.

Examples:
  mlog check dist
  mlog check .next/server .next/static`;

export function addCheckCommand(program: Command): void {
  program
    .command("check")
    .description("fail if the build's output still contains a macro")
    .argument("<paths...>", "the build's output: folders or JavaScript files")
    .option(
      "--map <file>",
      "also look for this map's bare symbols (default: the project's map, if it has one)",
    )
    .addHelpText("after", EXAMPLES)
    .action((paths: string[], flags: { map?: string }) => {
      const { mapFile } = new Project(process.cwd(), optionsFromFlags(flags));
      const sites = flags.map ? readMapFile(mapFile) : mapIfAny(mapFile)?.sites;
      check(paths, [...(sites?.values() ?? [])]);
    });
}
