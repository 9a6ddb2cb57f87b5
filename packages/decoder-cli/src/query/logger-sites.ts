// The calls of a logger object have no site. Where records are counted by site, those with the same
// level, tag and message stand in for one.

import { isLoggerCall } from "@mlog/format";
import type { LogRecord } from "../model/entries.js";

/** Messages can be data, so only this many are told apart, and only by their start. */
const MAX_MESSAGES = 1000;
const MAX_LENGTH = 200;

export interface LoggerSite {
  /** Starts with the ID and a colon. */
  key: string;
  /** Missing for the site that takes a level's and tag's messages beyond the limit. */
  message: string | undefined;
}

export class LoggerSites {
  private readonly keys = new Set<string>();

  /** Returns nothing for a record that is not a logger's call. */
  of({ id, site, tag, msg }: LogRecord): LoggerSite | undefined {
    if (site || !isLoggerCall(id)) return undefined;
    const message = msg.length > MAX_LENGTH ? `${msg.slice(0, MAX_LENGTH)}…` : msg;
    const key = `${id}:${JSON.stringify([tag, message])}`;
    if (this.keys.size < MAX_MESSAGES) this.keys.add(key);
    if (this.keys.has(key)) return { key, message };
    return { key: `${id}:${JSON.stringify([tag])}`, message: undefined };
  }
}

export function loggerSiteText({ message }: LoggerSite): string {
  return message === undefined ? "(other messages)" : message || "(no message)";
}
