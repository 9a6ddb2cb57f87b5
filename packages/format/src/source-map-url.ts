// The comment by which a built script names its source map, for the transformer and the decoder.
// It is not part of index.ts, because it needs Node.

import { unescape as unescapeUrl } from "node:querystring";

const KEY = "sourceMappingURL=";
const COMMENT_START = /\/[/*][#@][ \t]+$/;
const COMMENT_END = /\*\/\s*$| \/\//;
const LINE_WITHOUT_CODE = /^\s*(?:\/\/|(?:\*\/\s*)?$)/;

/** Only a comment at the end counts: one further up is a bundled library's, or in a string. */
export function sourceMapUrlIn(code: string): string | undefined {
  const at = code.lastIndexOf(KEY);
  if (at < 0 || !COMMENT_START.test(code.slice(Math.max(0, at - 16), at))) return undefined;
  const [line, ...laterLines] = code.slice(at + KEY.length).split("\n");
  if (!laterLines.every((each) => LINE_WITHOUT_CODE.test(each))) return undefined;
  const url = line.split(COMMENT_END, 1)[0].trim();
  // Some compilers leave the spaces in a file's name. After `data:`, they show that this is a
  // string in a minified line.
  return url === "" || (isDataUrl(url) && /\s/.test(url)) ? undefined : url;
}

export function isDataUrl(url: string): boolean {
  return url.startsWith("data:");
}

/** The text in a data URL, without a byte order mark. */
export function fromDataUrl(url: string): string {
  const comma = url.indexOf(",");
  const data = url.slice(comma + 1);
  if (!url.slice(0, comma).endsWith(";base64")) return unescapeUrl(data);
  return Buffer.from(data, "base64")
    .toString()
    .replace(/^\uFEFF/, "");
}

export function toDataUrl(json: string): string {
  return `data:application/json;base64,${Buffer.from(json).toString("base64")}`;
}

/** Of several such comments, the last one counts. */
export function withSourceMapUrl(code: string, url: string): string {
  return `${code}\n//# ${KEY}${url}`;
}
