import { checkOptions, type Options } from "../project/options.js";

export type Flags = Partial<Record<keyof Options, string>>;

export const REDACT_FLAG: [flags: string, description: string] = [
  "--redact <names>",
  "never log values with these names, as in password,token; true for the usual ones",
];

/** The options that a command line gives. A level is `info`, or by tag `info,Net=debug`. */
export function optionsFromFlags({ map, level, redact }: Flags): Options {
  const byTag = level
    ?.split(",")
    .map((part) => (part.includes("=") ? part.split("=", 2) : ["*", part]));
  const names = redact?.split(",").map((name) => name.trim());
  return checkOptions(
    {
      map,
      level: byTag && Object.fromEntries(byTag),
      redact: redact === "true" || redact === "false" ? redact === "true" : names,
    },
    "the command line",
  );
}
