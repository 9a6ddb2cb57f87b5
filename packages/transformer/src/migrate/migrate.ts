import { accessSync, constants } from "node:fs";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { Packages, posixRelative } from "../files/packages.js";
import { count } from "../sites/message.js";
import { type Conversion, convert } from "./convert.js";
import { findFiles, readTextFile, writeTextFile } from "./files.js";
import { LeftAlone } from "./left-alone.js";
import { typeFiles } from "./program.js";
import { settingOf } from "./setting.js";

export interface MigrateOptions {
  loggers: readonly string[];
  write: boolean;
}

export interface Outcome {
  /** What was not written, as a unified diff. */
  diff: string;
  /** What was left alone and why, and then the sum. */
  remarks: string[];
}

export function migrate(paths: readonly string[], { loggers, write }: MigrateOptions): Outcome {
  const packages = new Packages();
  const remarks: string[] = [];
  function unlessLeftAlone<T>(path: string, step: () => T): T[] {
    try {
      return [step()];
    } catch (error) {
      if (!(error instanceof LeftAlone)) throw error;
      remarks.push(`${shown(path)}: the whole file is left alone: ${error.message}`);
      return [];
    }
  }

  const words = ["console", ...loggers.map((name) => name.slice(name.lastIndexOf(".") + 1))];
  const files = findFiles(paths, packages)
    .flatMap((path) => unlessLeftAlone(path, () => readTextFile(path)))
    .filter(({ text }) => words.some((word) => text.includes(word)));
  const conversions: Conversion[] = [];
  for (const typed of typeFiles(files)) {
    const setting = settingOf(typed.file, packages, loggers);
    conversions.push(...unlessLeftAlone(typed.file.path, () => convert(typed, setting)));
  }

  const changed = conversions.filter(({ converted }) => converted);
  if (write) {
    // A file that cannot be written should stop the run before it has changed any.
    for (const { file } of changed) accessSync(file.path, constants.W_OK);
    for (const { file, text } of changed) writeTextFile(file, text);
  }
  for (const { file, left } of conversions) {
    for (const { line, column, callee, reason } of left)
      remarks.push(`${shown(file.path)}:${line}:${column}: ${callee} is left alone: ${reason}`);
  }
  for (const name of loggers) {
    if (!conversions.some(({ owners }) => owners.has(name)))
      remarks.push(
        `No file logs through \`${name}\`. Name a logger as its calls do, as in this.log.`,
      );
  }
  remarks.push(summary(conversions, write));
  return { diff: write ? "" : changed.map(diffOf).join(""), remarks };
}

function diffOf({ file, text }: Conversion): string {
  const name = shown(file.path);
  const [before, after] = [file.bom + file.text, file.bom + text];
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  return createTwoFilesPatch(
    `a/${name}`,
    `b/${name}`,
    before,
    after,
    undefined,
    undefined,
    options,
  );
}

function summary(conversions: readonly Conversion[], isWritten: boolean): string {
  const converted = conversions.reduce((sum, each) => sum + each.converted, 0);
  const left = conversions.reduce((sum, each) => sum + each.left.length, 0);
  const files = conversions.filter((each) => each.converted).length;
  if (converted === 0) return `Nothing to convert${left ? `; ${left} left alone` : ""}.`;
  const what = `${converted} of ${count(converted + left, "call")} in ${count(files, "file")}`;
  return isWritten
    ? `Converted ${what}. The macros need MLOG in your build.`
    : `Would convert ${what}. Add --write to do it.`;
}

function shown(path: string): string {
  return posixRelative(process.cwd(), path);
}
