// The transformer replaces every call of these. Their bodies run only where it was left out.

import type { LogMacro, ValueMacro } from "../api/macros.js";
import { BuiltInSite } from "../format/wire.js";
import { warn } from "../host/warn.js";
import { $n } from "./emitted.js";
import { $on } from "./levels.js";

let hasWarned = false;

function untransformed(level: number, hasHints: boolean): LogMacro {
  // A block remembers a site with its level. So each level gets an ID that differs in bits that are not stored.
  const id = BuiltInSite.Untransformed + level * 2 ** 32;
  return (message, ...values) => {
    if (!hasWarned) {
      hasWarned = true;
      warn("a macro ran untransformed, so its text goes into the ring; add MLOG to your build");
    }
    const text = hasHints || typeof message !== "string" ? message : message.replace(/%/g, "%%");
    if ($on[0] & (1 << level)) $n(id, level, text, ...values);
  };
}

export const MLOG_TRACE: LogMacro = /* @__PURE__ */ untransformed(0, true);
export const MLOG_TRACE_VALUE: ValueMacro = /* @__PURE__ */ untransformed(0, false);
export const MLOG_DEBUG: LogMacro = /* @__PURE__ */ untransformed(1, true);
export const MLOG_DEBUG_VALUE: ValueMacro = /* @__PURE__ */ untransformed(1, false);
export const MLOG_INFO: LogMacro = /* @__PURE__ */ untransformed(2, true);
export const MLOG_INFO_VALUE: ValueMacro = /* @__PURE__ */ untransformed(2, false);
export const MLOG_NOTICE: LogMacro = /* @__PURE__ */ untransformed(3, true);
export const MLOG_NOTICE_VALUE: ValueMacro = /* @__PURE__ */ untransformed(3, false);
export const MLOG_WARN: LogMacro = /* @__PURE__ */ untransformed(4, true);
export const MLOG_WARN_VALUE: ValueMacro = /* @__PURE__ */ untransformed(4, false);
export const MLOG_ERROR: LogMacro = /* @__PURE__ */ untransformed(5, true);
export const MLOG_ERROR_VALUE: ValueMacro = /* @__PURE__ */ untransformed(5, false);
export const MLOG_FATAL: LogMacro = /* @__PURE__ */ untransformed(6, true);
export const MLOG_FATAL_VALUE: ValueMacro = /* @__PURE__ */ untransformed(6, false);

/** Logs the message at ERROR if the condition is false. The condition always runs, once. */
export function MLOG_ENSURE(condition: unknown, message: unknown, ...values: unknown[]): void {
  if (!condition)
    MLOG_ERROR(typeof message === "string" ? `ENSURE ${message}` : message, ...values);
}

/**
 * Names the tag of every site in this file, function or class: a bare symbol or a string. In a
 * class it stands in a `static { }` block. The default is `Global`.
 */
export function MLOG_TAG(_tag: unknown): void {
  // Only the transformer knows which file a call is in, so untransformed sites keep the default.
}
