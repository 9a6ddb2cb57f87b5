// Each tool bundles the application, with the runtime and source maps, into a folder.
import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { promisify } from "node:util";
import { build } from "esbuild";
import { rollup } from "rollup";
import { build as vite } from "vite";
import webpack from "webpack";
import { missing } from "../../support/needs.js";
import { installed, root } from "../../support/project.js";
import { BUN } from "../toolchains/toolchains.js";

const terser = createRequire(realpathSync(installed("vite/package.json")))("terser");
const entriesOf = (app, isSplit) =>
  isSplit
    ? { main: app.path("src/main.js"), other: app.path("src/other.js") }
    : { main: app.path("src/main.js") };

function withEsbuild(app, out, { minify, isSplit }) {
  return build({
    absWorkingDir: app.folder,
    entryPoints: entriesOf(app, isSplit),
    outdir: out,
    bundle: true,
    format: isSplit ? "esm" : "iife",
    splitting: isSplit,
    minify,
    keepNames: !isSplit,
    sourcemap: true,
    logLevel: "silent",
  });
}

async function withRollup(app, out, { minify, isSplit }) {
  const packages = {
    "mlog-ts": join(root, "packages/runtime/dist/esm/index.js"),
    "mlog-ts/micro": join(root, "packages/runtime/dist/esm/micro.js"),
    radio: app.path("node_modules/radio/index.js"),
  };
  const options = { toplevel: true, sourceMap: true, compress: { passes: 3 } };
  const bundle = await rollup({
    input: entriesOf(app, isSplit),
    logLevel: "silent",
    plugins: [
      { resolveId: (name) => packages[name] },
      minify && { renderChunk: (code) => terser.minify(code, options) },
    ],
  });
  const format = isSplit ? "cjs" : "es";
  await bundle.write({
    dir: app.path(out),
    format,
    inlineDynamicImports: !isSplit,
    sourcemap: true,
  });
  if (isSplit) app.write({ [`${out}/package.json`]: "{}" });
}

const withVite =
  (minifier) =>
  (app, out, { minify, isSplit }) =>
    vite({
      root: app.folder,
      configFile: false,
      logLevel: "silent",
      build: {
        outDir: out,
        minify: minify && minifier,
        terserOptions: minifier === "terser" ? { maxWorkers: 1 } : undefined,
        sourcemap: true,
        modulePreload: false,
        rolldownOptions: {
          input: entriesOf(app, isSplit),
          output: { entryFileNames: "[name].js" },
        },
      },
    });

async function withWebpack(app, out, { minify, isSplit }) {
  const stats = await promisify(webpack)({
    context: app.folder,
    mode: minify ? "production" : "development",
    target: "node",
    devtool: "source-map",
    entry: entriesOf(app, isSplit),
    output: { path: app.path(out) },
    optimization: { splitChunks: isSplit && { chunks: "all", minSize: 0 } },
  });
  if (stats.hasErrors()) throw new Error(stats.toString());
  app.write({ [`${out}/package.json`]: "{}" });
}

async function withBun(app, out, { minify, isSplit }, context) {
  const bun = join(root, "test/slow/engines", BUN);
  if (!existsSync(bun)) missing(context, "Bun (see CONTRIBUTING.md)");
  const flags = [
    `--outdir=${out}`,
    "--sourcemap=linked",
    minify && "--minify",
    isSplit && "--splitting",
  ];
  const args = ["build", ...Object.values(entriesOf(app, isSplit)), ...flags.filter(Boolean)];
  const env = { ...process.env, DO_NOT_TRACK: "1" };
  const { status, stderr } = await app.start(args, { env }, bun).ended;
  if (status !== 0) throw new Error(stderr);
}

export const BUNDLERS = {
  esbuild: withEsbuild,
  "Rollup and terser": withRollup,
  "Vite and oxc": withVite("oxc"),
  "Vite and terser": withVite("terser"),
  webpack: withWebpack,
  Bun: withBun,
};
