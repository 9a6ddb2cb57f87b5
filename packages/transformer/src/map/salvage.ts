// Reads what it can of a map that is no longer valid JSON.

import { checkSite, type Site } from "@mlog/format";
import type { Retired } from "./site-table.js";

const CONFLICT = /^<{7}.*\r?\n([\s\S]*?)(?:^\|{7}[\s\S]*?)?^={7}\s*?^([\s\S]*?)^>{7}.*/gm;
const OBJECT = /\{(?:"(?:[^"\\\n]|\\.)*"|[^"{}])*\}/.source;
/** An ID with its site or its list of sites, in any layout. */
const ENTRY = new RegExp(`"(\\d+)":\\s*\\[?\\s*(${OBJECT}(?:,\\s*${OBJECT})*)`, "g");

/** The sites of a broken map that are whole. After a merge, they are both sides'. */
export function salvage(text: string): Retired {
  const isLegacy = /"version":\s*[12]\b/.test(text);
  const sides = text.replace(CONFLICT, "$1") + text.replace(CONFLICT, "$2");
  return [...sides.matchAll(ENTRY)].flatMap(([, id, json]) => {
    try {
      return (JSON.parse(`[${json}]`) as unknown[]).map((site): [number, Site] => {
        checkSite(id, site, "the map");
        return [Number(id), isLegacy ? { ...site, legacy: "" } : site];
      });
    } catch {
      return [];
    }
  });
}
