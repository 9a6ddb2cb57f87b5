import { basename, resolve } from "node:path";
import { unescape as unescapeUrl } from "node:querystring";
import { createVitePlugin, type VitePlugin } from "unplugin";
import { BuildError } from "../diagnostic.js";
import type { Options } from "../project/options.js";
import { posixRelative, realPath } from "../project/packages.js";
import { Build, SOURCE_FILE } from "./build.js";
import { rollupHooks } from "./rollup-hooks.js";
import { Prebundler } from "./vite-prebundler.js";

/** The plugin for Vite and Vitest. Its place among the other plugins does not matter. */
export default function mlog(options?: Options): { name: string } {
  return createVitePlugin<undefined, false>(() => ({
    name: "mlog",
    enforce: "pre",
    vite: viteHooks(options),
  }))() as { name: string };
}

function viteHooks(options: Options | undefined): Partial<VitePlugin> {
  let build: Build;
  let prebundler: Prebundler;
  let isServing = false;

  function afterRewrite(): void {
    if (isServing) build.writeMapIfStale();
  }

  const rewriting = rollupHooks(() => build, afterRewrite) as Partial<VitePlugin>;

  return {
    ...rewriting,

    config: {
      // Other plugins may set the root.
      order: "post",
      handler({ root = ".", server }, { command }) {
        build = new Build(resolve(root), options);
        prebundler = new Prebundler(build);
        isServing = command === "serve";
        // Some plugins reload the page for any file that changes. This covers the map's lock too.
        const ignored = (path: string): boolean => resolve(path).startsWith(build.project.mapFile);
        return {
          server: server?.watch === null ? {} : { watch: { ignored: [ignored] } },
          // Vite builds each web worker apart, with these plugins alone.
          worker: { plugins: () => [{ name: "mlog", enforce: "pre", ...rewriting }] },
        };
      },
    },

    configEnvironment() {
      return isServing ? { optimizeDeps: prebundler.optionsFor(this?.meta) } : undefined;
    },

    configResolved({ cacheDir, publicDir, logger }) {
      if (isServing) prebundler.useCache(cacheDir);
      const { mapFile } = build.project;
      if (publicDir && !/^(\.\.\/|\w:)/.test(posixRelative(realPath(publicDir), mapFile))) {
        logger.warn(`mlog: the map ${mapFile} is in Vite's public folder, so it is published`);
      }
    },

    configureServer({ middlewares }) {
      // Not `server.fs.deny`: a plugin that sets it takes away its defaults, such as `.env`.
      const name = basename(build.project.mapFile).toLowerCase();
      middlewares.use((request, response, next) => {
        if (fileNameIn(request.url ?? "") === name) response.writeHead(404).end();
        else next();
      });
    },

    buildStart: { order: "pre", handler: () => build.refresh() },
    buildEnd: () => (isServing ? undefined : build.writeMapIfStale()),
    // A library may keep its map in the output folder, which Vite has emptied meanwhile.
    writeBundle: () => build.writeMapIfStale(),

    watchChange(path) {
      if (!isServing || !SOURCE_FILE.test(path)) return;
      try {
        build.refresh();
      } catch (error) {
        if (!(error instanceof BuildError)) throw error;
        this.warn(error.message);
      }
    },
  };
}

function fileNameIn(url: string): string {
  return basename(unescapeUrl(url.replace(/[?#].*/s, ""))).toLowerCase();
}
