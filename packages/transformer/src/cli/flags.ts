import { checkOptions, type Options } from "../project/options.js";

/** The options that a command line gives. A level is `info`, or by tag `info,Net=debug`. */
export function optionsFromFlags({ map, level }: { map?: string; level?: string }): Options {
  const byTag = level
    ?.split(",")
    .map((part) => (part.includes("=") ? part.split("=", 2) : ["*", part]));
  return checkOptions({ map, level: byTag && Object.fromEntries(byTag) }, "the command line");
}
