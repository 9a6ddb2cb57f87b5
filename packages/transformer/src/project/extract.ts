import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Diagnostic } from "../diagnostic.js";
import { sitesIfAny } from "../map/map-file.js";
import type { Project } from "./project.js";
import { findSources, readText } from "./sources.js";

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
  const found = findSources(project.root.folder, (folder) => project.owns(folder));
  const mapped = mappedSources(project);
  for (const path of new Set([...found, ...mapped])) {
    const stats = statSync(path, { throwIfNoEntry: false });
    const stamp = `${stats?.size} ${stats?.ctimeMs}`;
    const last = earlier.get(path);
    const seen = project.seen(path);
    if (!seen || (last && last.stamp !== stamp && last.analysis === seen)) {
      const code = readText(path);
      diagnostics.push(...project.scan(path, EMITTED.test(code) && !mapped.has(path) ? "" : code));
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

/** What earlier builds took for sources. Generated code, say, looks like output or is ignored by git. */
function mappedSources({ mapFile, root }: Project): Set<string> {
  const own = sitesIfAny(mapFile).filter((site) => site.package === root.name);
  return new Set([...new Set(own.map(({ file }) => join(root.folder, file)))].filter(existsSync));
}
