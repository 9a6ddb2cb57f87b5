import type { Log } from "../log/log.js";
import type { Range, RowSelection } from "../log/select.js";
import type { Axis } from "./time.js";
import type { View } from "./view.js";

/** Everything that a part of the page draws from. */
export interface Scene {
  log: Log;
  view: View;
  selection: RowSelection;
  axis: Axis;
  /** What the charts span: the chosen range, or else the whole log. */
  range: Range;
  /** A label for each writer. */
  writers: string[];
  /** The open record's row, or -1. */
  open: number;
}
