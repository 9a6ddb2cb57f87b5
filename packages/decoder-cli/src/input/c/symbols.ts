// The C library's .mlogmap files: lines of an address and MLOG_<tag>_<II|WW|EE>_<text>___.

import { type Level, MAP_FORMAT, type Site, type SiteMap } from "@mlog/format";
import { InputError } from "../../model/entries.js";
import { HAS_VALUE } from "./packets.js";

const LEVEL_CODES: Record<string, Level> = { II: "info", WW: "warn", EE: "error" };
const LINE = /^(?:0x)?([\da-fA-F]{1,16})\s+MLOG_(\S+)___$/;

export function isSymbolMap(text: string): boolean {
  return /^\s*(?:0x)?[\da-fA-F]+\s+MLOG_/.test(text);
}

/** Each symbol gives two sites, because only a packet tells whether it comes with a value. */
export function parseSymbolMap(text: string, name: string): SiteMap {
  const sites: Record<string, Site> = {};
  for (const [i, raw] of text.split(/\r\n?|\n/).entries()) {
    const line = raw.trim();
    if (line === "") continue;
    const [, digits, symbol = ""] = LINE.exec(line) ?? [];
    const code = /_(II|WW|EE)_/.exec(symbol);
    if (!code)
      throw new InputError(
        `${name}:${i + 1}: expected an address and MLOG_<tag>_<II|WW|EE>_<text>___, but found ${JSON.stringify(line.slice(0, 60))}`,
      );
    const site: Site = {
      text: symbol.slice(code.index + code[0].length).replaceAll("_", " "),
      level: LEVEL_CODES[code[1]],
      tag: symbol.slice(0, code.index),
      package: "",
      file: "",
      line: 0,
      column: 0,
      function: "",
      fields: [],
    };
    // A packet has room for the low 32 bits only.
    const address = (Number.parseInt(digits.slice(-8), 16) & ~HAS_VALUE) >>> 0;
    const other = sites[address];
    if (other && (other.text !== site.text || other.tag !== site.tag || other.level !== site.level))
      throw new InputError(`${name}:${i + 1}: an earlier line has the address ${digits} too`);
    sites[address] = site;
    const withValue = `${site.text.replaceAll("%", "%%")} %s`;
    sites[address + HAS_VALUE] = { ...site, text: withValue, fields: ["value"] };
  }
  return { format: MAP_FORMAT, version: 1, sites };
}
