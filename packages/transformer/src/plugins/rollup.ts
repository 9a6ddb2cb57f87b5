import { createRollupPlugin } from "unplugin";
import type { Options } from "../project/options.js";
import { Build } from "./build.js";
import { rollupHooks } from "./rollup-hooks.js";

/** The plugin for Rollup. Its place among the other plugins does not matter. */
export default function mlog(options?: Options): { name: string } {
  const build = new Build(process.cwd(), options);
  return createRollupPlugin<undefined, false>(() => ({
    name: "mlog",
    rollup: {
      ...rollupHooks(() => build),
      // A plugin that checks types starts here too, and needs mlog-symbols.d.ts by then.
      buildStart: { order: "pre", handler: () => build.refresh() },
      buildEnd: () => build.writeMapIfStale(),
    },
  }))() as { name: string };
}
