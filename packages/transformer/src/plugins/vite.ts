import { basename, resolve } from "node:path";
import { unescape as unescapeUrl } from "node:querystring";
import type { Plugin, ViteDevServer } from "vite";
import { BuildError } from "../common/diagnostic.js";
import { posixRelative, realPath } from "../files/packages.js";
import type { Options } from "../project/options.js";
import { Build, SOURCE_FILE } from "./build.js";
import { fail, tooOld } from "./failures.js";
import { failIfMissed } from "./missed.js";
import { rollupHooks, watchAll } from "./rollup-hooks.js";
import { Prebundler } from "./vite-prebundler.js";

/**
 * The plugin for Vite and Vitest. It replaces the macros and writes the map. Its place among the
 * other plugins does not matter.
 *
 * @example
 * export default defineConfig({ plugins: [mlog({ level: "info" })] });
 */
export default function mlog(options?: Options): { name: string } {
  return vitePlugin(options);
}

function vitePlugin(options: Options | undefined): Plugin {
  let build: Build;
  let prebundler: Prebundler;
  let devServer: ViteDevServer | undefined;
  /** The files that the dev server has kept, with what decided their text. */
  const stamps = new Map<string, string>();
  let isServing = false;
  let hasEnvironments = false;

  const rewriting = rollupHooks(() => build, {
    onRewrite(): void {
      if (isServing) build.writeMapIfStale();
    },
    onFile(path, context): void {
      const manifests = build.manifests.addFor(path);
      // The dev server would take a file from `addWatchFile` for an import.
      if (isServing) {
        devServer?.watcher.add(manifests);
        stamps.set(path, build.stampOf(path));
      } else watchAll(context, manifests);
    },
  }) as Partial<Plugin>;

  /** Only a new start bundles the dependencies again. Vite does the same for a change of `.env`. */
  function restartIfOutdated(): void {
    const next = build.renewed();
    const isSame =
      next.settings === build.settings &&
      next.project.mapFile === build.project.mapFile &&
      [...stamps].every(([path, stamp]) => next.stampOf(path) === stamp);
    if (!isSame) void devServer?.restart();
  }

  return {
    name: "mlog",
    enforce: "pre",
    ...rewriting,

    config: {
      // Other plugins may set the root.
      order: "post",
      handler({ root = ".", server }, { command }) {
        isServing = command === "serve";
        build = new Build(resolve(root), isServing ? { ...options, runsAtOnce: true } : options);
        prebundler = new Prebundler(build);
        stamps.clear();
        // Some plugins reload the page for any file that changes. This covers the map's lock too.
        const ignored = (path: string): boolean => resolve(path).startsWith(build.project.mapFile);
        return {
          server: server?.watch === null ? {} : { watch: { ignored: [ignored] } },
          // Vite builds each web worker apart, with these plugins alone.
          worker: { plugins: () => [{ name: "mlog", enforce: "pre", ...rewriting }] },
        };
      },
    },

    options() {
      // Vite has called `config` by now.
      if (!build) fail('"mlog-ts/vite" is a plugin for Vite. Here, import "mlog-ts/rollup".');
    },

    configEnvironment() {
      hasEnvironments = true;
      return isServing ? { optimizeDeps: prebundler.optionsFor(this?.meta) } : undefined;
    },

    configResolved({ cacheDir, publicDir, logger, optimizeDeps, ssr, worker, plugins }) {
      // Only a warning, since Vite 4 does rewrite all but web workers.
      if (typeof worker.plugins !== "function") logger.warn(tooOld("Vite", "5"));
      // Vite 5 does not call `configEnvironment`.
      if (isServing && !hasEnvironments) {
        for (const each of [optimizeDeps, ssr.optimizeDeps]) prebundler.addTo(each);
      }
      if (isServing) prebundler.useCache(cacheDir);
      if (isServing) addLastLook(plugins as Plugin[], build);
      const { mapFile } = build.project;
      if (publicDir && !/^(\.\.\/|\w:)/.test(posixRelative(realPath(publicDir), mapFile))) {
        logger.warn(`mlog: the map ${mapFile} is in Vite's public folder, so it is published`);
      }
    },

    configureServer(server) {
      devServer = server;
      server.watcher.add(build.manifests.paths);
      // Not `server.fs.deny`: a plugin that sets it takes away its defaults, such as `.env`.
      const name = basename(build.project.mapFile).toLowerCase();
      server.middlewares.use((request, response, next) => {
        if (fileNameIn(request.url ?? "") === name) response.writeHead(404).end();
        else next();
      });
    },

    buildStart: {
      order: "pre",
      handler() {
        if (!isServing) {
          watchAll(this, build.manifests.paths);
          build = build.renewed();
        }
        build.refresh();
      },
    },
    buildEnd: () => (isServing ? undefined : build.writeMapIfStale()),
    // A library may keep its map in the output folder, which Vite has emptied meanwhile.
    writeBundle: () => build.writeMapIfStale(),

    watchChange(path) {
      if (!isServing) return;
      try {
        if (SOURCE_FILE.test(path)) build.refresh();
        else if (basename(path) === "package.json") restartIfOutdated();
      } catch (error) {
        if (!(error instanceof BuildError)) throw error;
        this.warn(error.message);
      }
    },
  };
}

/**
 * The dev server has no `moduleParsed`, and a hook with `order: "post"` gets imports that Vite has
 * turned into URLs. `mlog()` does not return this plugin too, since users spread it to add `apply`.
 */
function addLastLook(plugins: Plugin[], { project }: Build): void {
  const at = plugins.findIndex(({ name }) => name === "vite:import-analysis");
  const plugin: Plugin = {
    name: "mlog:missed",
    transform: (code, id) => failIfMissed(project, id, code),
  };
  plugins.splice(at < 0 ? plugins.length : at, 0, plugin);
}

function fileNameIn(url: string): string {
  return basename(unescapeUrl(url.replace(/[?#].*/s, ""))).toLowerCase();
}
