import type { TimeMode } from "../text/time.js";
import type { ColorMode } from "./color.js";
import type { WriterLabels } from "./writer-labels.js";

/** How records look. */
export interface Style {
  /** `text`, `json`, `pino`, `logfmt`, `mlog`, or a pattern such as `{level:6} {msg}`. */
  format: string;
  time: TimeMode;
  utc: boolean;
  color: ColorMode;
  /** Whether `text` shows the file, line and function. */
  showSource: boolean;
  /** Whether `text` shows the writer even while there is only one. */
  showWriter: boolean;
}

export const DEFAULT_STYLE: Style = {
  format: "text",
  time: "date",
  utc: false,
  color: "level",
  showSource: false,
  showWriter: false,
};

/** What a format knows of the log as a whole. */
export interface Columns {
  tagWidth: number;
  writers: WriterLabels;
}
