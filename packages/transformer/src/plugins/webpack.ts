import { fileURLToPath } from "node:url";
import type { Compiler, LoaderContext } from "webpack";
import { BuildError } from "../common/diagnostic.js";
import { givenMap, type SourceMap } from "../compiled/source-map.js";
import type { Options } from "../project/options.js";
import { mayUseMacros } from "../sites/macros.js";
import { isComponent } from "../sites/sections.js";
import type { Build } from "./build.js";
import { fail, isAtLeast, tooOld } from "./failures.js";
import { reportMissedModules } from "./missed.js";
import { mapOfEdits } from "./source-maps.js";
import { buildFor } from "./transform.js";
import type { GivenMap, LoaderOptions } from "./webpack-loader.js";

const NAME = "mlog";
/** The first with the `needBuild` hook, which keeps the cache from serving another level's code. */
const OLDEST_WEBPACK = "5.49";
const SOURCE_REQUEST = /\.([cm]?[jt]sx?|vue|svelte)([?#]|$)/;

const USE_LOADER =
  'Add this rule in its place: { test: /\\.[cm]?[jt]sx?$/, enforce: "pre", loader: "mlog-ts/loader" }';

/** A watcher gets a new build when the options in package.json change. */
interface Current {
  build: Build;
}

interface LoaderItem {
  loader: string;
  ident?: string | null;
  options?: unknown;
}

/**
 * The plugin for webpack 5. It replaces the macros and writes the map. It adds its own loader, so
 * `module.rules` needs no entry.
 *
 * @example
 * export default { entry: "./src/main.ts", plugins: [mlog()] };
 */
export default function mlog(options?: Options): { apply(compiler: unknown): void } {
  // A loader is called with a file's text.
  if (typeof options === "string")
    fail('mlog-ts/webpack is a plugin, not a loader. In a rule, write "mlog-ts/loader".');
  return {
    apply(compiler: Compiler): void {
      if ("rspack" in compiler) fail(`mlog-ts/webpack does not work in Rspack. ${USE_LOADER}`);
      // Before 5.1, a compiler does not lead to its webpack.
      const version: string | undefined = compiler.webpack?.version;
      if (!version || !isAtLeast(version, OLDEST_WEBPACK))
        fail(tooOld("webpack", OLDEST_WEBPACK, version));
      const current = { build: buildFor(compiler.context, options) };
      addLoader(compiler, current);
      watchModules(compiler, current);
      keepMap(compiler, current, options);
      compiler.hooks.afterCompile.tap(NAME, (compilation) =>
        reportMissedModules(current.build.project, compilation),
      );
    },
  };
}

function addLoader(compiler: Compiler, current: Current): void {
  const loader = fileURLToPath(new URL("../cjs/webpack-loader.js", import.meta.url));
  const options: LoaderOptions = { rewrite: (...args) => rewriteModule(current.build, ...args) };
  compiler.options.module.rules.unshift({
    enforce: "pre",
    use: ({ resource, resourceQuery = "" }) =>
      resource && SOURCE_REQUEST.test(resource + resourceQuery)
        ? [{ loader, options, ident: NAME }]
        : [],
  });
}

function rewriteModule(
  build: Build,
  loader: LoaderContext<unknown>,
  code: string,
  given: GivenMap,
): ReturnType<LoaderOptions["rewrite"]> {
  const { resourcePath: path, _module: module } = loader;
  if (module?.type.startsWith("asset") || !mayUseMacros(code)) return undefined;
  // webpack stores `buildInfo` in its caches, along with the module. A file that stays as it is
  // needs the stamp too, since `redact` would change it.
  if (module?.buildInfo) module.buildInfo.mlog = { path, stamp: build.stampOf(path) };
  const sourceMap = (): SourceMap | undefined => (given ? givenMap(path, given) : undefined);
  const edits = build.rewrite(path, { code, sourceMap }, (text) =>
    loader.emitWarning(Object.assign(new Error(text), { stack: undefined })),
  );
  if (!edits) return undefined;
  if (!loader.sourceMap) return { code: edits.toString(), map: given };
  const map = sourceMap()?.compose(edits).map;
  return {
    code: edits.toString(),
    map: map ? JSON.parse(map) : { ...mapOfEdits(edits, path), sources: [path] },
  };
}

function watchModules(compiler: Compiler, current: Current): void {
  compiler.hooks.compilation.tap(NAME, (compilation) => {
    const hooks = compiler.webpack.NormalModule.getCompilationHooks(compilation);
    hooks.beforeLoaders.tap(NAME, (loaders, module) => {
      if (!isComponent(module.resource.replace(/\?.*/s, ""))) placeLoader(loaders);
    });
    hooks.needBuild.tap(NAME, ({ buildInfo }) => {
      const cached = buildInfo?.mlog;
      // `false` would keep the other plugins from being asked.
      return (cached && !current.build.mayReuse(cached.path, cached.stamp)) || undefined;
    });
  });
}

/** Loaders run from last to first. Ours runs before all others, except those it has to follow. */
function placeLoader(loaders: LoaderItem[]): void {
  const own = loaders.findIndex(({ ident }) => ident === NAME);
  if (own < 0) return;
  const [item] = loaders.splice(own, 1);
  const before = loaders.findIndex(mustRunBefore);
  loaders.splice(before < 0 ? loaders.length : before, 0, item);
}

/**
 * ts-loader must check the types of what the user wrote: a statement that is compiled out can leave
 * a variable unused. thread-loader would take our loader to another process, away from the map.
 */
function mustRunBefore({ loader, options }: LoaderItem): boolean {
  const name = /[\\/](ts|thread)-loader[\\/]/.exec(loader)?.[1];
  const checksTypes = !(options as { transpileOnly?: boolean } | undefined)?.transpileOnly;
  return name === "thread" || (name === "ts" && checksTypes);
}

function keepMap(compiler: Compiler, current: Current, options: Options | undefined): void {
  /** A failure counts as an error of the compilation, since a throw would end a watcher. */
  function attempt(action: () => void): Error[] {
    try {
      action();
      return [];
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      return [new compiler.webpack.WebpackError(error.message)];
    }
  }
  function renew(): Build {
    current.build = buildFor(compiler.context, options);
    return current.build;
  }
  const { run, watchRun, afterCompile, afterEmit } = compiler.hooks;
  // ts-loader needs mlog-symbols.d.ts from the start. A failure here comes up again at the end.
  for (const hook of [run, watchRun]) hook.tap(NAME, () => void attempt(() => renew().refresh()));
  afterCompile.tap(NAME, (compilation) => {
    if (compilation.compiler.isChild()) return;
    compilation.fileDependencies.addAll(current.build.manifests.paths);
    compilation.errors.push(...attempt(() => renew().writeMapIfStale()));
  });
  // A library may keep its map in the output folder, which `output.clean` has emptied meanwhile.
  afterEmit.tap(NAME, ({ errors }) => {
    if (!errors.length) errors.push(...attempt(() => current.build.writeMapIfStale()));
  });
}
