// A project's file in node_modules/.cache/mlog. It only saves time: whatever is wrong with it, the
// build goes on without it.
//
// Each value is appended as a line, and the last line with a name counts. So processes need no lock,
// a write costs no more than its value, and a value is parsed only when it is asked for.

import { appendFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { isVisible } from "../common/permissions.js";
import { replaceFile } from "./atomic.js";
import { digestOf, stampOnDisk } from "./digests.js";

declare const BUILD_DIGEST: string;

/** The file is written anew when it has twice the bytes that still count, and this many more. */
const SLACK = 65536;
/** A line starts with this, so that one which a crash has cut short takes no other with it. */
const NEWLINE = "\n";

interface Line {
  size: number;
  /** The text as the file had it, and its value once that has been asked for. */
  bytes?: Buffer;
  value?: unknown;
}

export class CacheFile {
  private readonly path: string | undefined;
  private lines = new Map<string, Line>();
  /** That of the file when it was last read. */
  private stamp: string | undefined;
  /** The bytes in the file, and those of the lines that count, as far as this process knows. */
  private size = 0;
  private liveSize = 0;

  /** It lies in the nearest node_modules at or above `root`. Without one, it lasts as long as the process. */
  constructor(root: string) {
    const modules = modulesAbove(root);
    // It has no extension, since Jest's watcher takes any JSON file in node_modules for a source.
    this.path = modules && join(modules, ".cache", "mlog", digestOf(root));
  }

  /** Undefined unless this very build of MLOG wrote it. */
  read<T>(name: string): T | undefined {
    if (this.stamp === undefined) this.reload();
    const key = keyOf(name);
    const line = this.lines.get(key);
    try {
      if (line?.bytes) line.value ??= JSON.parse(line.bytes.toString("utf8", key.length));
    } catch {
      // The line is damaged.
    }
    return line?.value as T | undefined;
  }

  write(name: string, value: unknown): void {
    if (this.stamp === undefined) this.reload();
    const key = keyOf(name);
    const text = key + JSON.stringify(value);
    this.add(key, { size: text.length, value });
    this.tryFile((path) => {
      if (!existsSync(dirname(path))) mkdirSync(dirname(path), { recursive: true });
      appendFileSync(path, text);
    });
    if (this.isWasteful) this.reload();
  }

  /** Takes in what other processes have written. */
  reload(): void {
    const stamp = this.path ? stampOnDisk(this.path) : "";
    if (stamp === this.stamp) return;
    this.stamp = stamp;
    this.tryFile((path) => {
      const bytes = readFileSync(path);
      this.index(bytes);
      if (!this.isWasteful) return;
      const kept = [...this.lines.values()].flatMap((line) => line.bytes ?? []);
      replaceFile(path, Buffer.concat(kept));
      this.size = this.liveSize;
    });
  }

  private index(bytes: Buffer): void {
    const keySize = keyOf("").length;
    this.lines = new Map();
    this.liveSize = 0;
    for (let start = 0, end = 0; start < bytes.length; start = end) {
      end = bytes.indexOf(NEWLINE, start + 1);
      if (end < 0) end = bytes.length;
      const key = bytes.toString("latin1", start, start + keySize);
      if (key.startsWith(NEWLINE + BUILD_DIGEST))
        this.add(key, { size: end - start, bytes: bytes.subarray(start, end) });
    }
    this.size = bytes.length;
  }

  private add(key: string, line: Line): void {
    this.size += line.size;
    this.liveSize += line.size - (this.lines.get(key)?.size ?? 0);
    this.lines.set(key, line);
  }

  private get isWasteful(): boolean {
    return this.size > 2 * this.liveSize + SLACK;
  }

  private tryFile(action: (path: string) => void): void {
    try {
      if (this.path) action(this.path);
    } catch {
      // The file is missing, the folder is read-only, or the disk is full.
    }
  }
}

function keyOf(name: string): string {
  return `${NEWLINE}${BUILD_DIGEST} ${digestOf(name)} `;
}

function modulesAbove(folder: string): string | undefined {
  const modules = join(folder, "node_modules");
  if (isVisible(modules)) return modules;
  return dirname(folder) === folder ? undefined : modulesAbove(dirname(folder));
}
