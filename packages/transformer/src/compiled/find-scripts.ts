// The scripts that a path on the command line stands for.

import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { BuildError } from "../common/diagnostic.js";
import { realPath } from "../files/packages.js";

/** A kind of tool's output. */
export interface OutputKind {
  /** For messages: the tool, and what the user does with it. */
  tool: string;
  action: string;
  names: RegExp;
  followsLinks: boolean;
}

/** Gives real paths, in order. It does not look into node_modules. */
export function findScripts(path: string, kind: OutputKind): string[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new BuildError(`${path} does not exist; ${kind.action} first`);
  const files = stats.isDirectory() ? filesBelow(path, kind.followsLinks, new Set()) : [path];
  const scripts = files.filter((file) => kind.names.test(file));
  if (scripts.length === 0) {
    throw new BuildError(`there is no JavaScript in ${path}; name the ${kind.tool}'s output`);
  }
  return scripts.sort().map(realPath);
}

function filesBelow(folder: string, followsLinks: boolean, seen: Set<string>): string[] {
  const real = realPath(folder);
  if (seen.has(real)) return [];
  seen.add(real);
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    const target = followsLinks ? statSync(path, { throwIfNoEntry: false }) : entry;
    if (target?.isFile()) return [path];
    const isSearched = target?.isDirectory() && entry.name !== "node_modules";
    return isSearched ? filesBelow(path, followsLinks, seen) : [];
  });
}
