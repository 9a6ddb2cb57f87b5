// For Jest and Metro, whose caches on disk know nothing of package.json, and which call no plugin
// for a file that they have cached.

import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { dependenciesOf, isLinked } from "../files/dependencies.js";
import { digestOf } from "../files/digests.js";
import { Packages, realPath } from "../files/packages.js";
import { findSources, readText } from "../files/sources.js";
import { fail } from "./failures.js";
import { say, writeMapOrWarn } from "./running.js";
import { buildFor } from "./transform.js";

declare const BUILD_DIGEST: string;

/** The last key and its project. It is in the environment, since Metro's workers inherit that. */
const GIVEN_KEY = "MLOG_GIVEN_CACHE_KEY";

const packagesByProject = new Map<string, string[]>();
/** Jest asks once for each file, and for many files in one turn of the event loop. */
const keysOfThisTurn = new Map<string, string>();

/**
 * A text that changes with MLOG's version and options, for Metro's `cacheVersion`. It also brings
 * the map up to date, which a build from a warm cache would not. The project is the nearest package
 * at or above `folder`.
 *
 * @example
 * module.exports = { cacheVersion: require("mlog-ts/babel").cacheKey(__dirname) };
 */
export function cacheKey(folder: string = process.cwd()): string {
  if (typeof folder !== "string") fail("cacheKey(folder) takes the path of the project's folder");
  const known = keysOfThisTurn.get(folder);
  if (known) return known;
  const project = projectOf(folder);
  const key = keyOf(project);
  keysOfThisTurn.set(folder, key);
  queueMicrotask(() => keysOfThisTurn.delete(folder));
  process.env[GIVEN_KEY] = JSON.stringify([project, key]);
  const build = buildFor(project);
  // An edit that was undone is in the cache, and a watcher's process has an older map in mind.
  if (process.argv.some((each) => /^--watch(All)?$/.test(each))) build.refresh();
  else writeMapOrWarn(build);
  return key;
}

/**
 * Before a host caches a file of the project at `root`, makes sure that its key says how the file
 * was made. `advice` tells how to give the host a key.
 */
export function checkCacheKey(root: string, host: string, advice: string): void {
  const own = projectOf(root);
  const [project, key]: string[] = JSON.parse(process.env[GIVEN_KEY] ?? "[]");
  const risk = `mlog: ${host}'s cache will not notice a change of \`level\`, \`redact\` or \`release\` in ${join(own, "package.json")}.`;
  if (!project) say(`${risk} ${advice}`);
  else if (!packagesIn(project).includes(own)) say(`${risk} Start ${host} in ${own}.`);
  else if (key !== (keysOfThisTurn.get(project) ?? keyOf(project))) {
    fail(
      `package.json or Babel's configuration has changed since ${host} started. Start it again.`,
    );
  }
}

/** Whether a host has asked for a key, and so has it in its cache. */
export function hasGivenKey(): boolean {
  return GIVEN_KEY in process.env;
}

function projectOf(folder: string): string {
  const start = realPath(folder);
  return new Packages().above(start)?.folder ?? start;
}

function keyOf(project: string): string {
  const packages = new Packages();
  // Their own `redact` counts for their files, and a linked one may gain it with no install.
  const libraries = dependenciesOf(buildFor(project).project.root)
    .filter((each) => isLinked(each) || each.manifest.mlog)
    .map(({ folder }) => folder);
  const all = [...packagesIn(project), ...libraries].flatMap((each) => packages.allAbove(each));
  const settings = [...new Set(all)].map(({ manifest }) => {
    const { name, mlog, babel } = manifest as Record<string, unknown>;
    return [name, mlog, babel];
  });
  // They may hold the plugin's options, and React Native leaves them out of Metro's key.
  const configs = readdirSync(project)
    .filter((name) => /^(babel\.config\.|\.babelrc)/.test(name))
    .map((name) => readText(join(project, name)));
  return digestOf(JSON.stringify([BUILD_DIGEST, settings, configs, process.env.MLOG_RELEASE]));
}

/** Jest does not say which of a monorepo's packages it wants the key for, so the key covers all. */
function packagesIn(project: string): string[] {
  const known = packagesByProject.get(project);
  if (known) return known;
  const found = new Set([project]);
  findSources(project, (folder) => {
    if (existsSync(join(folder, "package.json"))) found.add(folder);
    return true;
  });
  packagesByProject.set(project, [...found].sort());
  return packagesIn(project);
}
