import { basename, join } from "node:path";
import type { PartialMessage, Plugin } from "esbuild";
import { writeAtomically } from "../files/atomic.js";
import { digestOf } from "../files/digests.js";
import { readText } from "../files/sources.js";
import type { Build } from "./build.js";
import { rollupHooks } from "./rollup-hooks.js";
import { withInlineMap } from "./source-maps.js";

/**
 * Vite's dev server bundles dependencies apart, without the user's plugins, and keeps the result
 * for later runs. A dependency that ships its macros untransformed has to be rewritten there.
 */
export class Prebundler {
  /** Lists the rewritten files beside Vite's cache, because a later run never loads them. */
  private listFile = "";
  private paths = new Set<string>();
  /** Vite bundles again when the name of a plugin changes. */
  private readonly name: string;

  constructor(private readonly build: Build) {
    this.name = `mlog:${digestOf(build.settings)}`;
  }

  /** The `optimizeDeps` options. `meta` tells whether this Vite bundles with Rolldown or esbuild. */
  optionsFor(meta: object | undefined): object {
    if (!meta || !("rolldownVersion" in meta))
      return { esbuildOptions: { plugins: [this.forEsbuild()] } };
    const { transform, moduleParsed } = rollupHooks(() => this.build, {
      onRewrite: (path) => this.remember(path),
    });
    return { rolldownOptions: { plugins: [{ name: this.name, transform, moduleParsed }] } };
  }

  /** Changes `optimizeDeps` options that Vite has resolved already. */
  addTo(options: { esbuildOptions?: { plugins?: unknown[] } }): void {
    const plugins = [...(options.esbuildOptions?.plugins ?? []), this.forEsbuild()];
    options.esbuildOptions = { ...options.esbuildOptions, plugins };
  }

  useCache(folder: string): void {
    this.listFile = join(folder, "mlog-sources.txt");
    this.paths = new Set(readText(this.listFile).split("\n").filter(Boolean));
    for (const path of this.paths) this.build.include(path);
  }

  private forEsbuild(): Plugin {
    return {
      name: this.name,
      setup: (host) =>
        host.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: "file" }, ({ path }) => {
          // The scan for dependencies writes nothing, and has its own way to load the sources.
          if (host.initialOptions.write === false) return undefined;
          const warnings: PartialMessage[] = [];
          const edits = this.build.rewrite(path, { code: readText(path) }, (text) =>
            warnings.push({ text }),
          );
          if (!edits) return undefined;
          this.remember(path);
          return {
            contents: withInlineMap(edits, path, basename(path)),
            loader: "default",
            warnings,
          };
        }),
    };
  }

  private remember(path: string): void {
    writeAtomically(this.listFile, [...this.paths.add(path)].join("\n"));
    this.build.writeMapIfStale();
  }
}
