import type { Level } from "../wire/levels.js";

const NAMED = { red: 31, green: 32, yellow: 33, blue: 34, magenta: 35, cyan: 36, gray: 90 };

/** The level's name or the whole line in the level's colour, nothing, or the line in one colour. */
export type ColorMode = "level" | "line" | "off" | keyof typeof NAMED;

export const COLOR_MODES = ["level", "line", "off", ...Object.keys(NAMED)] as ColorMode[];

const BY_LEVEL: Record<Level, number | string> = {
  trace: NAMED.gray,
  debug: NAMED.blue,
  info: NAMED.green,
  notice: NAMED.cyan,
  warn: NAMED.yellow,
  error: NAMED.red,
  fatal: `1;${NAMED.red}`,
};

export function paintLevel(mode: ColorMode, level: Level, text: string): string {
  return mode === "level" ? paint(BY_LEVEL[level], text) : text;
}

export function paintLines(mode: ColorMode, level: Level, text: string): string {
  if (mode === "level" || mode === "off") return text;
  const code = mode === "line" ? BY_LEVEL[level] : NAMED[mode];
  // Each line on its own, since a pager forgets the colour at a line's end.
  return text.replace(/.+/g, (line) => paint(code, line));
}

function paint(code: number | string, text: string): string {
  return `\x1b[${code}m${text}\x1b[0m`;
}
