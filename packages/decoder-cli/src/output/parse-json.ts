/** Parses JSON that a person wrote. An error starts with the name, line and column. */
export function parseJsonText(text: string, name: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const at = faultOffset(text);
    const lines = text.slice(0, at).split(/\r\n?|\n/);
    const column = lines[lines.length - 1].length + 1;
    throw new Error(`${name}:${lines.length}:${column}: invalid JSON: ${cause(text, at)}`);
  }
}

/** The engine does not always say where, so this finds the longest start that could still be JSON. */
function faultOffset(text: string): number {
  let [good, bad] = [0, text.length + 1];
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    if (couldGoOn(text.slice(0, middle))) good = middle;
    else bad = middle;
  }
  return good;
}

function couldGoOn(start: string): boolean {
  try {
    JSON.parse(start);
    return true;
  } catch (error) {
    const { message } = error as Error;
    const position = /JSON at position (\d+)/.exec(message)?.[1];
    return position ? Number(position) >= start.length : /end of (JSON|data)|EOF/.test(message);
  }
}

function cause(text: string, at: number): string {
  const found = text[at];
  if (found === undefined) return "it ends too early";
  if (text[at - 1] === "\\") return "a backslash in a string must be doubled";
  if (found === "/" || found === "#") return "JSON has no comments";
  if ("]}".includes(found) && text.slice(0, at).trimEnd().endsWith(","))
    return `there must be no comma before ${found}`;
  if ("'“”‘’".includes(found)) return 'strings need straight double quotes (")';
  return `${JSON.stringify(found)} is unexpected here`;
}
