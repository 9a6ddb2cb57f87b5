import { statSync } from "node:fs";
import type { Diagnostic } from "../diagnostic.js";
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
  for (const path of findSources(project.root.folder, (folder) => project.owns(folder))) {
    const stats = statSync(path, { throwIfNoEntry: false });
    const stamp = `${stats?.size} ${stats?.ctimeMs}`;
    const last = earlier.get(path);
    const seen = project.seen(path);
    if (!seen || (last && last.stamp !== stamp && last.analysis === seen)) {
      const code = readText(path);
      diagnostics.push(...project.scan(path, EMITTED.test(code) ? "" : code));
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
