import { join, sep } from "node:path";
import type { Denial } from "../common/denial.js";
import { BuildError } from "../common/diagnostic.js";

/** The lock and the temporary file that lie beside a file while it is written. */
const SUFFIX = /\.(lock|[\da-f-]{36}\.tmp)$/;

/** Has no `cause`, which Node would print with its stack. */
export class DeniedError extends BuildError {}

/** What Node's permission model has forbidden, and the flag that allows it. */
export function explainDenial({ permission, resource }: Denial): string {
  const say = (action: string, flag: string): string =>
    `Node's permission model does not let MLOG ${action}. Add ${flag} to Node's options.`;
  if (permission === "WorkerThreads")
    return say("start the thread on which this Node runs module hooks", "--allow-worker");
  // Early releases of Node 20 do not always name the file.
  const file = resource?.replace(SUFFIX, "") ?? "";
  if (permission === "FileSystemWrite")
    return say(`write ${file || "its files"}`, `--allow-fs-write="${file}*"`);
  // The map needs every source of the project, so one file would not be enough.
  const folder = join(process.cwd(), sep);
  const paths = join(file, sep).startsWith(folder) ? `${folder}*` : file || "*";
  return say(`read ${file || "the project"}`, `--allow-fs-read="${paths}"`);
}
