// The last step for all JSON that is printed. JSON's grammar allows half of a surrogate pair as an escape,
// but UTF-8 has no such character, so jq and DuckDB would refuse the whole file.

import { escapeControls } from "../text/escape.js";

/** An escaped backslash is matched too, so that the text after it is not taken for an escape. */
const HALF_OR_BACKSLASH = /\\(?:ud[89a-f][\da-f]{2}|\\)/g;
const STRING_OR_BRACE = /("[^"\\]*(?:\\.[^"\\]*)*")(:?)|[{}]/g;

/**
 * Puts U+FFFD for each lone surrogate, and escapes what could drive a terminal. It takes JSON
 * without spaces that escapes no whole pairs, as `JSON.stringify` writes it.
 */
export function portableJson(json: string): string {
  return escapeControls(json.includes("\\ud") ? replaceHalves(json) : json);
}

/** The keys of one object, in quotes, as `portableJson` would leave them. */
export function portableKeys(names: readonly string[]): string[] {
  const taken = new Set<string>();
  return names.map((name) => escapeControls(freeKey(wholeString(JSON.stringify(name)), taken)));
}

function replaceHalves(json: string): string {
  const openObjects: Set<string>[] = [];
  return json.replace(STRING_OR_BRACE, (token, string?: string, colon?: string) => {
    if (token === "{") openObjects.push(new Set());
    if (token === "}") openObjects.pop();
    if (!string) return token;
    const text = wholeString(string);
    return colon ? `${freeKey(text, openObjects[openObjects.length - 1])}:` : text;
  });
}

function wholeString(quoted: string): string {
  return quoted.replace(HALF_OR_BACKSLASH, (found) => (found === "\\\\" ? found : "\ufffd"));
}

/** Keys that differed only in their halves must not become one. */
function freeKey(quoted: string, taken: Set<string>): string {
  let key = quoted;
  while (taken.has(key)) key = `"_${key.slice(1)}`;
  taken.add(key);
  return key;
}
