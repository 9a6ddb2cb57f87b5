// The core as one ES5 script, which defines the global `mlog` or fills `module.exports`.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";

const ts = createRequire(import.meta.url)("typescript");

export async function writeEs5(entry, file) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    format: "esm",
    define: { FOR_NODE: "false" },
    write: false,
  });
  // esbuild cannot lower to ES5; TypeScript 6 can.
  const { outputText } = ts.transpileModule(outputFiles[0].text, {
    compilerOptions: {
      target: "es5",
      module: "commonjs",
      removeComments: true,
      ignoreDeprecations: "6.0",
    },
  });
  const exported = 'if (typeof module === "object" && module) module.exports = mlog;';
  writeFileSync(
    file,
    `var mlog = {};\n(function (exports) {\n${outputText}})(mlog);\n${exported}\n`,
  );
}
