import { createHash } from "node:crypto";
import { BuiltInSite, type Site } from "@mlog/format";

/**
 * What makes two sites equal: all that the decoder shows, except the line and column. So any map that
 * has an ID is right about it, and moving a statement within its function keeps the ID.
 */
export function siteKey(site: Site): string {
  const { file, level, tag, text, fields, named = 0, spread = false } = site;
  return JSON.stringify([
    site.package,
    file,
    site.function,
    level,
    tag,
    text,
    fields,
    named,
    spread,
  ]);
}

/** 30 bits, a small integer in every engine. `ordinal` counts the equal sites above this one. */
export function siteId(key: string, ordinal: number): number {
  const hash = createHash("sha256").update(`${key}${ordinal}`).digest().readUInt32BE(0) >>> 2;
  return hash < BuiltInSite.Limit ? hash + BuiltInSite.Limit : hash;
}
