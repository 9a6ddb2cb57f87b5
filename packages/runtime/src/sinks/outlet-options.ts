import { type Level, levelNumber } from "@mlog/format";
import { host } from "../host/host.js";
import type { Sink } from "./sink.js";

export interface OutletOptions {
  /** Where to send the log: one sink or a list. Sinks that were set before are closed. */
  sink?: Sink | readonly Sink[];
  /** How many milliseconds a record may wait for the sinks, or 0 for no timer. The default is 1000. */
  flushInterval?: number;
  /** The sinks get nothing until a record reaches this level. Then they get all up to that record. */
  trigger?: Level;
  /** After a record that reaches this level, flush the sinks and exit with status 1. */
  exitOn?: Level;
}

/** No record has this level. */
export const NEVER = 7;

/** The options in force after `given`: one that is left out stays as it is. Throws for a bad one. */
export function mergeOptions(given: OutletOptions, earlier: OutletOptions = {}): OutletOptions {
  const {
    sink = earlier.sink,
    flushInterval = earlier.flushInterval ?? 1000,
    trigger = earlier.trigger,
    exitOn = earlier.exitOn,
  } = given;
  const options = { sink, flushInterval, trigger, exitOn };
  if (sinksOf(options).some((each) => typeof each !== "function")) {
    throw new TypeError("mlog: a sink must be a function that takes bytes");
  }
  if (!(flushInterval >= 0 && flushInterval < 2 ** 31)) {
    throw new RangeError(`mlog: flushInterval is ${flushInterval}, not a number of milliseconds`);
  }
  if (exitOn && !host.process?.exit) throw new Error("mlog: exitOn needs process.exit");
  [trigger, exitOn].forEach(thresholdOf);
  return options;
}

export function sinksOf(options: OutletOptions): Sink[] {
  return ([] as Sink[]).concat(options.sink ?? []);
}

export function thresholdOf(level: Level | undefined): number {
  return level === undefined ? NEVER : levelNumber(level);
}
