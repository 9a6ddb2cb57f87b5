import { type Command, InvalidArgumentError } from "commander";

const EXAMPLES = `
The diff goes to stdout. What is left alone, and why, goes to stderr.

Examples:
  mlog migrate src                          show what would change
  mlog migrate src --write                  change the files
  mlog migrate src --logger log             also convert log.info(…) and the like
  mlog migrate src --logger this.logger --logger req.log --write`;

const NAME = /^[\p{ID_Continue}$]+(\.#?[\p{ID_Continue}$]+)*$/u;

export function addMigrateCommand(program: Command): void {
  program
    .command("migrate")
    .description("convert console, pino and winston calls into macros")
    .argument("<paths...>", "source files, or folders of them")
    .option("--logger <name>", "a pino- or winston-style logger; may be repeated", addLogger)
    .option("--write", "change the files, and show no diff")
    .addHelpText("after", EXAMPLES)
    .action(run);
}

function addLogger(name: string, earlier: string[] = []): string[] {
  if (NAME.test(name)) return [...earlier, name];
  throw new InvalidArgumentError(
    "Give one name as its calls write it, such as log or this.logger.",
  );
}

async function run(paths: string[], flags: { logger?: string[]; write?: boolean }): Promise<void> {
  // ts-morph brings a compiler of its own, which no other command should wait for.
  const { migrate } = await import("../migrate/migrate.js");
  const { diff, remarks } = migrate(paths, { loggers: flags.logger ?? [], write: !!flags.write });
  // A pager may quit before the end of the diff.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  process.stdout.write(diff);
  process.stderr.write(`${remarks.join("\n")}\n`);
}
