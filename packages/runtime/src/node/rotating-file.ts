import {
  closeSync,
  fstatSync,
  mkdirSync,
  openSync,
  rmSync,
  type Stats,
  statSync,
  write,
  writeSync,
} from "node:fs";
import { dirname, resolve } from "node:path";
import { describe, warn } from "../warn.js";
import { archive, listArchives, pruneArchives } from "./archives.js";
import { compress } from "./compress.js";
import { withRotationLock } from "./rotation-lock.js";

export interface RotationOptions {
  /** Start a new file before this one would exceed so many bytes. */
  maxSize?: number;
  /** Start a new file on each local day, or each time the program starts. */
  rotate?: "day" | "run";
  /** How many archives to keep. The default is all. */
  keep?: number;
  gzip?: boolean;
  /** For the files that it creates. The default is 0o600: the owner only. */
  mode?: number;
}

/** `written` says how many of the bytes are in the file all the same. */
export type WriteError = Error & { written?: number };

interface Handle {
  fd: number;
  /** Its descriptor is closed when this falls to 0, so never under a write in another thread. */
  users: number;
}

/**
 * A file that several processes may append to and rotate, and none waits for a dead or busy one.
 * Each write is one append, so it is never interleaved; one that turns out to have gone to a
 * deleted file is made again.
 */
export class RotatingFile {
  private readonly path: string;
  private readonly mode: number;
  private handle: Handle | undefined;
  private started = false;
  private compressing: Promise<void> = Promise.resolve();

  constructor(
    path: string,
    private readonly options: RotationOptions = {},
  ) {
    const { maxSize = 1, keep = 0, rotate = "day", mode = 0o600 } = options;
    if (!(maxSize > 0)) throw new RangeError(`mlog: maxSize is ${maxSize}, not a number of bytes`);
    if (!(keep >= 0)) throw new RangeError(`mlog: keep is ${keep}, not a number of archives`);
    if (rotate !== "day" && rotate !== "run")
      throw new RangeError(`mlog: rotate is "${rotate}"; use "day" or "run"`);
    this.path = resolve(path);
    this.mode = mode;
  }

  /** Opens the file, and rotates it if `size` more bytes call for that. The writes do this too. */
  prepare(size = 0): Handle {
    for (;;) {
      const handle = this.handle ?? this.open();
      const stats = fstatSync(handle.fd);
      // Devices and pipes are never rotated.
      if (!stats.isFile()) return handle;
      if (this.isCurrent(stats)) {
        const isDue = stats.size > 0 && this.isDue(stats, size);
        if (!this.started) this.start();
        if (!isDue || !this.rotate(stats)) return handle;
      }
      this.drop();
    }
  }

  writeSync(bytes: Uint8Array): void {
    let fd: number;
    do {
      fd = this.prepare(bytes.length).fd;
      let written = 0;
      try {
        while (written < bytes.length) written += writeSync(fd, bytes, written);
      } catch (error) {
        throw Object.assign(error as Error, { written });
      }
    } while (isDeleted(fd));
  }

  async write(bytes: Uint8Array): Promise<void> {
    for (let again = true; again; ) {
      const handle = this.prepare(bytes.length);
      handle.users++;
      let written = 0;
      try {
        while (written < bytes.length)
          written += await writeSome(handle.fd, bytes.subarray(written));
        again = isDeleted(handle.fd);
      } catch (error) {
        throw Object.assign(error as Error, { written });
      } finally {
        release(handle);
      }
    }
  }

  /** Resolves when the archives are compressed. */
  close(): Promise<void> {
    this.drop();
    return this.compressing;
  }

  private open(): Handle {
    mkdirSync(dirname(this.path), { recursive: true });
    this.handle = { fd: openSync(this.path, "a", this.mode), users: 1 };
    return this.handle;
  }

  private drop(): void {
    if (this.handle) release(this.handle);
    this.handle = undefined;
  }

  private isCurrent({ ino }: Stats): boolean {
    return statSync(this.path, { throwIfNoEntry: false })?.ino === ino;
  }

  private isDue({ size, mtime }: Stats, more: number): boolean {
    const { maxSize = Infinity, rotate } = this.options;
    if (size + more > maxSize) return true;
    if (rotate === "run") return !this.started;
    // The file's own time can trail the clock by a tick, so a file of a moment ago is never old.
    const now = new Date();
    return (
      rotate === "day" &&
      mtime.toDateString() !== now.toDateString() &&
      Math.abs(+now - +mtime) > 50
    );
  }

  /** Finishes the archives of earlier runs that ended before they had compressed them. */
  private start(): void {
    this.started = true;
    if (!this.options.gzip) return;
    for (const { path, pid, form } of listArchives(this.path)) {
      // In a container, every run may have the same process ID.
      if (form === "gzipped" || (pid !== process.pid && isRunning(pid))) continue;
      if (form === "plain") this.compress(path);
      else rmSync(path, { force: true });
    }
  }

  /** False if another process is at it. Until that one is done, the full file takes the writes. */
  private rotate(stats: Stats): boolean {
    const { keep, gzip } = this.options;
    let archived: string | undefined;
    const isGone = withRotationLock(this.path, () => {
      if (this.isCurrent(stats)) archived = archive(this.path);
    });
    if (archived && keep !== undefined) pruneArchives(this.path, keep);
    if (archived && gzip) this.compress(archived);
    return isGone;
  }

  private compress(path: string): void {
    this.compressing = this.compressing
      .then(() => compress(path, this.mode))
      .catch((error) => {
        if (error.code !== "ENOENT") warn(`${path} stays uncompressed (${describe(error)})`);
      });
  }
}

function writeSome(fd: number, bytes: Uint8Array): Promise<number> {
  return new Promise((done, fail) =>
    write(fd, bytes, (error, size) => (error ? fail(error) : done(size))),
  );
}

function release(handle: Handle): void {
  if (--handle.users === 0) closeSync(handle.fd);
}

function isDeleted(fd: number): boolean {
  const stats = fstatSync(fd);
  return stats.isFile() && stats.nlink === 0;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
