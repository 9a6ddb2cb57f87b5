import { createHash } from "node:crypto";
import { BuiltInSite, namedKeys, type Site } from "@mlog/runtime/format";

/**
 * What makes two sites equal. Lines and variable names stay out, so that edits keep IDs. The keys of
 * named fields count, so that no map can give a value another's name.
 */
export function siteKey(site: Site): string {
  const parts = [site.package, site.file, site.level, site.tag, site.text, site.fields.length];
  const keys = namedKeys(site);
  return JSON.stringify(keys ? [...parts, keys] : parts);
}

/** 30 bits, a small integer in every engine. `ordinal` counts the equal sites above this one. */
export function siteId(key: string, ordinal: number): number {
  const hash = createHash("sha256").update(`${key}${ordinal}`).digest().readUInt32BE(0) >>> 2;
  return hash < BuiltInSite.Limit ? hash + BuiltInSite.Limit : hash;
}
