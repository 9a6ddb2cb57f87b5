// JSON's grammar allows half of a surrogate pair as an escape, but UTF-8 has no such character, so
// jq and DuckDB refuse the whole file.

/** An escaped backslash is matched too, so that the text after it is not taken for an escape. */
const HALF_OR_BACKSLASH = /\\(?:ud[89a-f][\da-f]{2}|\\)/g;
const STRING_OR_BRACE = /("[^"\\]*(?:\\.[^"\\]*)*")(:?)|[{}]/g;

/** Puts U+FFFD for each lone surrogate, in JSON without spaces that escapes no whole pairs. */
export function wellFormedJson(json: string): string {
  if (!json.includes("\\ud")) return json;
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
