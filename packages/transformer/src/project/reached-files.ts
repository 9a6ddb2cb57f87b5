// Finds the sources outside the project's package that its files import, as through tsconfig's `paths`.

import type TS from "typescript";
import { ownTypeScript } from "../common/typescript.js";
import { realPath } from "../files/packages.js";
import { findSources, readText, SOURCE } from "../files/sources.js";
import { compilerOptionsOf, configsIn } from "../symbols/configs.js";
import type { Project } from "./project.js";

/** Those in node_modules do not count, nor those of a package that is linked there. */
export function reachedFiles(project: Project): string[] {
  const ts = ownTypeScript();
  const { folder } = project.root;
  const configured = configsIn(folder).map(compilerOptionsOf);
  const options: TS.CompilerOptions = {
    ...(configured.find(({ paths, baseUrl }) => paths || baseUrl) ?? configured[0]),
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    allowJs: true,
  };
  const cache = ts.createModuleResolutionCache(folder, String, options);
  const own = findSources(folder, (each) => project.owns(each));
  const files = new Set(own);
  for (const file of files) {
    for (const { fileName } of ts.preProcessFile(readText(file), true, true).importedFiles) {
      const found = ts.resolveModuleName(fileName, file, options, ts.sys, cache).resolvedModule;
      if (!found || found.isExternalLibraryImport || !SOURCE.test(found.resolvedFileName)) continue;
      const path = realPath(found.resolvedFileName);
      if (!project.contains(path)) files.add(path);
    }
  }
  return [...files].slice(own.length);
}
