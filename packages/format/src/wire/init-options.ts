/**
 * For each option of `init`, the export of the runtime that handles it. The handlers run in this order.
 * `$memory` does the work of `$size` too, and takes its place where both are needed.
 */
export const INIT_HANDLERS = {
  sink: "$sink",
  flushInterval: "$sink",
  trigger: "$sink",
  exitOn: "$sink",
  clock: "$clock",
  microseconds: "$microseconds",
  name: "$name",
  size: "$size",
  buffer: "$memory",
  reserve: "$memory",
  context: "$context",
  level: "$level",
} as const;
