// A loader in webpack's convention, for hosts that take none of our plugins: Turbopack and Rspack.

import { basename, dirname } from "node:path";
import type { LoaderContext } from "webpack";
import { manifestsAbove } from "../files/packages.js";
import type { Options } from "../project/options.js";
import type { Project } from "../project/project.js";
import { SOURCE_FILE } from "./build.js";
import { fail, tooOld } from "./failures.js";
import { dependOnManifests, guardCache } from "./loader-cache.js";
import { reportMissedModules } from "./missed.js";
import { buildFor, transform } from "./transform.js";
import type { GivenMap } from "./webpack-loader.js";

type Loader = LoaderContext<Options>;
type Output = [code: string | Buffer, map: GivenMap];

const watched = new WeakSet<object>();

/** Asks the host for bytes, so that an asset that is named like a script passes through unchanged. */
export const raw = true;

/**
 * The loader for Next.js on Turbopack, and for Rspack. Do not call it: name it in a rule.
 *
 * @example
 * { test: /\.[cm]?[jt]sx?$/, enforce: "pre", loader: "mlog-ts/loader" }
 */
export default function load(this: unknown, source: Uint8Array, map?: object | string): void {
  const loader = this as Loader;
  if (typeof loader?.callback !== "function") {
    fail(
      'mlog-ts/loader is a loader, not a plugin. Name it in a rule: { test: /\\.[cm]?[jt]sx?$/, enforce: "pre", loader: "mlog-ts/loader" }',
    );
  }
  if (!loader.getOptions) fail(tooOld("webpack", "5"));
  let result: Output;
  try {
    result = rewrite(loader, source as Buffer, map as GivenMap);
  } catch (error) {
    // The fault may be in the options, and a watcher has to see them fixed.
    dependOnManifests(
      loader,
      [loader.rootContext, dirname(loader.resourcePath)].flatMap(manifestsAbove),
    );
    throw error;
  }
  loader.callback(null, ...result);
}

/** The user's rule gives us only scripts. `done` is a hook that Rspack heeds however late it is tapped. */
function watchForMissed({ _compiler: compiler }: Loader, project: Project): void {
  // Turbopack has no compiler, and a worker thread gets one without hooks.
  if (!compiler?.hooks || watched.has(compiler)) return;
  watched.add(compiler);
  // Before the taps that print the errors, or send them to a page.
  compiler.hooks.done.tap({ name: "mlog", stage: -100 }, ({ compilation }) =>
    reportMissedModules(project, compilation),
  );
}

function rewrite(loader: Loader, source: Buffer, given: GivenMap): Output {
  const { resourcePath: path, rootContext: root, _module: module } = loader;
  if (!SOURCE_FILE.test(path) || module?.type?.startsWith("asset")) return [source, given];
  const options = loader.getOptions();
  const text = new TextDecoder().decode(source);
  const build = buildFor(root, options);
  guardCache(loader, build, text);
  watchForMissed(loader, build.project);
  const { code, map, warnings } = transform(text, path, { ...options, root, sourceMap: given });
  for (const warning of warnings)
    loader.emitWarning(Object.assign(new Error(warning), { stack: undefined }));
  if (!map) return [source, given];
  // Turbopack drops the source map of a "use client" or "use server" file unless it names the file
  // in this way. webpack and Rspack, which have a compiler object, need the whole path.
  const file = basename(path);
  const sources = map.sources.map((each) => (each === path && !loader._compiler ? file : each));
  return [code, { ...map, file, sources }];
}
