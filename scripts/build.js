// Builds each package's dist/ from the `exports` and `bin` of its package.json.
// With --no-types it skips the declarations, which take most of the time.
import "./install.js";
import { chmodSync, copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./pnpm.js";

// Imported late: in a fresh clone, they exist only after the install.
const { build } = await import("esbuild");
const { writeEs5 } = await import("./es5.js");
const { inline } = await import("./inline.js");
const { writeTypes } = await import("./types.js");

const PACKAGES = ["runtime", "transformer", "decoder-cli"];

/** CommonJS files that no package exports, and that a host loads by their path. */
const LOADED_BY_PATH = {
  transformer: [
    { in: "packages/transformer/src/plugins/webpack-loader.ts", out: "webpack-loader" },
  ],
};

// Turns esbuild's getters, which every log call would go through, into plain properties. Defining
// them keeps V8's fast layout, where assigning them would not. Where there is a default export,
// `require` gives it directly, as configuration files expect.
const PLAIN_EXPORTS = `module["exports"] = Object.entries(module.exports).reduce(
  (all, [name, value]) => Object.defineProperty(all, name, { value, enumerable: true, writable: true, configurable: true }),
  Object.defineProperty(module.exports.default || {}, "__esModule", { value: true }),
);`;

/** An entry's source is where its declaration file came from. Its form for Node lies beside it. */
function entriesOf(manifest) {
  const entries = Object.values(manifest.exports).filter((target) => target.import);
  const nameOf = (file) => file.replace(/^.*\/esm\/|\.js$/g, "");
  return entries.flatMap(({ import: { types, node, default: file } }) => {
    const source = join(root, "packages", types.replace(/^.*\/esm\/types\/|\.d\.ts$/g, ""));
    const forNode = node ? [{ out: nameOf(node), in: join(source, `../${nameOf(node)}.ts`) }] : [];
    return [{ out: nameOf(file), in: `${source}.ts` }, ...forNode];
  });
}

async function buildPackage(name) {
  const folder = join(root, "packages", name);
  const dist = join(folder, "dist");
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const entries = entriesOf(manifest);
  const isRuntime = name === "runtime";
  const options = {
    absWorkingDir: root,
    bundle: true,
    platform: "node",
    target: isRuntime ? "es2020" : "node20",
    external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
    define: { PACKAGE_VERSION: JSON.stringify(manifest.version) },
    plugins: [inline],
    logLevel: "warning",
  };
  rmSync(dist, { recursive: true, force: true });

  await build({
    ...options,
    entryPoints: manifest.bin
      ? [...entries, { in: join(folder, "src/cli/main.ts"), out: "cli" }]
      : entries,
    format: "esm",
    // The runtime's entries stay single files, which a page can load as they are.
    splitting: !isRuntime,
    chunkNames: "chunks/[name]-[hash]",
    outdir: join(dist, "esm"),
  });
  await build({
    ...options,
    entryPoints: [...entries, ...(LOADED_BY_PATH[name] ?? [])],
    format: "cjs",
    outdir: join(dist, "cjs"),
    define: { ...options.define, "import.meta.url": "__moduleUrl" },
    banner: isRuntime
      ? undefined
      : {
          js: '"use strict";\nvar __moduleUrl = require("node:url").pathToFileURL(__filename).href;',
        },
    footer: { js: PLAIN_EXPORTS },
  });
  writeFileSync(join(dist, "cjs/package.json"), '{ "type": "commonjs", "sideEffects": false }\n');
  if (manifest.bin) chmodSync(join(dist, "esm/cli.js"), 0o755);
  if (isRuntime) await writeEs5(join(folder, "src/index.ts"), join(dist, "mlog.es5.cjs"));
  copyFileSync(join(root, "LICENSE"), join(folder, "LICENSE"));
  return { dist, sources: entries.map((entry) => entry.in) };
}

const built = await Promise.all(PACKAGES.map(buildPackage));
if (!process.argv.includes("--no-types")) writeTypes(built);
