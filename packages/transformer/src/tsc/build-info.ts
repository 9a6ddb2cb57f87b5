// `tsc -b` judges a project by its .tsbuildinfo alone, and makes no program for one that is up to
// date. So each that we write carries the compilation's stamp, and any other reads as missing.
// It also lists the package.json files of other packages whose sources were compiled.

import { dirname, resolve } from "node:path";
import type TS from "typescript";
import { digestOnDisk } from "../files/digests.js";
import { posixRelative } from "../files/packages.js";

export interface Stamp {
  text: string;
  /** The package.json files that `text` does not cover. */
  others: string[];
}

export class BuildInfos {
  private readonly stamps = new Map<string, () => Stamp>();
  /** Before TypeScript 5.6, only an incremental project has a .tsbuildinfo. */
  private readonly configsWithout = new Set<string>();

  constructor(system: TS.System) {
    const { readFile, writeFile, getModifiedTime } = system;
    system.readFile = (path, encoding) => {
      const text = readFile(path, encoding);
      const stamp = this.stamps.get(resolve(path))?.();
      if (!stamp || !text) return text;
      const others = listedIn(text).map((name) => resolve(dirname(path), name));
      return text.startsWith(headOf(path, { ...stamp, others })) ? text : undefined;
    };
    system.writeFile = (path, text, withMark) => {
      const stamp = this.stamps.get(resolve(path))?.();
      writeFile(path, stamp ? headOf(path, stamp) + text.slice(1) : text, withMark);
    };
    // Nothing says who wrote such a project's output, so it is never up to date.
    system.getModifiedTime = (path) =>
      this.configsWithout.has(path) ? new Date() : getModifiedTime?.(path);
  }

  add(config: string, buildInfo: string | undefined, stamp: () => Stamp): void {
    if (buildInfo) this.stamps.set(resolve(buildInfo), stamp);
    else this.configsWithout.add(config);
  }
}

function headOf(path: string, { text, others }: Stamp): string {
  const digests = others.map((each) => [posixRelative(dirname(path), each), digestOnDisk(each)]);
  return `{"mlog":"${text}","mlogPackages":${JSON.stringify(Object.fromEntries(digests))},`;
}

/** A damaged list reads as empty, and then does not fit the head. */
function listedIn(buildInfo: string): string[] {
  const list = /^\{"mlog":"[\w-]*","mlogPackages":\{(.*?)\},"/.exec(buildInfo)?.[1] ?? "";
  return [...list.matchAll(/"([^"]*)":/g)].map(([, name]) => name);
}
