import { LEVELS, type Level } from "@mlog/runtime/format";
import { MICRO_MODULES } from "./micro.js";

export type Macro =
  { name: string; form: "tag" } | { name: string; form: "log" | "value" | "ensure"; level: Level };

export const RUNTIME_MODULES: readonly string[] = [
  "mlog-ts",
  "mlog-ts/es5",
  "@mlog/runtime",
  "@mlog/runtime/es5",
  ...MICRO_MODULES,
];

const ALL: Macro[] = [
  { name: "MLOG_TAG", form: "tag" },
  { name: "MLOG_ENSURE", form: "ensure", level: "error" },
  ...LEVELS.flatMap((level): Macro[] => [
    { name: `MLOG_${level.toUpperCase()}`, form: "log", level },
    { name: `MLOG_${level.toUpperCase()}_VALUE`, form: "value", level },
  ]),
];

export const MACROS: ReadonlyMap<string, Macro> = new Map(ALL.map((macro) => [macro.name, macro]));

/** A quick test that spares parsing most files. It is never false for one that needs rewriting. */
export function mayUseMacros(code: string): boolean {
  if (/["'`](mlog-ts|@mlog\/runtime)\/micro["'`]/.test(code)) return true;
  return (
    /["'`](mlog-ts|@mlog\/runtime)(\/es5)?["'`]/.test(code) &&
    (code.includes("MLOG_") || mayMakeLogger(code) || /export\s*\*/.test(code))
  );
}

/** A file that hands over names to redact or a release has been rewritten already. */
export function mayMakeLogger(code: string): boolean {
  return code.includes("createLogger") && !/\.\$(redact|release)\(/.test(code);
}
