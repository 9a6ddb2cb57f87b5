import { dirname, resolve } from "node:path";
import remapping from "@jridgewell/remapping";
import type { EncodedSourceMap } from "@jridgewell/trace-mapping";
import type MagicString from "magic-string";
import { readText } from "../project/sources.js";

const COMMENT = /^\/\/[#@] sourceMappingURL=(\S+)(?=\s*(?:\/\/.*\s*)*$(?![\s\S]))/m;

/** From the rewritten text to the text that was edited. */
export function mapOfEdits(
  edits: MagicString,
  source: string,
): ReturnType<MagicString["generateMap"]> {
  return edits.generateMap({ source, includeContent: true, hires: "boundary" });
}

/** The source map that a comment at the end of `code` holds or names, if it can be read. */
export function attachedMap(path: string, code: string): EncodedSourceMap | undefined {
  const url = COMMENT.exec(code)?.[1];
  if (!url) return undefined;
  try {
    const data = /^data:[^,]*?(;base64)?,(.*)/.exec(url);
    if (data?.[1]) return checked(Buffer.from(data[2], "base64").toString());
    if (data) return checked(decodeURIComponent(data[2]));
    const name = decodeURIComponent(url);
    const map = checked(readText(resolve(dirname(path), name)));
    // Its sources are relative to the map, and are about to be read as relative to the code.
    const isRelative = dirname(name) !== "." && !/^(\/|\w+:)/.test(map.sourceRoot ?? "");
    return isRelative ? { ...map, sourceRoot: `${dirname(name)}/${map.sourceRoot ?? ""}` } : map;
  } catch {
    return undefined;
  }
}

function checked(json: string): EncodedSourceMap {
  const map = JSON.parse(json);
  if (typeof map.mappings !== "string" || !Array.isArray(map.sources)) throw new TypeError();
  return map;
}

/**
 * The rewritten text with an inline source map, for a host that takes nothing but text. If the text
 * had a source map of its own, the new one leads on through it. `source` is how it names the file.
 */
export function withInlineMap(edits: MagicString, path: string, source: string): string {
  const ours = mapOfEdits(edits, source).toString();
  const own = attachedMap(path, edits.original);
  const map = own ? remapping([ours, own], () => null).toString() : ours;
  const url = `data:application/json;base64,${Buffer.from(map).toString("base64")}`;
  return `${edits.toString().replace(COMMENT, "")}\n//# sourceMappingURL=${url}`;
}
