import { dirname } from "node:path";
import { type Packages, readPackage } from "../files/packages.js";
import { RUNTIME_MODULES } from "../sites/macros.js";
import type { Dialect } from "./calls.js";
import type { TextFile } from "./files.js";

/** loglevel hands its arguments to console, so its `trace` prints a stack. */
const DIALECTS: Record<string, Dialect> = { pino: "pino", winston: "winston", loglevel: "console" };

/** What a file's package says about it. */
export interface PackageFacts {
  /** Where the macros are imported from. */
  module: string;
  isModulePackage: boolean;
  /** The dialect to assume for a logger whose maker is not known. */
  dialect: Dialect;
}

export function packageFactsOf(file: TextFile, packages: Packages): PackageFacts {
  const { dependencies, devDependencies, peerDependencies } =
    packages.above(dirname(file.path))?.manifest ?? {};
  // What a library needs at run time comes first: it may have all of MLOG only to build with.
  const declared = Object.keys({ ...dependencies, ...peerDependencies, ...devDependencies });
  const libraries = Object.keys(DIALECTS);
  const imported = libraries.filter((name) => new RegExp(`["']${name}["']`).test(file.text));
  const used = imported.length ? imported : libraries.filter((name) => declared.includes(name));
  return {
    module: declared.find((name) => RUNTIME_MODULES.includes(name)) ?? RUNTIME_MODULES[0],
    isModulePackage: isModuleFolder(dirname(file.path)),
    dialect: used.length === 1 ? DIALECTS[used[0]] : "logger",
  };
}

/** Node asks the nearest package.json, even one that only marks a folder's format. */
function isModuleFolder(folder: string): boolean {
  const own = readPackage(folder);
  if (own) return (own.manifest as { type?: string }).type === "module";
  return dirname(folder) !== folder && isModuleFolder(dirname(folder));
}
