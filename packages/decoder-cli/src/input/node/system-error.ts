import { getSystemErrorMap } from "node:util";
import { InputError } from "../../model/entries.js";

/** "no such file or directory", without the call and the path that Node puts around it. */
export function causeOf(error: unknown): string {
  const { errno, code, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? (message || String(code));
}

/** Turns an error of the system into one that names the path. */
export function attempt<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const failed = (error as NodeJS.ErrnoException).path ?? path;
    throw new InputError(`cannot read ${failed}: ${causeOf(error)}`);
  }
}

/** Undefined if it throws. */
export function ifPossible<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export function isMissing(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).code === "ENOENT";
}

export function isOutOfDescriptors(error: unknown): boolean {
  const { code } = error as NodeJS.ErrnoException;
  return code === "EMFILE" || code === "ENFILE";
}
