import type { Plugin } from "rollup";
import type { Options } from "../project/options.js";
import { Build } from "./build.js";
import { fail, isAtLeast, tooOld } from "./failures.js";
import { rollupHooks, watchAll } from "./rollup-hooks.js";

/** The first whose hooks can have an `order`. */
const OLDEST_ROLLUP = "2.78";

/**
 * The plugin for Rollup, Rolldown and tsdown. It replaces the macros and writes the map. List it
 * before the TypeScript plugin.
 *
 * @example
 * export default { input: "src/main.ts", plugins: [mlog(), typescript()] };
 */
export default function mlog(options?: Options): { name: string } {
  let build = new Build(process.cwd(), options);
  // The TypeScript plugin lists the project's files as soon as it is created, and
  // mlog-symbols.d.ts has to be among them.
  build.refresh();
  const plugin: Plugin = {
    name: "mlog",
    ...rollupHooks(() => build, {
      onFile: (path, context) => watchAll(context, build.manifests.addFor(path)),
    }),
    options(): void {
      const version = this.meta.rollupVersion;
      if (!isAtLeast(version, OLDEST_ROLLUP)) fail(tooOld("Rollup", OLDEST_ROLLUP, version));
    },
    buildStart: {
      order: "pre",
      handler(): void {
        watchAll(this, build.manifests.paths);
        build = build.renewed();
        build.refresh();
      },
    },
    buildEnd: () => build.writeMapIfStale(),
    // A library may keep its map in the output folder, which Rolldown's `cleanDir` has emptied meanwhile.
    writeBundle: () => build.writeMapIfStale(),
  };
  return plugin;
}
