// Users' type checks read this file. It must not need Node's types, which a project may not have.

export interface ArchiveOptions {
  /** How many old files to keep. The default is all. */
  keep?: number;
  /** Whether to compress the old files. */
  gzip?: boolean;
}

export interface RotationOptions extends ArchiveOptions {
  /** Start a new file before this one would exceed this many bytes. */
  maxSize?: number;
  /** Start a new file on each local day, or each time the program starts. */
  rotate?: "day" | "run";
  /** The permissions of new files. The default is 0o600, which is for the owner only. */
  mode?: number;
}

export function checkRotationOptions(options: RotationOptions): void {
  const { maxSize = 1, keep = 0, rotate = "day" } = options;
  if (!(maxSize > 0)) throw new RangeError(`mlog: maxSize is ${maxSize}, not a number of bytes`);
  if (!(keep >= 0)) throw new RangeError(`mlog: keep is ${keep}, not a number of archives`);
  if (rotate !== "day" && rotate !== "run")
    throw new RangeError(`mlog: rotate is "${rotate}"; use "day" or "run"`);
}
