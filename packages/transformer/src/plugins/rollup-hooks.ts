// What Rollup, Vite and Vite's pre-bundler have in common.

import { existsSync } from "node:fs";
import type { Plugin } from "rollup";
import { givenMap, type SourceMap } from "../compiled/source-map.js";
import { mayUseMacros } from "../sites/macros.js";
import { type Build, SOURCE_FILE } from "./build.js";
import { failIfMissed } from "./missed.js";
import { mapOfEdits } from "./source-maps.js";

/** Lets a bundler skip the plugin for most files without calling into JavaScript. */
const MENTIONS_RUNTIME = /mlog-ts|@mlog\/runtime/;

interface Context {
  warn(text: string): void;
  addWatchFile(path: string): void;
  getCombinedSourcemap?(): { sourcesContent?: (string | null)[] };
}

interface Listeners {
  /** Is told the path of each file that had macros. */
  onRewrite?(path: string): void;
  /** Is told of each file that may have some, and sees to it that its package.json files are watched. */
  onFile?(path: string, context: Context): void;
}

export function rollupHooks(
  getBuild: () => Build,
  { onRewrite, onFile }: Listeners,
): Pick<Plugin, "transform" | "shouldTransformCachedModule" | "moduleParsed"> {
  return {
    transform: {
      order: "pre",
      filter: { code: MENTIONS_RUNTIME },
      handler(this: Context, code, id) {
        // Older releases of Rollup and Vite ignore `filter`.
        if (!MENTIONS_RUNTIME.test(code)) return null;
        const build = getBuild();
        const path = pathOf(build, id);
        if (!path) return null;
        onFile?.(path, this);
        const sourceMap = (): SourceMap | undefined => earlierMap(this, path, code);
        const edits = build.rewrite(path, { code, sourceMap }, (text) => this.warn(text));
        const meta = { mlog: build.stampOf(path) };
        // A file that only makes a logger has no edits, until `redact` gets its first name.
        if (!edits) return mayUseMacros(code) ? { meta } : null;
        onRewrite?.(path);
        return { code: edits.toString(), map: mapOfEdits(edits, id).toString(), meta };
      },
    },
    shouldTransformCachedModule({ id, meta }) {
      const build = getBuild();
      const path = meta.mlog && pathOf(build, id);
      // `false` would keep the other plugins from being asked.
      return path && !build.mayReuse(path, meta.mlog) ? true : null;
    },
    moduleParsed: ({ id, code }) => failIfMissed(getBuild().project, id, code ?? ""),
  };
}

/** Has a bundler's watcher build again when one of these package.json files changes. */
export function watchAll(context: Pick<Context, "addWatchFile">, paths: string[]): void {
  for (const path of paths) context.addWatchFile(path);
}

/** Where no plugin gave a source map, Rollup makes up one that leads from the code to itself. */
function earlierMap(context: Context, path: string, code: string): SourceMap | undefined {
  const map = context.getCombinedSourcemap?.();
  return map && map.sourcesContent?.[0] !== code ? givenMap(path, map) : undefined;
}

/** The path under which a module's sites go into the map, if it can have any. */
function pathOf(build: Build, id: string): string | undefined {
  if (/^(\0|virtual:)/.test(id)) return build.virtualPath(id);
  const file = existsSync(id) ? id : id.replace(/\?.*/s, "");
  if (SOURCE_FILE.test(file)) return /[?&](raw|url)\b/.test(id) ? undefined : file;
  // A script in a page, as in `index.html?html-proxy&index=0.js`.
  return SOURCE_FILE.test(id) ? id : undefined;
}
