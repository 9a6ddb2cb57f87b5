export { dump } from "./dump.js";
export { dumpBuffer } from "./dump-buffer.js";
/** @internal For transformed code alone. */
export { $0, $1, $2, $3, $4, $5, $n, $on, $tag } from "./emitted.js";
export { flush, shutdown } from "./flush.js";
export type { Level } from "./format/levels.js";
export { type InitOptions, init } from "./init.js";
export { type Levels, setLevel } from "./levels.js";
export {
  MLOG_DEBUG,
  MLOG_DEBUG_VALUE,
  MLOG_ENSURE,
  MLOG_ERROR,
  MLOG_ERROR_VALUE,
  MLOG_FATAL,
  MLOG_FATAL_VALUE,
  MLOG_INFO,
  MLOG_INFO_VALUE,
  MLOG_NOTICE,
  MLOG_NOTICE_VALUE,
  MLOG_TAG,
  MLOG_TRACE,
  MLOG_TRACE_VALUE,
  MLOG_WARN,
  MLOG_WARN_VALUE,
} from "./macros.js";
export { base64Sink } from "./sinks/base64.js";
export type { Sink } from "./sinks/sink.js";
export { type Stats, stats } from "./stats.js";
