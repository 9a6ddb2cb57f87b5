// The part of `register` that a thread loads only when it meets a file with macros.

import { pathToFileURL } from "node:url";
import { digestOf } from "../files/digests.js";
import { Build } from "./build.js";
import { say, writeMapOrWarn } from "./running.js";
import { attachedMap, withInlineMap } from "./source-maps.js";

export type Rewrite = (path: string, code: string) => string;

/** Each thread has a `Build` of its own, and the map's lock keeps them from overwriting each other. */
export function createRewrite(folder: string): Rewrite {
  const build = new Build(folder, undefined);
  return (path, code) => {
    const { text, warnings } = build.cached(path, `node ${digestOf(code)}`, () => {
      const warnings: string[] = [];
      const input = { code, sourceMap: () => attachedMap(path, code) };
      const edits = build.rewrite(path, input, (text) => warnings.push(text));
      return { text: edits && withInlineMap(edits, path, pathToFileURL(path).href), warnings };
    });
    for (const warning of warnings) say(warning);
    if (!text) return code;
    writeMapOrWarn(build);
    return text;
  };
}
