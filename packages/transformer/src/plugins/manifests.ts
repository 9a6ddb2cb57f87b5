import { join } from "node:path";
import { digestOnDisk } from "../files/digests.js";
import type { Project } from "../project/project.js";

/**
 * The package.json files that have had a say in a build. A `Project` reads each only once, so it must
 * be replaced when one of them changes.
 */
export class Manifests {
  private readonly digests = new Map<string, string>();

  /** The `earlier` ones still count, so that a watcher sees a fault in one of them mended. */
  constructor(
    private readonly project: Project,
    earlier?: Manifests,
  ) {
    const own = join(project.root.folder, "package.json");
    this.note([own, ...project.manifestsFor(), ...(earlier?.paths ?? [])]);
  }

  get paths(): string[] {
    return [...this.digests.keys()];
  }

  /** Takes in those that decide what this file is rewritten to, and returns them. */
  addFor(path: string): string[] {
    return this.note(this.project.manifestsFor(path));
  }

  haveChanged(): boolean {
    return [...this.digests].some(([path, digest]) => digestOnDisk(path) !== digest);
  }

  private note(paths: string[]): string[] {
    for (const path of paths)
      if (!this.digests.has(path)) this.digests.set(path, digestOnDisk(path));
    return paths;
  }
}
