export type { Level } from "@mlog/format";
/** @internal For the entry point `browser`, which would otherwise bring a second writer into a bundle. */
export { logCrash as $logCrash } from "./dump/crash-record.js";
export { dump } from "./dump/dump.js";
export { dumpBuffer } from "./dump/dump-buffer.js";
export { type Stats, stats } from "./dump/stats.js";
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
} from "./emitted/macros.js";
/** @internal For transformed code alone. */
export * from "./for-emitted-code.js";
export { createLogger, type Logger, type LoggerOptions } from "./logger/logger.js";
export { init } from "./options/init.js";
export type { InitOptions } from "./options/options.js";
export { base64Sink } from "./sinks/base64.js";
export { type FilterOptions, type FilterSink, filterSink } from "./sinks/filter/filter-sink.js";
export { flush, shutdown } from "./sinks/flush.js";
export type { Sink } from "./sinks/sink.js";
export { getLevel, type Levels, setLevel } from "./thread/levels.js";
