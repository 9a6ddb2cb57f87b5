import { checkMap, type SiteMap } from "@mlog/runtime/format";
import { Catalog } from "./decode/catalog.js";
import type { Entry } from "./decode/entries.js";
import { Decoder } from "./input/decoder.js";
import { readMap } from "./input/maps.js";

export type { Level, Site, SiteMap } from "@mlog/runtime/format";
export type { Entry, LogRecord, PlainText, Remark, Writer } from "./decode/entries.js";
export type { Snapshot, Value } from "./decode/values.js";

/** A map: parsed already, or the text or bytes of its file, which may be a .mlogmap. */
export type MapInput = SiteMap | string | Uint8Array;

export interface StreamDecoder {
  /** The entries that these bytes complete. */
  push(bytes: Uint8Array): Entry[];
  /** The remaining entries. Throws if the input was no log at all. */
  end(): Entry[];
}

export function createDecoder(maps: MapInput | readonly MapInput[]): StreamDecoder {
  const all = ([] as MapInput[]).concat(maps);
  return new Decoder(
    new Catalog(
      all.map((input, i) => {
        const name = all.length > 1 ? `map ${i + 1}` : "the map";
        const isRaw = typeof input === "string" || input instanceof Uint8Array;
        return { name, map: isRaw ? readMap(input, name) : checkMap(input, name) };
      }),
    ),
  );
}

/** Decodes a whole dump, stream or memory image, in binary or printed as text. */
export function decode(bytes: Uint8Array, maps: MapInput | readonly MapInput[]): Entry[] {
  const decoder = createDecoder(maps);
  return decoder.push(bytes).concat(decoder.end());
}
