// `import text from "./page.ts?inline"` gives that file, bundled for a browser, as a string.
import { resolve } from "node:path";
import { build } from "esbuild";

export const inline = {
  name: "inline",
  setup(parent) {
    parent.onResolve({ filter: /\?inline$/ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.replace("?inline", "")),
      namespace: "inline",
    }));
    parent.onLoad({ filter: /./, namespace: "inline" }, async ({ path }) => {
      const { outputFiles } = await build({
        entryPoints: [path],
        bundle: true,
        minify: true,
        write: false,
        target: "es2022",
      });
      return { contents: outputFiles[0].text, loader: "text" };
    });
  },
};
