// What the user must know of a logger, beyond the calls that were left alone.

import type { Use } from "./calls.js";
import { isReplaced, type Maker } from "./loggers/maker.js";
import { placeOf } from "./remarks.js";

const TO_RING = "go to the ring, and no longer to stdout, so give the log a sink";

export function noteOnMaker(maker: Maker, setsLevel: boolean): string[] {
  const { call, library, obstacle, options } = maker;
  if (library === "mlog") return [];
  const subject = `${placeOf(call)}: ${library}'s logger`;
  if (obstacle) return [`${subject} is left alone, with all its calls: ${obstacle}.`];
  if (!isReplaced(maker)) return [];
  const sentences = [`${subject} becomes createLogger. All its records ${TO_RING}.`];
  if (!options.has("base")) sentences.push("They have no `pid` or `hostname` field.");
  if (options.has("timestamp"))
    sentences.push("Its `timestamp` is dropped: the decoder formats times.");
  if (/\b(censor|remove)\b/.test(options.get("redact")?.value.getText() ?? ""))
    sentences.push("A redacted value always shows as [Redacted].");
  if (setsLevel) sentences.push("setLevel gives its level to every macro in the thread.");
  return [sentences.join(" ")];
}

/** What to tell the user about a use that was converted. */
export function noteOnUse({ logger, owner, isVouched }: Use): string[] {
  if ((logger.kind === "unseen" || logger.kind === "foreign") && !isVouched)
    return [
      `\`${owner}\` is taken to have no level, redaction or bindings, since the command cannot see how it works.`,
    ];
  if (logger.kind !== "made" || !["winston", "bunyan"].includes(logger.maker.library)) return [];
  const { call, library } = logger.maker;
  return [`${placeOf(call)}: ${library}'s logger stays, but its converted calls ${TO_RING}.`];
}
