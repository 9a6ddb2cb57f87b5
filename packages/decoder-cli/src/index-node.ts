// The library as Node resolves it: the same exports, and a sink that can use files and sockets.

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { MAP_FILE } from "@mlog/runtime/format";
import { ConsoleWriter, flushEarly, say } from "@mlog/runtime/io";
import { type MapInput, readMapInputs } from "./input/map-inputs.js";
import { namedMaps, versionOf } from "./input/node/map-files.js";
import { Catalog, type KnownSite, type NamedMap } from "./model/catalog.js";
import { openTarget } from "./output/open-target.js";
import {
  checkSinkOptions,
  createSink,
  type DecodingSink,
  type DecodingSinkOptions,
} from "./output/sink.js";

export * from "./index.js";

export function decodingSink(options: DecodingSinkOptions = {}): DecodingSink {
  checkSinkOptions(options);
  const { map, rules } = options;
  const maps = ([] as MapInput[]).concat(map ?? MAP_FILE);
  const paths = maps.filter(isPath).map((path) => resolve(path));
  // Code that is transformed as it loads may not have written the default map yet.
  const files = map === undefined && !versionOf(paths[0]) ? [] : namedMaps(paths);
  const given = readMapInputs(maps.filter((each) => !isPath(each)));
  const catalog = new GrowingCatalog([...given, ...files], paths);
  const sink = createSink(
    catalog,
    isPath(rules) ? { ...options, rules: readFileSync(rules) } : options,
    {
      rulesName: isPath(rules) ? rules : undefined,
      openTarget,
      output: new ConsoleWriter("the decoding sink"),
      warn: say,
    },
  );
  return Object.assign(sink, { $wake: flushEarly });
}

/** A watching build adds sites while the program runs, so an unknown ID has the files read again. */
class GrowingCatalog extends Catalog {
  private later: Catalog | undefined;
  private version = "";

  constructor(
    maps: NamedMap[],
    private readonly paths: string[],
  ) {
    super(maps);
  }

  override get(id: number): KnownSite | undefined {
    return super.get(id) ?? this.later?.get(id) ?? this.reread()?.get(id);
  }

  private reread(): Catalog | undefined {
    try {
      const version = this.paths.map(versionOf).join();
      if (version === this.version) return undefined;
      this.version = version;
      this.later = new Catalog(namedMaps(this.paths));
    } catch {
      // The record shows its ID and values, with a remark.
    }
    return this.later;
  }
}

/** A file's text starts with a brace or has several lines. */
function isPath(input: unknown): input is string {
  return typeof input === "string" && !/^\s*\{|\n/.test(input);
}
