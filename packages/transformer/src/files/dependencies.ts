import { dirname, join } from "node:path";
import { isVisible } from "../common/permissions.js";
import { RUNTIME_MODULES } from "../sites/macros.js";
import { type Package, readPackage, realPath } from "./packages.js";

/** Finding them reads every installed package.json, so it is done once. */
const dependenciesByRoot = new WeakMap<Package, Package[]>();

/** The installed packages that the project depends on, at any depth. */
export function dependenciesOf(root: Package): Package[] {
  const dependencies = dependenciesByRoot.get(root) ?? findDependencies(root);
  dependenciesByRoot.set(root, dependencies);
  return dependencies;
}

/** Whether the package is installed by a link, as in a workspace, and so changes with no install. */
export function isLinked({ folder }: Package): boolean {
  return !/[\\/]node_modules[\\/]/.test(folder);
}

/** The names of the packages that a package.json asks for. */
export function declaredNames({ manifest }: Package): string[] {
  const { dependencies, optionalDependencies, peerDependencies, devDependencies } = manifest;
  const all = { ...dependencies, ...optionalDependencies, ...peerDependencies, ...devDependencies };
  return Object.keys(all);
}

export function declaresMlog(owner: Package): boolean {
  const isRuntime = (name: string): boolean => RUNTIME_MODULES.includes(name);
  return owner.manifest.mlog !== undefined || declaredNames(owner).some(isRuntime);
}

function findDependencies(root: Package): Package[] {
  const found = new Map([[root.folder, root]]);
  for (const owner of found.values()) {
    const { dependencies, optionalDependencies, peerDependencies, devDependencies } =
      owner.manifest;
    // A bundled application often lists everything under devDependencies.
    const names = {
      ...dependencies,
      ...optionalDependencies,
      ...peerDependencies,
      ...(owner === root && devDependencies),
    };
    for (const name of Object.keys(names)) {
      const folder = findInstalled(owner.folder, name);
      const dependency = folder && !found.has(folder) && readPackage(folder);
      if (dependency) found.set(dependency.folder, dependency);
    }
  }
  found.delete(root.folder);
  return [...found.values()];
}

function findInstalled(from: string, name: string): string | undefined {
  const folder = join(from, "node_modules", name);
  if (isVisible(folder)) return realPath(folder);
  return dirname(from) === from ? undefined : findInstalled(dirname(from), name);
}
