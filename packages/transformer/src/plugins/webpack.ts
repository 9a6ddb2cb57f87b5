import { createWebpackPlugin, type UnpluginOptions, type WebpackCompiler } from "unplugin";
import { SourceMap } from "../compiled/source-map.js";
import { isComponent } from "../components/sections.js";
import { BuildError } from "../diagnostic.js";
import type { Options } from "../project/options.js";
import { Build } from "./build.js";
import { mapOfEdits } from "./source-maps.js";

const NAME = "mlog";

interface LoaderItem {
  loader: string;
  ident?: string | null;
  options?: unknown;
}

/** The plugin for webpack 5. It adds its own loader, so `module.rules` needs no entry. */
export default function mlog(options?: Options): { apply(compiler: unknown): void } {
  return createWebpackPlugin<undefined, false>((_, meta) => {
    const { compiler } = (meta as { webpack: { compiler: WebpackCompiler } }).webpack;
    const build = new Build(compiler.context, options);
    return {
      name: NAME,
      enforce: "pre",
      transform: loaderHook(build),
      webpack() {
        watchModules(compiler, build);
        keepMap(compiler, build);
      },
    };
  })();
}

function loaderHook(build: Build): UnpluginOptions["transform"] {
  return {
    filter: { id: /\.([cm]?[jt]sx?|vue|svelte)([?#]|$)/ },
    handler(code) {
      const native = this.getNativeBuildContext?.();
      if (native?.framework !== "webpack" || !native.loaderContext) return null;
      const { resourcePath: path, _module: module } = native.loaderContext;
      if (module?.type.startsWith("asset")) return null;
      const { inputSourceMap: given } = native;
      const sourceMap = (): SourceMap | undefined =>
        given
          ? SourceMap.given(path, typeof given === "string" ? JSON.parse(given) : given)
          : undefined;
      const edits = build.rewrite(path, { code, sourceMap }, (text) =>
        this.warn({ message: text }),
      );
      if (!edits) return null;
      // webpack stores `buildInfo` in its caches, along with the module.
      if (module?.buildInfo) module.buildInfo.mlog = { path, stamp: build.stampOf(path) };
      return { code: edits.toString(), map: { ...mapOfEdits(edits, path), sources: [path] } };
    },
  };
}

function watchModules(compiler: WebpackCompiler, build: Build): void {
  compiler.hooks.compilation.tap(NAME, (compilation) => {
    const hooks = compiler.webpack.NormalModule.getCompilationHooks(compilation);
    hooks.beforeLoaders.tap(NAME, (loaders, module) => {
      if (!isComponent(module.resource.replace(/\?.*/s, ""))) placeLoader(loaders);
    });
    hooks.needBuild.tap(NAME, ({ buildInfo }) => {
      const cached = buildInfo?.mlog;
      // `false` would keep the other plugins from being asked.
      return (cached && !build.mayReuse(cached.path, cached.stamp)) || undefined;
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

function keepMap(compiler: WebpackCompiler, build: Build): void {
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
  const { run, watchRun, afterCompile, afterEmit } = compiler.hooks;
  // ts-loader needs mlog-symbols.d.ts from the start. A failure here comes up again at the end.
  for (const hook of [run, watchRun]) hook.tap(NAME, () => void attempt(() => build.refresh()));
  afterCompile.tap(NAME, (compilation) => {
    if (compilation.compiler.isChild()) return;
    compilation.errors.push(...attempt(() => build.writeMapIfStale()));
  });
  // A library may keep its map in the output folder, which `output.clean` has emptied meanwhile.
  afterEmit.tap(NAME, ({ errors }) => {
    if (!errors.length) errors.push(...attempt(() => build.writeMapIfStale()));
  });
}
