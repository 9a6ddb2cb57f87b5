import { escapeControls } from "../text/escape.js";
import { errorTitle, plainText } from "../values/inspect.js";
import { type ErrorValue, isError, isSnapshot, type Value } from "../values/value.js";

const INDENT = "    ";

/** The stacks of the errors among a record's values: indented lines, each after a line break. */
export function stackLines(values: readonly Value[]): string {
  let text = "";
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value !== "object") continue;
    // The message shows a lone error already; among several, each stack needs its title.
    const isLone = isError(value) && values.filter(isError).length === 1;
    text += isLone ? errorLines(value, INDENT) : nestedLines(value, INDENT, "");
  }
  return text;
}

function errorLines(error: ErrorValue, indent: string): string {
  let text = "";
  for (const frame of frames(error)) text += `\n${indent}${escapeControls(frame)}`;
  for (const [key, value] of error.entries)
    text += nestedLines(value, indent, key === "cause" ? "Caused by: " : "");
  return text;
}

function nestedLines(value: Value, indent: string, label: string): string {
  if (!isSnapshot(value)) return "";
  if (value.kind === "error") {
    const title = escapeControls(errorTitle(value));
    return `\n${indent}${label}${title}${errorLines(value, indent + INDENT)}`;
  }
  const inner = "items" in value ? value.items : "entries" in value ? value.entries.flat() : [];
  return inner.map((item) => nestedLines(item, indent, label)).join("");
}

function frames(error: ErrorValue): string[] {
  if (error.stack === undefined || error.stack === null) return [];
  const stack = plainText(error.stack);
  // V8 starts a stack with the name and message, which may span lines. Other engines do not.
  // For a subclass without a name of its own, it has the name of the standard class there.
  const titles = [error.name, /^[A-Za-z]*Error\b/.exec(stack)?.[0]].map((name) =>
    errorTitle({ ...error, name }),
  );
  const title = titles.find((each) => `${stack}\n`.startsWith(`${each}\n`)) ?? "";
  const rest = stack.slice(title.length);
  return rest
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
}
