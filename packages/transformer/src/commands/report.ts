import { relative } from "node:path";
import { BuildError, type Diagnostic, isError } from "../common/diagnostic.js";
import type { Project } from "../project/project.js";
import { count } from "../sites/message.js";

/** Prints diagnostics, and ends the command if one is an error. */
export function reportDiagnostics(project: Project, diagnostics: Diagnostic[]): void {
  for (const each of diagnostics) process.stderr.write(`${project.format(each)}\n\n`);
  const errors = diagnostics.filter(isError).length;
  if (errors) throw new BuildError(`${count(errors, "error")}, so nothing was written`);
}

/** A path as the user would type it. */
export function shown(path: string): string {
  return relative(process.cwd(), path);
}
