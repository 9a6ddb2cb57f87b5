import type { Command } from "commander";

export function addTscCommand(program: Command): void {
  program.command("tsc");
}
