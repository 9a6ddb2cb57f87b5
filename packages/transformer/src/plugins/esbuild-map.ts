import type { PluginBuild } from "esbuild";
import type { Build } from "./build.js";

export interface MapWriter {
  /** To be called for each file that the plugin is asked to load. */
  noteLoad(): void;
  /** To be called after a build that has succeeded. */
  write(): void;
}

/**
 * Works on the map while esbuild links and prints, which it does in a process of its own. Nothing
 * says when esbuild has loaded its last file, so we take it to load as many as it did last time.
 */
export function createMapWriter(host: PluginBuild, getBuild: () => Build): MapWriter {
  const { cache } = getBuild().project;
  const name = `esbuild\0${JSON.stringify(host.initialOptions.entryPoints)}`;
  let expected = cache.file.read<number>(name);
  let loads = 0;
  let pending: NodeJS.Immediate | undefined;
  let finish: (() => void) | undefined;

  function prepare(): void {
    try {
      finish = getBuild().prepareMap();
    } catch {
      // The failure comes up again in `write`, where esbuild can report it.
    }
  }

  host.onStart(() => {
    loads = 0;
    finish = undefined;
  });

  return {
    noteLoad(): void {
      if (++loads === expected) pending = setImmediate(prepare);
    },
    write(): void {
      clearImmediate(pending);
      if (loads !== expected) cache.file.write(name, loads);
      expected = loads;
      if (finish) finish();
      else getBuild().writeMap();
    },
  };
}
