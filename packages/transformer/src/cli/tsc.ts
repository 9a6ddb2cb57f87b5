import type { Command } from "commander";
import { runTsc } from "../tsc/run.js";
import { type Flags, optionsFromFlags, REDACT_FLAG, RELEASE_FLAG } from "./flags.js";

const EXAMPLES = `
Examples:
  mlog tsc                        compile by tsconfig.json, and write mlog.map.json
  mlog tsc -b --watch             build the referenced projects too, and keep watching
  mlog tsc --level info           compile out TRACE and DEBUG
  mlog tsc --noEmit               only check`;

export function addTscCommand(program: Command): void {
  const command = program
    .command("tsc")
    .description("compile as tsc does, with the macros transformed")
    .argument("[arguments...]", "whatever tsc takes")
    .option(
      "--map <file>",
      "where the map goes, from the project's folder (default: mlog.map.json)",
    )
    .option("--level <level>", "compile out what is lower: info, or by tag info,Net=debug")
    .option(...REDACT_FLAG)
    .option(...RELEASE_FLAG)
    .helpOption(false)
    .allowUnknownOption()
    .addHelpText("after", EXAMPLES)
    .action((args: string[], flags: Flags) => {
      const options = optionsFromFlags(flags);
      // Ours goes last, where tsc's long list does not push it off the screen.
      if (args.some((arg) => /^--?(h|help|\?)$/i.test(arg)))
        process.on("exit", () => command.outputHelp());
      runTsc(args, options);
    });
}
