// What a project's tsconfig files say about a symbols file: where they see one, and what it may declare.

import { readdirSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type TS from "typescript";
import { ownTypeScript } from "../common/typescript.js";

/** What `ts.sys.readDirectory` runs. It is the only way to ask about a file that does not exist yet. */
type MatchFiles = (
  folder: string,
  extensions: readonly string[],
  excludes: readonly string[] | undefined,
  includes: readonly string[],
  isCaseSensitive: boolean,
  currentFolder: string,
  depth: number | undefined,
  list: (folder: string) => { files: string[]; directories: string[] },
  realPath: (path: string) => string,
) => string[];

/** The folder's configurations, the one that editors use first and shared bases last. */
export function configsIn(folder: string): string[] {
  const rank = (name: string): number =>
    name === "tsconfig.json" ? 0 : name.includes("base") ? 2 : 1;
  try {
    return readdirSync(folder)
      .filter((name) => /^[jt]sconfig(\..+)?\.json$/.test(name))
      .sort()
      .sort((a, b) => rank(a) - rank(b))
      .map((name) => join(folder, name));
  } catch {
    return [];
  }
}

/** Those of `paths` that the configuration would compile, if they existed. */
export function filesSeenBy(config: string, paths: string[]): Set<string> {
  const ts = ownTypeScript() as typeof TS & { matchFiles: MatchFiles };
  const namesByFolder = new Map<string, Set<string>>();
  for (let path of paths) {
    for (; dirname(path) !== path; path = dirname(path)) {
      const names = namesByFolder.get(dirname(path)) ?? new Set();
      namesByFolder.set(dirname(path), names.add(basename(path)));
    }
  }
  function list(folder: string): { files: string[]; directories: string[] } {
    const names = [...(namesByFolder.get(resolve(folder)) ?? [])];
    const isFolder = (name: string): boolean => namesByFolder.has(resolve(folder, name));
    return { files: names.filter((name) => !isFolder(name)), directories: names.filter(isFolder) };
  }
  const { fileNames } = readConfig(config, (folder, extensions, excludes, includes, depth) =>
    ts.matchFiles(folder, extensions, excludes, includes, true, folder, depth, list, String),
  );
  return new Set(fileNames.map((name) => resolve(name)));
}

/**
 * Those of `names` that are values already, by the configuration's `lib`, its `types` and its
 * declaration files apart from `ownName`. It takes most of a second.
 */
export function globalsAmong(config: string, names: string[], ownName: string): string[] {
  const ts = ownTypeScript();
  const { fileNames, options } = readConfig(config, ts.sys.readDirectory);
  const roots = fileNames.filter((name) => /\.d\.[cm]?ts$/.test(name));
  // Before TypeScript 6, every installed @types package counts unless `types` says otherwise.
  const types = options.types ?? ["*"];
  // Without a root file, the compiler loads no library.
  const program = ts.createProgram(
    [...roots.filter((name) => basename(name) !== ownName), join(dirname(config), "none.d.ts")],
    { ...options, types },
  );
  const checker = program.getTypeChecker();
  return names.filter((name) => checker.resolveName(name, undefined, ts.SymbolFlags.Value, false));
}

export function compilerOptionsOf(config: string): TS.CompilerOptions {
  return readConfig(config, () => []).options;
}

/** Faults in a configuration are the compiler's to report. */
function readConfig(
  config: string,
  readDirectory: TS.ParseConfigHost["readDirectory"],
): TS.ParsedCommandLine {
  const ts = ownTypeScript();
  const json = ts.readConfigFile(config, ts.sys.readFile).config ?? {};
  const host = { ...ts.sys, readDirectory };
  return ts.parseJsonConfigFileContent(json, host, dirname(config), undefined, config);
}
