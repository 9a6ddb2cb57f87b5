import { checkMap, type SiteMap } from "@mlog/format";
import type { NamedMap } from "../model/catalog.js";
import { readMap } from "./maps.js";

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
