// Builds for engines that have only ES5.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";
import { readManifest } from "./manifests.js";
import { root } from "./pnpm.js";

const ts = createRequire(import.meta.url)("typescript");

async function bundle(entry) {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    format: "esm",
    define: { FOR_NODE: "false", PACKAGE_VERSION: JSON.stringify(readManifest(".").version) },
    write: false,
  });
  return outputFiles[0].text;
}

/** esbuild cannot lower to ES5; TypeScript 6 can. */
function lower(code, options) {
  const compilerOptions = { target: "es5", ignoreDeprecations: "6.0", ...options };
  return ts.transpileModule(code, { compilerOptions }).outputText;
}

/** One script, which defines the global `mlog` or fills `module.exports`. */
export async function writeEs5(entry, file) {
  const code = lower(await bundle(entry), { module: "commonjs", removeComments: true });
  const exported = 'if (typeof module === "object" && module) module.exports = mlog;';
  writeFileSync(file, `var mlog = {};\n(function (exports) {\n${code}})(mlog);\n${exported}\n`);
}

/** An ES module and a CommonJS one. They keep the comments that tell a bundler what it may drop. */
export async function writeLowered(entry, dist, name) {
  const code = await bundle(entry);
  writeFileSync(join(dist, "esm", `${name}.js`), lower(code, { module: "es2015" }));
  writeFileSync(join(dist, "cjs", `${name}.js`), lower(code, { module: "commonjs" }));
}
