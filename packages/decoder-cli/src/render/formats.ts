import {
  type Columns,
  jsonRenderer,
  pinoRenderer,
  type Renderer,
  type Style,
  textRenderer,
} from "@mlog/format/render";
import { cReceiverRenderer } from "./c-receiver.js";
import { logfmtRenderer } from "./logfmt.js";
import { parsePattern, patternRenderer } from "./pattern.js";

const NAMED = new Map<string, (style: Style, columns: Columns) => Renderer>([
  ["text", textRenderer],
  ["json", jsonRenderer],
  ["pino", pinoRenderer],
  ["logfmt", logfmtRenderer],
  ["mlog", cReceiverRenderer],
]);

export function createRenderer(style: Style, columns: Columns): Renderer {
  return (NAMED.get(style.format) ?? patternRenderer)(style, columns);
}

/** Returns the format, or throws an error that says what is wrong with it. */
export function checkFormat(format: string): string {
  if (NAMED.has(format) || parsePattern(format).some((part) => typeof part !== "string"))
    return format;
  throw new Error(
    `"${format}" is not a valid format; use ${[...NAMED.keys()].join(", ")} or a pattern such as "{time} {msg}"`,
  );
}

/** Whether programs read the format, so that nothing but records may stand among its lines. */
export function isStructured(format: string): boolean {
  return format === "json" || format === "pino" || format === "logfmt";
}

/** Whether a record's line may say where its statement is. */
export function showsPlace({ format, showSource }: Style): boolean {
  return showSource || !["text", "pino", "mlog"].includes(format);
}
