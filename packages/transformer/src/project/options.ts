import { LEVELS, type Level } from "@mlog/runtime/format";
import { BuildError } from "../diagnostic.js";

type Threshold = Level | "off";

/** What every build route takes. The `mlog` key of package.json gives defaults for all of them. */
export interface Options {
  /** Where the map goes, relative to the project's folder. The default is `mlog.map.json`. */
  map?: string;
  /** Anything lower is compiled out. By tag, it is `{ "*": "info", Net: "debug" }`. */
  level?: Threshold | Record<string, Threshold>;
}

const NAMES: readonly string[] = ["map", "level"];

/** `where` says where the options came from, for the message. */
export function checkOptions(options: unknown, where: string): Options {
  if (typeof options !== "object" || options === null)
    throw new BuildError(`${where} must be an object`);
  for (const name of Object.keys(options)) {
    if (!NAMES.includes(name)) {
      throw new BuildError(`"${name}" in ${where} is no option; use ${NAMES.join(", ")}`);
    }
  }
  const { map, level } = options as Options;
  if (map !== undefined && (typeof map !== "string" || map === "")) {
    throw new BuildError(`"map" in ${where} must be the path of a file`);
  }
  for (const each of typeof level === "object" && level ? Object.values(level) : [level]) {
    if (each !== undefined && each !== "off" && !LEVELS.includes(each)) {
      throw new BuildError(
        `"${each}" in ${where} is no level; use one of ${LEVELS.join(", ")}, off`,
      );
    }
  }
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

/** The number of the lowest level that the build keeps for this tag. */
export function thresholdFor({ level }: Options, tag: string): number {
  const name = typeof level === "object" ? level[Object.hasOwn(level, tag) ? tag : "*"] : level;
  return name === "off" ? LEVELS.length : LEVELS.indexOf(name ?? "trace");
}
