// A host runs no loader for a module that it has cached, and gives a loader no hook at the start or
// the end of a build. So each module has to say beforehand when it must come by again.

import { randomUUID } from "node:crypto";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { LoaderContext } from "webpack";
import { findSources } from "../files/sources.js";
import type { Project } from "../project/project.js";
import { mayUseMacros, RUNTIME_MODULES } from "../sites/macros.js";
import type { Build } from "./build.js";

type Loader = LoaderContext<unknown>;

const OWN_FILE = fileURLToPath(import.meta.url);

const sourcesByProject = new WeakMap<Project, Set<string>>();
let temporaryFile: string | undefined;

/** Keeps the host's caches from hiding a change of the options, or a map that is missing or stale. */
export function guardCache(loader: Loader, { project, manifests }: Build, code: string): void {
  const { resourcePath: path, _compiler: compiler } = loader;
  const isWatching = compiler?.watchMode ?? loader.mode === "development";
  if (mayUseMacros(code)) {
    // A file that stays as it is counts too: `redact` would change it.
    dependOnManifests(loader, manifests.addFor(path));
    loader.addDependency(OWN_FILE);
    // A single build would gain little from its cache, since nearly every edit changes the map.
    if (!isWatching || hasCacheOnDisk(loader)) neverCache(loader, project);
    else if (!isFoundBySearch(project, path)) dependOnMap(loader, project);
  }
  // Few modules may depend on the map, or each edit would rebuild them all. The runtime stands in for
  // the project's sources: every program that logs has it, and any one call renews all their sites.
  if (isRuntime(project, path)) dependOnMap(loader, project);
}

/**
 * Turbopack, the host without a compiler object, fails on a dependency outside its root, and does not
 * say where that is. But the root holds the project, the file and this loader.
 */
export function dependOnManifests(loader: Loader, paths: string[]): void {
  const inRoot = [loader.rootContext + sep, loader.resourcePath, OWN_FILE];
  let shared = loader.rootContext;
  const holdsAll = (): boolean => inRoot.every((path) => path.startsWith(join(shared, sep)));
  while (!holdsAll() && shared !== dirname(shared)) shared = dirname(shared);
  for (const path of paths) {
    if (loader._compiler || path.startsWith(join(shared, sep))) loader.addDependency(path);
  }
}

/** Under Turbopack, the map too may lie outside the root. */
function dependOnMap(loader: Loader, { mapFile, root }: Project): void {
  if (loader._compiler || mapFile.startsWith(root.folder + sep)) loader.addDependency(mapFile);
}

/**
 * On disk, Rspack and webpack take no note of `MLOG_RELEASE`, and know an object of options only by
 * its place among the rules. Turbopack notices both.
 */
function hasCacheOnDisk({ _compiler: compiler }: Loader): boolean {
  if (!compiler) return false;
  // A loader in a worker thread is not told of the cache.
  const cache = compiler.options?.cache;
  return typeof cache !== "boolean" && cache?.type !== "memory";
}

function isRuntime(project: Project, path: string): boolean {
  return RUNTIME_MODULES.includes(project.nameOf(path).package);
}

/** Whether the map gets this file's sites even if the loader never sees the file. */
function isFoundBySearch(project: Project, path: string): boolean {
  const sources =
    sourcesByProject.get(project) ??
    new Set(findSources(project.root.folder, (folder) => project.owns(folder)));
  sourcesByProject.set(project, sources);
  return sources.has(path);
}

/**
 * Turbopack ignores `cacheable`. Nor is it enough to depend on the map: a build that finds it missing
 * remembers that, and the next one to find it missing sees no change. But it does make a module again
 * if a file that the module depended on has gone since.
 */
function neverCache(loader: Loader, project: Project): void {
  loader.cacheable(false);
  if (loader._compiler) return;
  try {
    temporaryFile ??= makeTemporaryFile(join(project.root.folder, "node_modules/.cache/mlog"));
    loader.addDependency(temporaryFile);
  } catch {
    // The folder is read-only, and this is the next best thing.
    dependOnMap(loader, project);
  }
}

/** It lasts as long as this process, which is one of the workers of a single build. */
function makeTemporaryFile(folder: string): string {
  const file = join(folder, `${randomUUID()}.tmp`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, "");
  process.on("exit", () => rmSync(file, { force: true }));
  return file;
}
