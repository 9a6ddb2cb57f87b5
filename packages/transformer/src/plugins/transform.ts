// For hosts that hand over one file at a time, often in several processes, and never say which is the last.

import { resolve } from "node:path";
import { givenMap, type SourceMap } from "../compiled/source-map.js";
import { digestOf } from "../files/digests.js";
import type { Options } from "../project/options.js";
import { mayUseMacros } from "../sites/macros.js";
import { Build } from "./build.js";
import { fail } from "./failures.js";
import { mapOfEdits } from "./source-maps.js";

/** The options of `transform`: those of every build, and two more. */
export interface TransformOptions extends Options {
  /** The project is the nearest package at or above this folder. The default is the working directory. */
  root?: string;
  /** If another tool has changed the code, the source map that leads from it back to the file. */
  sourceMap?: object | string | null;
}

/** What `transform` returns. */
export interface TransformResult {
  /** The code with its macros replaced. */
  code: string;
  /** A source map from the new code back to the file, or null if the code has not changed. */
  map: {
    version: number;
    sources: string[];
    sourcesContent?: string[];
    names: string[];
    mappings: string;
  } | null;
  /** Warnings that are ready to print. Each names its place. */
  warnings: string[];
  /** Each package.json that has a say in the file, and the map. A cached result is stale when one of them changes. */
  dependencies: string[];
}

const builds = new Map<string, Build>();

/**
 * Replaces the macros in one file, and brings the project's map up to date. Types and JSX stay as
 * they are, and every line keeps its number. It throws if a macro is misused.
 *
 * @example
 * const { code, map } = transform(readFileSync(file, "utf8"), file, { level: "info" });
 */
export function transform(
  code: string,
  file: string,
  options: TransformOptions = {},
): TransformResult {
  if (typeof code !== "string" || typeof file !== "string")
    fail("transform(code, file) takes two strings: a file's text, and then its path");
  const { root = process.cwd(), sourceMap: given, ...own } = options;
  const build = buildFor(root, own);
  const path = resolve(root, file);
  const result = mayUseMacros(code)
    ? build.cached(path, `transform ${digestOf(JSON.stringify([code, given]))}`, () =>
        rewrite(build, path, code, given),
      )
    : { code, map: "null", warnings: [] };
  // A file that this process rewrote earlier may have been edited, and handed to another process.
  if (build.isMapStale()) build.refresh();
  return {
    code: result.code,
    map: JSON.parse(result.map),
    warnings: [...result.warnings],
    dependencies: [...build.manifests.addFor(path), build.project.mapFile],
  };
}

/** @internal The one `Build` that this process keeps for a project, until a package.json changes. */
export function buildFor(root: string, options: Options = {}): Build {
  const key = JSON.stringify([resolve(root), options]);
  const build = builds.get(key)?.renewed() ?? new Build(resolve(root), options);
  builds.set(key, build);
  return build;
}

/** The source map is text, so that each caller gets an object of its own. */
function rewrite(
  build: Build,
  path: string,
  code: string,
  given: TransformOptions["sourceMap"],
): { code: string; map: string; warnings: string[] } {
  const warnings: string[] = [];
  const sourceMap = (): SourceMap | undefined => (given ? givenMap(path, given) : undefined);
  const edits = build.rewrite(path, { code, sourceMap }, (text) => warnings.push(text));
  if (!edits) return { code, map: "null", warnings };
  const map = sourceMap()?.compose(edits).map ?? mapOfEdits(edits, path).toString();
  return { code: edits.toString(), map, warnings };
}
