import { dirname, resolve } from "node:path";
import type { TypeScript } from "../common/typescript.js";
import { realPath } from "../files/packages.js";
import { readText } from "../files/sources.js";
import type { Project } from "../project/project.js";

/**
 * Takes in the sites of the projects that a tsconfig references, at any depth, where nothing else
 * would: they lie in another package, which is not a dependency whose map is picked up.
 */
export function scanReferences(ts: TypeScript, project: Project, config: string): void {
  const { dependencies, devDependencies, peerDependencies } = project.root.manifest;
  const libraries = { ...dependencies, ...devDependencies, ...peerDependencies };
  // Faults in a configuration are the compiler's to report.
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };

  const configs = new Set([resolve(config)]);
  for (const each of configs) {
    if (!project.owns(dirname(realPath(each)))) {
      if (Object.hasOwn(libraries, project.nameOf(each).package)) continue;
      const files = ts.getParsedCommandLineOfConfigFile(each, undefined, host)?.fileNames ?? [];
      for (const path of files) project.scan(path, readText(path));
    }
    const references: unknown = ts.readConfigFile(each, ts.sys.readFile).config?.references;
    for (const reference of Array.isArray(references) ? references : []) {
      if (typeof reference?.path !== "string") continue;
      configs.add(ts.resolveProjectReferencePath({ path: resolve(each, "..", reference.path) }));
    }
  }
}
