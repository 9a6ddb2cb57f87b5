// Whether a macro would keep what a logger does to a call: hide it, or add to it.

import type { Use } from "../calls.js";
import { LeftAlone, placeOf } from "../remarks.js";
import type { MadeLogger } from "./loggers.js";
import type { PackageLoggers } from "./package-loggers.js";

/** The levels of pino, bunyan and winston, in one order. */
const ORDER = "silly trace debug verbose http info warn error fatal silent".split(" ");
const REQUEST_LOG = /(^|\.)(req|request|res|reply|ctx)\.log$/;

/** Throws unless the use's logger is one that the command knows, or the user vouches for. */
export function checkLogger(use: Use, hasLibrary: boolean): void {
  const { logger, owner, isNamed, isVouched } = use;
  if (logger.kind === "console") return;
  if (logger.kind === "made") {
    const { obstacle, call, adds } = logger.maker;
    if (obstacle)
      throw new LeftAlone(`its logger is left alone too, at ${placeOf(call)}, since ${obstacle}`);
    if (adds) throw new LeftAlone(`a macro would lose its logger's \`${adds}\`. ${keepIt(logger)}`);
    if (logger.isChild)
      throw new LeftAlone(
        "a macro would lose this child logger's bindings and options. Keep the call, or use withContext in place of the child",
      );
    return;
  }
  if (REQUEST_LOG.test(owner) && (hasLibrary || !isVouched))
    throw new LeftAlone(
      "a macro would lose the request's bindings, such as its ID. Keep the call, or put them in withContext",
    );
  if (isVouched) return;
  if ((logger.kind === "foreign" && logger.isSuspect) || hasLibrary)
    throw new LeftAlone(
      `its logger's level, redaction and bindings are not known. If it has none, add --plain-logger ${owner}`,
    );
  if (!isNamed) throw new LeftAlone(`if \`${owner}\` is a logger, add --logger ${owner}`);
}

/** Throws if the logger may drop a call of this level, and `setLevel` would not do the same. */
export function checkLevel({ levels }: PackageLoggers, { maker }: MadeLogger, level: string): void {
  if (levels.has(maker)) return;
  const threshold = maker.isLevelChanged ? -1 : ORDER.indexOf(maker.level ?? "");
  if (threshold >= 0 && ORDER.indexOf(level) >= threshold) return;
  const cause = threshold < 0 ? "is known only at run time" : `is ${maker.level}`;
  throw new LeftAlone(
    `its logger's level ${cause}, and would not hold for a macro. Keep the call, or give the logger its lowest level and use setLevel`,
  );
}

/** Throws if a `setLevel` that stands for a logger would switch off a call that is not its own. */
export function checkOtherLevel({ levels }: PackageLoggers, level: string): void {
  for (const { level: threshold = "info", call } of levels.keys()) {
    if (ORDER.indexOf(level === "notice" ? "info" : level) < ORDER.indexOf(threshold))
      throw new LeftAlone(
        `as a macro it would be switched off by the level of the logger at ${placeOf(call)}. Keep the call, or log it through that logger`,
      );
  }
}

/** Throws if the logger has a serializer or a redact path for a field. `key` may be unknown. */
export function checkField(logger: MadeLogger, key: string | undefined, isFlat: boolean): void {
  const { maker } = logger;
  const matches = (each: string): boolean => key === undefined || each === key || each === "*";
  const what = key === undefined ? "a field of this object" : `\`${key}\``;
  if ([...maker.serialized, ...logger.serialized].some(matches))
    throw new LeftAlone(`a serializer of its logger may apply to ${what}. ${keepIt(logger)}`);
  const isRedacted = maker.redacted.some(
    (each) => (matches(each.key) || each.key === "?") && !(each.isDeep && isFlat),
  );
  if (isRedacted)
    throw new LeftAlone(`its logger's \`redact\` may apply to ${what}. ${keepIt(logger)}`);
}

/** pino redacts an object under `%o` as if it were the fields. */
export function checkFormatted(logger: MadeLogger): void {
  if (logger.maker.redacted.length)
    throw new LeftAlone(`its logger's \`redact\` may apply to a hint's value. ${keepIt(logger)}`);
}

function keepIt({ maker }: MadeLogger): string {
  return maker.library === "bunyan"
    ? "Keep the call, or move the logger to createLogger"
    : "Keep the call: it reaches the ring through createLogger";
}
