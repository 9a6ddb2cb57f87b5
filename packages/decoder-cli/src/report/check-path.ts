// Whether the file that `--html` names may be written.
import { accessSync, closeSync, constants, openSync, readSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { InputError } from "../model/entries.js";
import { DOCTYPE } from "./html.js";

export function checkPath(path: string): void {
  if (path === "" || path.startsWith("-"))
    throw new InputError("--html needs the name of a file to write, as in --html report.html");
  const fault = pathFault(path);
  if (fault) throw new InputError(`cannot write the report to ${path}: ${fault}`);
}

function pathFault(path: string): string | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) return "it is a folder; name a file in it";
    accessSync(stats ? path : dirname(path), constants.W_OK);
    // `mlog-decode --html dump.bin` is an easy slip, and must not cost the dump.
    if (stats?.isFile() && stats.size > 0 && !/\.html?$/i.test(path) && !startsLikeReport(path))
      return "it exists and is not a web page; name the report itself, as in --html report.html";
    return undefined;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    return code === "ENOENT" ? `the folder ${dirname(path)} does not exist` : message;
  }
}

function startsLikeReport(path: string): boolean {
  const start = Buffer.alloc(DOCTYPE.length);
  const file = openSync(path, "r");
  readSync(file, start);
  closeSync(file);
  return start.toString() === DOCTYPE;
}
