import { dirname } from "node:path";
import { toDataUrl, withSourceMapUrl } from "@mlog/format/source-map-url";
import type MagicString from "magic-string";
import type { SourceMap as EditsMap } from "magic-string";
import { attachedMap } from "../compiled/source-map.js";
import { posixRelative } from "../files/packages.js";

/** Makes the source map from the rewritten text to the text that was edited. */
export function mapOfEdits(edits: MagicString, source: string): EditsMap {
  return edits.generateMap({ source, includeContent: true, hires: "boundary" });
}

/**
 * The rewritten text with an inline source map, for a host that takes nothing but text. If the text
 * had a source map of its own, the new one leads on through it. `source` is how it names the file.
 */
export function withInlineMap(edits: MagicString, path: string, source: string): string {
  const own = attachedMap(path, edits.original);
  if (!own) return inline(edits.toString(), mapOfEdits(edits, source));
  const { code, map } = own.compose(edits);
  if (!own.file) return code;
  // Its sources are relative to the map's file, and are about to be read as relative to the code.
  const json = JSON.parse(map);
  const folder = posixRelative(dirname(path), dirname(own.file));
  const root = json.sourceRoot ?? "";
  if (folder && !/^(\/|\w+:)/.test(root)) json.sourceRoot = `${folder}/${root}`;
  return inline(code, json);
}

function inline(code: string, map: object): string {
  return withSourceMapUrl(code, toDataUrl(JSON.stringify(map)));
}
