// The library. Nothing that it imports needs Node, so it bundles for a browser.

import { Decoder } from "./decode/decoder.js";
import { type MapInput, readMapInputs } from "./input/map-inputs.js";
import { Catalog } from "./model/catalog.js";
import type { Entry } from "./model/entries.js";
import {
  checkSinkOptions,
  createSink,
  type DecodingSink,
  type DecodingSinkOptions,
} from "./output/sink.js";

export type { Level, Site, SiteMap } from "@mlog/runtime/format";
export type { MapInput } from "./input/map-inputs.js";
export type { Entry, LogRecord, PlainText, Remark, Writer } from "./model/entries.js";
export type { Rules } from "./output/rules.js";
export type { DecodingSink, DecodingSinkOptions } from "./output/sink.js";
export type { Snapshot, Value } from "./values/value.js";

export interface StreamDecoder {
  /** The entries that these bytes complete. */
  push(bytes: Uint8Array): Entry[];
  /** The remaining entries. Throws if the input was no log at all. */
  end(): Entry[];
}

export function createDecoder(maps: MapInput | readonly MapInput[]): StreamDecoder {
  return new Decoder(new Catalog(readMapInputs(maps)));
}

/** Decodes a whole dump, stream or memory image, in binary or printed as text. */
export function decode(bytes: Uint8Array, maps: MapInput | readonly MapInput[]): Entry[] {
  const decoder = createDecoder(maps);
  return decoder.push(bytes).concat(decoder.end());
}

/** A sink for development: it decodes in the process, for the console or a callback. */
export function decodingSink(options: DecodingSinkOptions = {}): DecodingSink {
  checkSinkOptions(options);
  return createSink(new Catalog(readMapInputs(options.map ?? [])), options);
}
