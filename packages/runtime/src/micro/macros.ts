// The transformer replaces every call of these. Their bodies run only where it was left out.

import { BuiltInSite } from "@mlog/format";
import type { LogMacro, ValueMacro } from "../emitted/macros.js";
import { warnOfCaller } from "../host/untransformed.js";
import { $n, $scrub } from "./emitted.js";
import { $on } from "./levels.js";

function untransformed(level: number, hasHints: boolean): LogMacro {
  // A block remembers a site with its level. So each level gets an ID that differs in bits that are not stored.
  const id = BuiltInSite.Untransformed + level * 2 ** 32;
  return (message, ...values) => {
    // `mlog check` knows a macro in a bundle by this text.
    warnOfCaller("a macro ran untransformed, so its text goes into the ring");
    const text = hasHints || typeof message !== "string" ? message : message.replace(/%/g, "%%");
    if ($on[0] & (1 << level)) $n(id, level, $scrub(text), ...values);
  };
}

/** Logs at TRACE, the lowest level. It takes the same arguments as {@link MLOG_INFO}. */
export const MLOG_TRACE: LogMacro = /* @__PURE__ */ untransformed(0, true);
/** Logs at TRACE. It takes the same arguments as {@link MLOG_INFO_VALUE}. */
export const MLOG_TRACE_VALUE: ValueMacro = /* @__PURE__ */ untransformed(0, false);
/** Logs at DEBUG. It takes the same arguments as {@link MLOG_INFO}. */
export const MLOG_DEBUG: LogMacro = /* @__PURE__ */ untransformed(1, true);
/** Logs at DEBUG. It takes the same arguments as {@link MLOG_INFO_VALUE}. */
export const MLOG_DEBUG_VALUE: ValueMacro = /* @__PURE__ */ untransformed(1, false);
/**
 * Logs at INFO. The message is a string, a template literal or a bare symbol, and an object literal
 * at the end gives named fields. The micro runtime keeps numbers, booleans and strings, and turns
 * any other value into a string.
 *
 * @example
 * MLOG_INFO(`Supply is at ${volts} V`);
 * MLOG_INFO("Battery is low", { percent });
 */
export const MLOG_INFO: LogMacro = /* @__PURE__ */ untransformed(2, true);
/** Logs at INFO. It prints the message, and then each value after a space. */
export const MLOG_INFO_VALUE: ValueMacro = /* @__PURE__ */ untransformed(2, false);
/** Logs at NOTICE, between INFO and WARN. It takes the same arguments as {@link MLOG_INFO}. */
export const MLOG_NOTICE: LogMacro = /* @__PURE__ */ untransformed(3, true);
/** Logs at NOTICE. It takes the same arguments as {@link MLOG_INFO_VALUE}. */
export const MLOG_NOTICE_VALUE: ValueMacro = /* @__PURE__ */ untransformed(3, false);
/** Logs at WARN. It takes the same arguments as {@link MLOG_INFO}. */
export const MLOG_WARN: LogMacro = /* @__PURE__ */ untransformed(4, true);
/** Logs at WARN. It takes the same arguments as {@link MLOG_INFO_VALUE}. */
export const MLOG_WARN_VALUE: ValueMacro = /* @__PURE__ */ untransformed(4, false);
/** Logs at ERROR. It takes the same arguments as {@link MLOG_INFO}. */
export const MLOG_ERROR: LogMacro = /* @__PURE__ */ untransformed(5, true);
/** Logs at ERROR. It takes the same arguments as {@link MLOG_INFO_VALUE}. */
export const MLOG_ERROR_VALUE: ValueMacro = /* @__PURE__ */ untransformed(5, false);
/** Logs at FATAL, but does not end the program. It takes the same arguments as {@link MLOG_INFO}. */
export const MLOG_FATAL: LogMacro = /* @__PURE__ */ untransformed(6, true);
/** Logs at FATAL. It takes the same arguments as {@link MLOG_INFO_VALUE}. */
export const MLOG_FATAL_VALUE: ValueMacro = /* @__PURE__ */ untransformed(6, false);

/** Logs the message at ERROR if the condition is false. The condition is always evaluated. */
export function MLOG_ENSURE(condition: unknown, message: unknown, ...values: unknown[]): void {
  if (!condition)
    MLOG_ERROR(typeof message === "string" ? `ENSURE ${message}` : message, ...values);
}

/**
 * Sets the tag of every log statement in this file, function or class. The tag is a string or a
 * bare symbol, and the default is `Global`. In a class, put the call into a `static { }` block.
 */
export function MLOG_TAG(_tag: unknown): void {
  // Only the transformer knows which file a call is in, so untransformed sites keep the default.
}
