export type { Level } from "@mlog/format";
export { dump } from "./api/dump.js";
export { dumpBuffer } from "./api/dump-buffer.js";
/** @internal For transformed code alone. */
export { $0, $1, $2, $3, $4, $5, $n, $on, $tag } from "./api/emitted.js";
/** @internal For transformed code alone. */
export { $fields } from "./api/fields.js";
export { type FilterOptions, type FilterSink, filterSink } from "./api/filter-sink.js";
export { flush, shutdown } from "./api/flush.js";
export { type InitOptions, init } from "./api/init.js";
export { getLevel, type Levels, setLevel } from "./api/levels.js";
export { createLogger, type Logger, type LoggerOptions } from "./api/logger.js";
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
} from "./api/macros.js";
/** @internal For transformed code alone. */
export { $hide, $redact, $scrub } from "./api/redact.js";
/** @internal For transformed code alone. */
export { $release } from "./api/release.js";
export { type Stats, stats } from "./api/stats.js";
export { base64Sink } from "./sinks/base64.js";
export type { Sink } from "./sinks/sink.js";
