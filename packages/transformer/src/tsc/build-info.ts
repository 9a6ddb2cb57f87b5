// `tsc -b` judges a project by its .tsbuildinfo alone, and makes no program for one that is up to
// date. So each that we write carries the compilation's stamp, and any other reads as missing.

import { resolve } from "node:path";
import type TS from "typescript";

export class BuildInfos {
  private readonly stamps = new Map<string, () => string>();
  /** Before TypeScript 5.6, only an incremental project has a .tsbuildinfo. */
  private readonly configsWithout = new Set<string>();

  constructor(system: TS.System) {
    const { readFile, writeFile, getModifiedTime } = system;
    system.readFile = (path, encoding) => {
      const head = this.headOf(path);
      const text = readFile(path, encoding);
      return !head || text?.startsWith(head) ? text : undefined;
    };
    system.writeFile = (path, text, withMark) => {
      const head = this.headOf(path);
      writeFile(path, head ? head + text.slice(1) : text, withMark);
    };
    // Nothing says who wrote such a project's output, so it is never up to date.
    system.getModifiedTime = (path) =>
      this.configsWithout.has(path) ? new Date() : getModifiedTime?.(path);
  }

  add(config: string, buildInfo: string | undefined, stamp: () => string): void {
    if (buildInfo) this.stamps.set(resolve(buildInfo), stamp);
    else this.configsWithout.add(config);
  }

  private headOf(path: string): string | undefined {
    const stamp = this.stamps.get(resolve(path));
    return stamp && `{"mlog":"${stamp()}",`;
  }
}
