import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Site } from "@mlog/runtime/format";
import type { Diagnostic } from "../common/diagnostic.js";
import { declaresMlog, dependenciesOf, isLinked } from "../files/dependencies.js";
import type { Package } from "../files/packages.js";
import { findSources, readText } from "../files/sources.js";
import { sitesIfAny } from "../map/map-file.js";
import type { Project } from "./project.js";

/** A file as the last call left it. */
interface Visit {
  stamp: string;
  analysis: object | undefined;
}

const visitsByProject = new WeakMap<Project, Map<string, Visit>>();

/** A compiler's output that lies outside the folders where output is expected. */
const EMITTED = /\n\/\/# sourceMappingURL=\S+\s*$/;

/**
 * Analyses the project's own source files that the build has not seen, so that the map is complete
 * whatever a cache skipped. A watcher may call it after every build: it then reads only the files
 * that changed without the build seeing them, and forgets those that are gone.
 */
export function extractSources(project: Project): Diagnostic[] {
  const earlier = visitsByProject.get(project) ?? new Map<string, Visit>();
  const visits = new Map<string, Visit>();
  const diagnostics: Diagnostic[] = [];
  const mappedSites = sitesIfAny(project.mapFile);
  const sources = [project.root, ...linkedLibraries(project, mappedSites)].flatMap((owner) => {
    const mapped = mappedSources(owner, mappedSites);
    const found = findSources(owner.folder, (folder) => project.owns(folder, owner));
    return [...new Set([...found, ...mapped])].map((path) => ({ path, owner, mapped }));
  });
  for (const { path, owner, mapped } of sources) {
    const stats = statSync(path, { throwIfNoEntry: false });
    const stamp = `${stats?.size} ${stats?.ctimeMs}`;
    const last = earlier.get(path);
    const seen = project.seen(path);
    if (!seen || (last && last.stamp !== stamp && last.analysis === seen)) {
      const code = readText(path);
      const found = project.scan(path, EMITTED.test(code) && !mapped.has(path) ? "" : code);
      if (owner === project.root) diagnostics.push(...found);
    }
    visits.set(path, { stamp, analysis: project.seen(path) });
  }
  for (const path of earlier.keys()) {
    if (!statSync(path, { throwIfNoEntry: false })) project.clear(path);
  }
  visitsByProject.set(project, visits);
  project.isComplete = true;
  return diagnostics;
}

/** A workspace's packages change with no install, so their sources are read like the project's own. */
function linkedLibraries(project: Project, mappedSites: Site[]): Package[] {
  const inUse = new Set([...project.seenPackages(), ...mappedSites.map((site) => site.package)]);
  return dependenciesOf(project.root).filter(
    (each) => isLinked(each) && (declaresMlog(each) || inUse.has(each.name)),
  );
}

/** What earlier builds took for sources. Generated code, say, looks like output or is ignored by git. */
function mappedSources({ name, folder }: Package, mappedSites: Site[]): Set<string> {
  const own = mappedSites.filter((site) => site.package === name);
  return new Set([...new Set(own.map(({ file }) => join(folder, file)))].filter(existsSync));
}
