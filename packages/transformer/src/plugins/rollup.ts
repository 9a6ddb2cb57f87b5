import { createRollupPlugin } from "unplugin";
import type { Options } from "../project/options.js";
import { Build } from "./build.js";
import { rollupHooks } from "./rollup-hooks.js";

/** The plugin for Rollup. List it before the TypeScript plugin. */
export default function mlog(options?: Options): { name: string } {
  const build = new Build(process.cwd(), options);
  // The TypeScript plugin lists the project's files as soon as it is created, and
  // mlog-symbols.d.ts has to be among them.
  build.refresh();
  return createRollupPlugin<undefined, false>(() => ({
    name: "mlog",
    rollup: {
      ...rollupHooks(() => build),
      buildStart: { order: "pre", handler: () => build.refresh() },
      buildEnd: () => build.writeMapIfStale(),
    },
  }))() as { name: string };
}
