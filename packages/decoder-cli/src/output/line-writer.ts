import type { WireRecord } from "@mlog/format";
import type { KnownSite } from "../model/catalog.js";
import type { Writer } from "../model/entries.js";

/** Adds the lines of one format to a buffer, by a template for each site. */
export interface LineWriter {
  startBlock(writer: Writer, release: string | undefined, microseconds: boolean): void;
  /**
   * The record has a value for each of its site's fields, and none is an object. If it returns false,
   * what it has added is void.
   */
  add(record: WireRecord, known: KnownSite): boolean;
}
