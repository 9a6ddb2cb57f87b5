import { checkMap, decodeText, parseMap, type SiteMap } from "@mlog/format";
import type { NamedMap } from "../model/catalog.js";
import { InputError } from "../model/entries.js";
import { isSymbolMap, parseSymbolMap } from "./c/symbols.js";
import { hasMagic } from "./scanner.js";

/** Reads the contents of mlog.map.json, or of a .mlogmap file of the C library. */
export function readMap(contents: Uint8Array | string, name: string): SiteMap {
  if (typeof contents !== "string" && contents.length > 3 && hasMagic(contents, 0))
    throw new InputError(`${name} is a dump, not a map`);
  try {
    const text = typeof contents === "string" ? contents : decodeText(contents, name);
    const isC = isSymbolMap(text) || (name.endsWith(".mlogmap") && /^\s*[^\s{]/.test(text));
    return isC ? parseSymbolMap(text, name) : parseMap(text, name);
  } catch (error) {
    throw new InputError((error as Error).message);
  }
}

/** A map as parsed JSON, or as the text or bytes of its file. */
export type MapInput = SiteMap | string | Uint8Array;

/** The maps that the library was given, checked and named for messages. */
export function readMapInputs(maps: MapInput | readonly MapInput[]): NamedMap[] {
  const all = ([] as MapInput[]).concat(maps);
  return all.map((input, i) => {
    const name = all.length > 1 ? `map ${i + 1}` : "the map";
    const isRaw = typeof input === "string" || input instanceof Uint8Array;
    return { name, map: isRaw ? readMap(input, name) : checkMap(input, name) };
  });
}
