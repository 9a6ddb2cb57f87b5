// tsc watches a package.json only where it decides a module's format or place. A change of any that
// has a say in MLOG's options is passed on as a change of the tsconfig, which builds the project again.

import { resolve } from "node:path";
import type TS from "typescript";
import type { TypeScript } from "../common/typescript.js";

export class ManifestWatcher {
  /** By the path of a tsconfig, which `-b` starts to watch only after the first build. */
  private readonly listeners = new Map<string, (manifest: string) => void>();
  private readonly manifests = new Map<string, Set<string>>();

  constructor(ts: TypeScript) {
    const { watchFile } = ts.sys as Required<TS.System>;
    ts.sys.watchFile = (path, callback, ...more) => {
      const config = resolve(path);
      if (path.endsWith(".json")) {
        const changed = (): void => callback(path, ts.FileWatcherEventKind.Changed, new Date());
        const watch = (manifest: string): void => void watchFile(manifest, changed, ...more);
        this.listeners.set(config, watch);
        this.manifests.get(config)?.forEach(watch);
      }
      return watchFile(path, callback, ...more);
    };
  }

  add(config: string, paths: string[]): void {
    const key = resolve(config);
    const known = this.manifests.get(key) ?? new Set<string>();
    for (const path of paths) if (!known.has(path)) this.listeners.get(key)?.(path);
    this.manifests.set(key, new Set([...known, ...paths]));
  }
}
