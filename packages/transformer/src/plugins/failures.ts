// How an adapter stops its host: for a fault of the build, for what Node's permission model forbids,
// and for a tool that is too old.

import { join, sep } from "node:path";
import { BuildError } from "../common/diagnostic.js";
import { type Denial, isDenial } from "../common/permissions.js";

/** Stops the host with a message that is complete. */
export function fail(message: string): never {
  return withoutStack(() => {
    throw new BuildError(message);
  });
}

/** Hosts print an error's stack, and a `BuildError` has said it all in its message. */
export function withoutStack<T>(action: () => T): T {
  try {
    return action();
  } catch (thrown) {
    const error = isDenial(thrown) ? new DeniedError(explainDenial(thrown)) : thrown;
    if (error instanceof BuildError) error.stack = `${error.name}: ${error.message}\n`;
    throw error;
  }
}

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

/** Compares releases such as "5.49" and "5.114.1". A part that `oldest` leaves out is not compared. */
export function isAtLeast(version: string, oldest: string): boolean {
  const parts = version.split(".").map((part) => Number.parseInt(part, 10));
  const differences = oldest.split(".").map((part, index) => parts[index] - Number(part));
  return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
}

/** What to tell the user of a tool that is too old. `version` is left out if the tool does not say. */
export function tooOld(tool: string, oldest: string, version = "an older one"): string {
  return `MLOG needs ${tool} ${oldest} or later here, and this is ${version}. Upgrade ${tool}.`;
}
