// Gives each package the declaration files that its entries reach, once for ESM and once for
// CommonJS. The format's are copied in like its code, so that no package depends on another.
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, posix } from "node:path";
import { root } from "./pnpm.js";

const ts = createRequire(import.meta.url)("typescript");

/** Each package is its `dist` folder and its `sources`, which are paths in packages/. */
export function writeTypes(packages) {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const emit = {
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
  };
  const program = ts.createProgram(fileNames, { ...options, ...emit });

  function declarationOf(name) {
    let text = "";
    program.emit(program.getSourceFile(join(root, "packages", name)), (_file, emitted) => {
      text = emitted;
    });
    if (!text) throw new Error(`TypeScript emitted no declarations for ${name}`);
    return text.replace(/(?<=")@mlog\/[\w/]+(?=")/g, (alias) => {
      const [source] = options.paths[alias] ?? [];
      if (!source) return alias;
      return posix.relative(posix.join("packages", name, ".."), source).replace(/\.ts$/, ".js");
    });
  }

  for (const { dist, sources } of packages) {
    const names = new Set(sources);
    for (const name of names) {
      const text = declarationOf(name);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (fileName.startsWith("."))
          names.add(posix.join(name, "..", fileName).replace(/\.js$/, ".ts"));
      }
      for (const format of ["esm", "cjs"]) {
        const file = join(dist, format, "types", name.replace(/\.ts$/, ".d.ts"));
        mkdirSync(dirname(file), { recursive: true });
        writeFileSync(file, text);
      }
    }
  }
}
