// node_modules/.cache/mlog only saves time. Whatever is wrong with it, the build goes on without it.

import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { replaceFile } from "./atomic.js";
import { digestOf } from "./digests.js";
import { isVisible } from "./permissions.js";

declare const BUILD_DIGEST: string;

export class Cache {
  private readonly folder: string | undefined;

  /** It lies in the nearest node_modules at or above `root`. Without one, it keeps nothing. */
  constructor(root: string) {
    const modules = modulesAbove(root);
    this.folder = modules && join(modules, ".cache", "mlog");
  }

  /** Undefined unless this very build of MLOG wrote it. */
  read<T>(name: string): T | undefined {
    try {
      const { build, value } = JSON.parse(readFileSync(this.fileOf(name), "utf8"));
      return build === BUILD_DIGEST ? value : undefined;
    } catch {
      return undefined;
    }
  }

  write(name: string, value: unknown): void {
    try {
      if (this.folder)
        replaceFile(this.fileOf(name), JSON.stringify({ build: BUILD_DIGEST, value }));
    } catch {
      // The folder is read-only, or the disk is full.
    }
  }

  /** It has no extension, since Jest's watcher takes any JSON file in node_modules for a source. */
  private fileOf(name: string): string {
    return this.folder ? join(this.folder, digestOf(name)) : "";
  }
}

function modulesAbove(folder: string): string | undefined {
  const modules = join(folder, "node_modules");
  if (isVisible(modules)) return modules;
  return dirname(folder) === folder ? undefined : modulesAbove(dirname(folder));
}
