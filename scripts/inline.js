// `import text from "./page.ts?inline"` gives that file as a string. A script or a style sheet is
// bundled for a browser first; any other file is taken as it is.
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { build } from "esbuild";

async function bundle(path) {
  const { outputFiles } = await build({
    entryPoints: [path],
    bundle: true,
    minify: true,
    write: false,
    define: { FOR_NODE: "false" },
    // The first releases with :has(), color-mix() and DecompressionStream.
    target: ["chrome111", "firefox121", "safari16.4"],
  });
  return outputFiles[0].text;
}

export const inline = {
  name: "inline",
  setup(parent) {
    parent.onResolve({ filter: /\?inline$/ }, async ({ path, resolveDir, kind }) => {
      const found = await parent.resolve(path.replace("?inline", ""), { resolveDir, kind });
      // Relative, because the output names each module in a comment.
      const name = relative(parent.initialOptions.absWorkingDir, found.path);
      return { errors: found.errors, path: name, namespace: "inline", pluginData: found.path };
    });
    parent.onLoad({ filter: /./, namespace: "inline" }, async ({ pluginData: path }) => ({
      contents: /\.(ts|css)$/.test(path) ? await bundle(path) : readFileSync(path),
      loader: "text",
    }));
  },
};
