import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { TextDecoder, TextEncoder } from "node:util";
import type { Level } from "@mlog/format";
import { formatterOf, jsonRenderer } from "@mlog/format/render";
import { BlockDecoder } from "../decode/block-decoder.js";
import { MapFiles, projectMap, versionOf } from "../input/node/map-files.js";
import { describeBlock } from "../model/block.js";
import { Catalog } from "../model/catalog.js";
import type { Entry, Writer } from "../model/entries.js";
import { isAboutMaps } from "../model/map-remarks.js";

/** A record as `mlog-decode --format json` shows it. */
export interface CapturedRecord {
  /** Milliseconds since 1970 or since boot, or null if the program has no clock. */
  time: number | null;
  /** The level that it was logged at. */
  level: Level;
  /** Its statement's tag, or its logger's name. */
  tag: string;
  /** The message alone, without the named fields. */
  msg: string;
  /** Its statement's ID. */
  id: number;
  /** Its statement's file, or null for a logger's call. */
  file: string | null;
  /** Its statement's line, or null for a logger's call. */
  line: number | null;
  /** The function around its statement, or null for a logger's call. */
  function: string | null;
  /** The values in the message, followed by the named fields. */
  values: unknown[];
  /** Each value by its name. */
  fields: Record<string, unknown>;
  /** The fields of its context. It is missing if the record was logged outside any context. */
  context?: Record<string, unknown>;
  /** Who wrote it. */
  writer: Writer;
}

export function decodeCaptured(
  blocks: Uint8Array[],
  map: string | readonly string[] | undefined,
): CapturedRecord[] {
  return withTextCodecs(() => {
    const paths = [map ?? projectMap()].flat();
    // Code that is transformed as it loads writes no map until it has a site.
    const decoder = new BlockDecoder(catalogOf(paths, map === undefined));
    const batches = [
      ...decoder.push(blocks.map((block) => describeBlock(block, 0))),
      ...decoder.end(),
    ];
    const jsonLine = formatterOf(jsonRenderer());
    return batches.flat().flatMap((entry: Entry) => {
      if (entry.type === "record") return [JSON.parse(jsonLine(entry))];
      // The gaps between these records are those of other tests, and no loss.
      if (entry.type !== "remark" || entry.kind !== "unknown") return [];
      if (isAboutMaps(entry)) throw new Error(`mlog: captureLogs(): ${entry.message}`);
      throw new Error(
        `mlog: captureLogs() cannot decode a record, because ${paths.join(", ")} is missing or lacks its statement. Run \`npx mlog extract\`, or give the map's path as the option "map".`,
      );
    });
  });
}

/** Jest's jsdom environment hides them. They go again, so that the test sees what a user's would. */
function withTextCodecs<T>(action: () => T): T {
  if ("TextDecoder" in globalThis) return action();
  Object.assign(globalThis, { TextDecoder, TextEncoder });
  try {
    return action();
  } finally {
    for (const name of ["TextDecoder", "TextEncoder"]) Reflect.deleteProperty(globalThis, name);
  }
}

let latest: { version: string; catalog: Catalog } | undefined;

/** The maps are read again only when they have changed, since a large one takes longer than a test. */
function catalogOf(paths: string[], mayBeMissing: boolean): Catalog {
  const version = JSON.stringify(paths.map((path) => [resolve(path), versionOf(path)]));
  const present = mayBeMissing ? paths.filter((path) => existsSync(path)) : paths;
  if (latest?.version !== version || !present.every((path) => existsSync(path)))
    latest = { version, catalog: new Catalog(new MapFiles(present).read()) };
  return latest.catalog;
}
