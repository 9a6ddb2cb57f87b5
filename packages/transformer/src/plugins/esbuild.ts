import { readFile } from "node:fs/promises";
import { basename, extname } from "node:path";
import type { Loader, Plugin, PluginBuild } from "esbuild";
import { isError } from "../diagnostic.js";
import type { Options } from "../project/options.js";
import { Project } from "../project/project.js";

export default function mlog(options: Options = {}): Plugin {
  return {
    name: "mlog",
    setup(build: PluginBuild): void {
      const project = new Project(build.initialOptions.absWorkingDir ?? process.cwd(), options);
      build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: "file" }, async ({ path }) => {
        const { edits, diagnostics } = project.transform(path, await readFile(path, "utf8"));
        const errors = diagnostics.filter(isError).map((each) => ({ text: project.format(each) }));
        if (errors.length) return { errors };
        if (!edits) return undefined;
        const map = edits.generateMap({
          source: basename(path),
          includeContent: true,
          hires: "boundary",
        });
        const loader = extname(path).replace(/^\.[cm]?/, "") as Loader;
        return { contents: `${edits}\n//# sourceMappingURL=${map.toUrl()}`, loader };
      });
      build.onEnd(() => project.writeMap());
    },
  };
}
