// A project's file in node_modules/.cache/mlog. It only saves time: whatever is wrong with it, the
// build goes on without it.
//
// Each value is appended as a line, and the last line with a name counts. So processes need no lock,
// a write costs no more than its value, and a value is read only when it is asked for.

import { appendFileSync, closeSync, existsSync, mkdirSync, openSync, readSync } from "node:fs";
import { dirname, join } from "node:path";
import { isVisible } from "../common/permissions.js";
import { replaceFile } from "./atomic.js";
import { digestOf, stampOnDisk } from "./digests.js";

declare const BUILD_DIGEST: string;

/** The file is written anew when it has twice the bytes that still count, and this many more. */
const SLACK = 65536;
/** A line starts with this, so that one which a crash has cut short takes no other with it. */
const NEWLINE = "\n";
const CHUNK_SIZE = 65536;

interface Line {
  size: number;
  /** Where the file has it, and its value once that has been asked for. */
  at?: number;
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
    if (line && line.value === undefined) {
      this.tryFile((path) => {
        const text = withFile(path, (fd) => bytesOf(fd, line).toString());
        // Another process may have written the file anew.
        if (text.startsWith(key)) line.value = JSON.parse(text.slice(key.length));
      });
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
      withFile(path, (fd) => this.findLines(fd));
      if (!this.isWasteful) return;
      const lines = [...this.lines.values()];
      replaceFile(
        path,
        withFile(path, (fd) => Buffer.concat(lines.map((line) => bytesOf(fd, line)))),
      );
      withFile(path, (fd) => this.findLines(fd));
    });
  }

  /** It goes through one small buffer, since taking in the whole file would slow every start. */
  private findLines(fd: number): void {
    const keySize = keyOf("").length;
    const buffer = Buffer.allocUnsafe(CHUNK_SIZE + keySize);
    const starts: [key: string, at: number][] = [];
    let end = 0;
    for (let offset = 0; offset <= end; offset += CHUNK_SIZE) {
      const chunk = buffer.subarray(0, readSync(fd, buffer, 0, buffer.length, offset));
      end = offset + chunk.length;
      for (
        let at = chunk.indexOf(NEWLINE);
        at >= 0 && at < CHUNK_SIZE;
        at = chunk.indexOf(NEWLINE, at + 1)
      )
        starts.push([chunk.toString("latin1", at, at + keySize), offset + at]);
    }
    this.lines = new Map();
    this.liveSize = 0;
    for (const [i, [key, at]] of starts.entries()) {
      if (key.startsWith(NEWLINE + BUILD_DIGEST))
        this.add(key, { at, size: (starts[i + 1]?.[1] ?? end) - at });
    }
    this.size = end;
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
      // The file is missing or damaged, the folder is read-only, or the disk is full.
    }
  }
}

function withFile<T>(path: string, use: (fd: number) => T): T {
  const fd = openSync(path, "r");
  try {
    return use(fd);
  } finally {
    closeSync(fd);
  }
}

function bytesOf(fd: number, { at = 0, size }: Line): Buffer {
  const bytes = Buffer.allocUnsafe(size);
  return bytes.subarray(0, readSync(fd, bytes, 0, size, at));
}

function keyOf(name: string): string {
  return `${NEWLINE}${BUILD_DIGEST} ${digestOf(name)} `;
}

function modulesAbove(folder: string): string | undefined {
  const modules = join(folder, "node_modules");
  if (isVisible(modules)) return modules;
  return dirname(folder) === folder ? undefined : modulesAbove(dirname(folder));
}
