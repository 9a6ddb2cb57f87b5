// The last step for every line of JSON. JSON's grammar allows half of a surrogate pair as an escape,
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

function replaceHalves(json: string): string {
  const openObjects: Set<string>[] = [];
  return json.replace(STRING_OR_BRACE, (token, string?: string, colon?: string) => {
    if (token === "{") openObjects.push(new Set());
    if (token === "}") openObjects.pop();
    if (!string) return token;
    let text = string.replace(HALF_OR_BACKSLASH, (found) => (found === "\\\\" ? found : "\ufffd"));
    if (!colon) return text;
    // Keys that differed only in their halves must not become one.
    const keys = openObjects[openObjects.length - 1];
    while (keys.has(text)) text = `"_${text.slice(1)}`;
    keys.add(text);
    return `${text}:`;
  });
}
