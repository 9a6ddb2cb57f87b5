import { dirname } from "node:path";
import type MagicString from "magic-string";
import type { SourceMap as EditsMap } from "magic-string";
import { BuildError } from "../common/diagnostic.js";
import { SourceMap } from "../compiled/source-map.js";
import { posixRelative } from "../files/packages.js";

/** Makes the source map from the rewritten text to the text that was edited. */
export function mapOfEdits(edits: MagicString, source: string): EditsMap {
  return edits.generateMap({ source, includeContent: true, hires: "boundary" });
}

/** The source map that comes with `code`. */
export function attachedMap(path: string, code: string): SourceMap | undefined {
  return unlessDamaged(() => SourceMap.of(path, code));
}

/** The source map that a bundler hands over along with the code of `path`. */
export function givenMap(path: string, map: object | string): SourceMap | undefined {
  return unlessDamaged(() => SourceMap.given(path, map));
}

/** As in the hosts, a damaged source map counts as none. */
function unlessDamaged(read: () => SourceMap | undefined): SourceMap | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof BuildError) return undefined;
    throw error;
  }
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

/** Of several such comments, the last one counts. */
function inline(code: string, map: object): string {
  const data = Buffer.from(JSON.stringify(map)).toString("base64");
  // In one template, the comment would start a line of our own built file, and be taken for its.
  return [code, `//# sourceMappingURL=data:application/json;base64,${data}`].join("\n");
}
