// Compiles a use of every export against an installed package's declarations.
import { join } from "node:path";
import ts from "typescript";
import { exportsOf, write } from "./user.js";

const RESOLUTIONS = {
  node16: { module: "node16", files: ["uses.mts", "uses.cts"] },
  bundler: { module: "preserve", files: ["uses.mts", "uses.cts"] },
  node10: { module: "commonjs", files: ["uses.cts"] },
};

/** The errors in that use and in the package's own declarations, under each module resolution. */
export function typeErrors(folder, names, use) {
  const imports = names
    .flatMap((name) => exportsOf(folder, name))
    .filter((name) => !name.endsWith(".json"))
    .map((name, i) => `export * as entry${i} from "${name}";\n`);
  // Only the entry for browsers names it.
  const text = `${imports.join("")}declare global { interface URL {} }\n${use}`;
  write(folder, { "uses.mts": text, "uses.cts": text });

  return Object.entries(RESOLUTIONS).flatMap(([moduleResolution, { module, files }]) => {
    const { options } = ts.convertCompilerOptionsFromJson(
      {
        ...{ module, moduleResolution, strict: true, ignoreDeprecations: "6.0" },
        // A project may have neither a page's types, nor Node's, nor the newest library.
        ...{ lib: ["es2020"], types: [] },
      },
      folder,
    );
    const program = ts.createProgram(
      files.map((file) => join(folder, file)),
      options,
    );
    return program
      .getSourceFiles()
      .filter(({ fileName }) => /\/uses\.[cm]ts$|\/dist\/(esm|cjs)\/types\//.test(fileName))
      .flatMap((file) => program.getSemanticDiagnostics(file))
      .map(({ file, messageText }) => {
        const message = ts.flattenDiagnosticMessageText(messageText, " ");
        return `${moduleResolution}: ${file.fileName}: ${message}`;
      });
  });
}
