import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Site } from "@mlog/format";
import type { Diagnostic } from "../common/diagnostic.js";
import { declaresMlog, dependenciesOf, isLinked } from "../files/dependencies.js";
import { digestOnDisk } from "../files/digests.js";
import type { Package } from "../files/packages.js";
import { findSources, readText } from "../files/sources.js";
import { mapIfAny } from "../map/map-file.js";
import type { Project } from "./project.js";
import type { Summary } from "./seen-files.js";

export interface Memory {
  /** Is told of each source, and of each folder and file that decides what the sources are. Returns its digest. */
  onRead(path: string): string;
  /** Whether the build is using this summary, so that it must stay even if its file has changed. */
  isInUse(summary: Summary): boolean;
}

/** A compiler's output that lies outside the folders where output is expected. */
const EMITTED = /\n\/\/# sourceMappingURL=\S+\s*$/;

/**
 * Analyses the project's own source files that the build has not seen, so that the map is complete
 * whatever a cache skipped. With a `memory` it may be called again and again, and then also
 * analyses the files that have changed without the build seeing them.
 */
export function extractSources(project: Project, memory?: Memory): Diagnostic[] {
  const visited = new Set<string>();
  const diagnostics: Diagnostic[] = [];
  const mappedSites = [...(mapIfAny(project.mapFile)?.sites.values() ?? [])];

  function isOutdated(summary: Summary, digest: string): boolean {
    return (
      !!memory && digest !== summary.digest && digest !== summary.onDisk && !memory.isInUse(summary)
    );
  }

  function take(path: string, digest: string, isMapped: boolean): Diagnostic[] {
    const recalled = memory && digest ? project.cache.summary(path, digest) : undefined;
    const code = digest && !recalled ? readText(path) : "";
    if (recalled) project.files.set(recalled);
    else if (EMITTED.test(code) && !isMapped) project.clear(path, code);
    else return project.scan(path, code);
    return [];
  }

  for (const owner of [project.root, ...linkedLibraries(project, mappedSites)]) {
    const mapped = mappedSources(owner, mappedSites);
    const isOwn = (folder: string): boolean => project.owns(folder, owner);
    const paths = new Set(findSources(owner.folder, isOwn, memory?.onRead));
    for (const path of mapped) if (!paths.has(path) && existsSync(path)) paths.add(path);
    for (const path of paths) {
      const digest = memory ? memory.onRead(path) : digestOnDisk(path);
      const seen = project.summaryOf(path);
      visited.add(seen?.path ?? path);
      if (seen && !isOutdated(seen, digest)) continue;
      const found = take(path, digest, mapped.has(path));
      if (owner === project.root) diagnostics.push(...found);
    }
  }
  for (const summary of project.files.all()) {
    const { path } = summary;
    if (!visited.has(path) && summary.digest && isOutdated(summary, digestOnDisk(path)))
      project.scan(path, readText(path));
  }
  project.isComplete = true;
  return diagnostics;
}

/** A workspace's packages change with no install, so their sources are read like the project's own. */
function linkedLibraries(project: Project, mappedSites: Site[]): Package[] {
  const inUse = new Set(mappedSites.map((site) => site.package));
  for (const { name, sites } of project.files.all()) if (sites.length) inUse.add(name.package);
  return dependenciesOf(project.root).filter(
    (each) => isLinked(each) && (declaresMlog(each) || inUse.has(each.name)),
  );
}

/** What earlier builds took for sources. Generated code, say, looks like output or is ignored by git. */
function mappedSources({ name, folder }: Package, mappedSites: Site[]): Set<string> {
  const files = new Set(
    mappedSites.filter((site) => site.package === name).map(({ file }) => file),
  );
  return new Set([...files].map((file) => join(folder, file)));
}
