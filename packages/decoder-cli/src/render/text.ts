import type { LogRecord } from "../decode/entries.js";
import { escapeControls } from "./escape.js";

export function textLine({ time, level, tag, msg }: LogRecord): string {
  return `${time ?? ""} ${level.toUpperCase().padEnd(6)} ${escapeControls(tag)} ${escapeControls(msg)}`;
}
