// The transformer replaces every call of these. Their bodies run only where it was left out, as
// under a test runner: the text then goes into the ring, at many times the cost.

import { BuiltInSite } from "@mlog/format";
import { warnOfCaller } from "../host/untransformed.js";
import { $scrub } from "./redact.js";
import { $n, $on } from "./writers.js";

/** A macro that takes a message, and then any values for its hints or an object of named fields. */
export type LogMacro = (message: unknown, ...values: unknown[]) => void;

/** A macro that takes a message and one or more values. */
export type ValueMacro = (message: unknown, value: unknown, ...more: unknown[]) => void;

function untransformed(level: number, hasHints: boolean): LogMacro {
  return (message, ...values) => {
    // `mlog check` knows a macro in a bundle by this text.
    warnOfCaller("a macro ran untransformed, so its text goes into the ring");
    const text = hasHints || typeof message !== "string" ? message : message.replace(/%/g, "%%");
    if ($on[0] & (1 << level)) $n(BuiltInSite.Untransformed, level, $scrub(text), ...values);
  };
}

/** Logs at TRACE, the lowest level. It takes the same arguments as {@link MLOG_INFO}. */
export const MLOG_TRACE: LogMacro = /* @__PURE__ */ untransformed(0, true);
/** Logs at TRACE. It takes the same arguments as {@link MLOG_INFO_VALUE}. */
export const MLOG_TRACE_VALUE: ValueMacro = /* @__PURE__ */ untransformed(0, false);
/**
 * Logs at DEBUG. It takes the same arguments as {@link MLOG_INFO}.
 *
 * @example
 * MLOG_DEBUG(`Polling ${host}`);
 */
export const MLOG_DEBUG: LogMacro = /* @__PURE__ */ untransformed(1, true);
/** Logs at DEBUG. It takes the same arguments as {@link MLOG_INFO_VALUE}. */
export const MLOG_DEBUG_VALUE: ValueMacro = /* @__PURE__ */ untransformed(1, false);
/**
 * Logs at INFO. The build moves the message's text into the map, so that text must be written in
 * the call: as a string, a template literal or a bare symbol. A string may have a printf hint for
 * each value. An object literal at the end gives named fields.
 *
 * @example
 * MLOG_INFO(`Opened ${path} in ${ms} ms`);
 * MLOG_INFO("Order paid", { orderId, total: order.total });
 * MLOG_INFO("Status is %#06x", status);
 * MLOG_INFO(Link_is_up);
 */
export const MLOG_INFO: LogMacro = /* @__PURE__ */ untransformed(2, true);
/**
 * Logs at INFO. It prints the message, and then each value after a space.
 *
 * @example
 * MLOG_INFO_VALUE("Found a prime", 997);
 */
export const MLOG_INFO_VALUE: ValueMacro = /* @__PURE__ */ untransformed(2, false);
/** Logs at NOTICE, between INFO and WARN. It takes the same arguments as {@link MLOG_INFO}. */
export const MLOG_NOTICE: LogMacro = /* @__PURE__ */ untransformed(3, true);
/** Logs at NOTICE. It takes the same arguments as {@link MLOG_INFO_VALUE}. */
export const MLOG_NOTICE_VALUE: ValueMacro = /* @__PURE__ */ untransformed(3, false);
/**
 * Logs at WARN. It takes the same arguments as {@link MLOG_INFO}.
 *
 * @example
 * MLOG_WARN(`Battery is at ${percent}%`);
 */
export const MLOG_WARN: LogMacro = /* @__PURE__ */ untransformed(4, true);
/** Logs at WARN. It takes the same arguments as {@link MLOG_INFO_VALUE}. */
export const MLOG_WARN_VALUE: ValueMacro = /* @__PURE__ */ untransformed(4, false);
/**
 * Logs at ERROR. It takes the same arguments as {@link MLOG_INFO}.
 *
 * @example
 * MLOG_ERROR("Card declined", { orderId, error });
 */
export const MLOG_ERROR: LogMacro = /* @__PURE__ */ untransformed(5, true);
/** Logs at ERROR. It takes the same arguments as {@link MLOG_INFO_VALUE}. */
export const MLOG_ERROR_VALUE: ValueMacro = /* @__PURE__ */ untransformed(5, false);
/** Logs at FATAL, but does not end the program. It takes the same arguments as {@link MLOG_INFO}. */
export const MLOG_FATAL: LogMacro = /* @__PURE__ */ untransformed(6, true);
/** Logs at FATAL. It takes the same arguments as {@link MLOG_INFO_VALUE}. */
export const MLOG_FATAL_VALUE: ValueMacro = /* @__PURE__ */ untransformed(6, false);

/**
 * Logs the message at ERROR if the condition is false. It never throws. The condition is always
 * evaluated exactly once.
 *
 * @example
 * MLOG_ENSURE(port > 0, "Port must be set", { port });
 */
export function MLOG_ENSURE(condition: unknown, message: unknown, ...values: unknown[]): void {
  if (!condition)
    MLOG_ERROR(typeof message === "string" ? `ENSURE ${message}` : message, ...values);
}

/**
 * Sets the tag of every log statement in this file, function or class. The tag is a string or a
 * bare symbol, and the default is `Global`. In a class, put the call into a `static { }` block.
 *
 * @example
 * MLOG_TAG("Net");
 */
export function MLOG_TAG(_tag: unknown): void {
  // Only the transformer knows which file a call is in, so untransformed sites keep the default.
}
