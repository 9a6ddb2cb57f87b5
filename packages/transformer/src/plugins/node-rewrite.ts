// The part of `register` that a thread loads only when it meets a file with macros.

import { pathToFileURL } from "node:url";
import { Build } from "./build.js";
import { rewriteToRun, writeMapOrWarn } from "./running.js";
import { withInlineMap } from "./source-maps.js";

export type Rewrite = (path: string, code: string) => string;

/** Each thread has a `Build` of its own, and the map's lock keeps them from overwriting each other. */
export function createRewrite(folder: string): Rewrite {
  const build = new Build(folder, { runsAtOnce: true });
  return (path, code) => {
    const text = rewriteToRun(build, path, code, "node", (edits) =>
      withInlineMap(edits, path, pathToFileURL(path).href),
    );
    if (!text) return code;
    writeMapOrWarn(build);
    return text;
  };
}
