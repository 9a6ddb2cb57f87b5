import type { Site } from "@mlog/format";
import { MAX_SPREAD_NAMES, namesOf } from "@mlog/format/render";
import type { LogRecord } from "../model/entries.js";
import { type LoggerSite, LoggerSites } from "./logger-sites.js";

export interface NumberStats {
  field: string;
  count: number;
  min: number | bigint;
  max: number | bigint;
  sum: number;
}

export interface SiteStats {
  /** The site's first record. */
  example: LogRecord;
  /** Set for the calls of a logger object. */
  logger: LoggerSite | undefined;
  count: number;
  bytes: number;
  /** By name, for the values that have been a finite number. */
  numbers: Map<string, NumberStats>;
}

export type Ranking = "count" | "bytes";

/** Counts records by site. Its memory grows with the map, not with the log. */
export class Stats {
  private readonly bySite = new Map<Site | string, SiteStats>();
  private readonly loggerSites = new LoggerSites();

  add(record: LogRecord): void {
    const { site, values } = record;
    const logger = this.loggerSites.of(record);
    const key = site ?? logger?.key ?? `${record.level} ${record.tag}`;
    let stats = this.bySite.get(key);
    if (!stats) {
      stats = { example: record, logger, count: 0, bytes: 0, numbers: new Map() };
      this.bySite.set(key, stats);
    }
    stats.count++;
    stats.bytes += record.size;
    if (!site && !logger) return;
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (typeof value !== "bigint" && !(typeof value === "number" && Number.isFinite(value)))
        continue;
      const field = namesOf(record)[i];
      let numbers = stats.numbers.get(field);
      if (!numbers) {
        if (record.names && stats.numbers.size >= MAX_SPREAD_NAMES) continue;
        numbers = { field, count: 0, min: value, max: value, sum: 0 };
        stats.numbers.set(field, numbers);
      }
      numbers.count++;
      numbers.sum += Number(value);
      if (value < numbers.min) numbers.min = value;
      if (value > numbers.max) numbers.max = value;
    }
  }

  ranked(by: Ranking): SiteStats[] {
    const then = by === "count" ? "bytes" : "count";
    return [...this.bySite.values()].sort((a, b) => b[by] - a[by] || b[then] - a[then]);
  }
}
