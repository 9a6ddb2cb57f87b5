// What the mouse or a finger means in a chart.
import type uPlot from "uplot";

/** How many pixels a finger must move for a drag. */
const MIN_TOUCH_DRAG = 12;
const REACH = 12;

/**
 * Of the points within reach of the cursor, the nearest one, if it is of this series. uPlot's own
 * `index` looks only sideways, which could never pick a spike among thousands of points.
 */
export function nearest(plot: uPlot, series: number, index: number): number | null {
  const { left = 0, top = 0 } = plot.cursor;
  const [xs, ...lines] = plot.data;
  const across = (i: number): number => plot.valToPos(xs[i], "x") - left;
  let first = index;
  while (first > 0 && across(first - 1) > -REACH) first--;
  let best = { distance: Infinity, index, series: 0 };
  for (let i = first; i <= index || (i < xs.length && across(i) < REACH); i++) {
    lines.forEach((values, line) => {
      const value = values[i];
      if (typeof value !== "number") return;
      const distance = Math.hypot(across(i), plot.valToPos(value, "y") - top);
      if (distance < best.distance) best = { distance, index: i, series: line + 1 };
    });
  }
  return series === 0 || series === best.series ? best.index : null;
}

/** The data point under the cursor. */
export function pointed(plot: uPlot): number | undefined {
  return plot.cursor.idxs?.[0] ?? undefined;
}

/** uPlot follows only the mouse. */
export function followTouch(plot: uPlot): void {
  const { over } = plot;
  let start = 0;
  const drag = ({ pointerType, type, offsetX }: PointerEvent): void => {
    if (pointerType !== "touch") return;
    const x = Math.min(Math.max(offsetX, 0), over.clientWidth);
    if (type === "pointerdown") start = x;
    const distance = type === "pointercancel" ? 0 : Math.abs(x - start);
    const width = distance < MIN_TOUCH_DRAG ? 0 : distance;
    const area = { left: Math.min(start, x), width, top: 0, height: over.clientHeight };
    plot.setSelect(area, type === "pointerup");
  };
  over.onpointerdown = over.onpointermove = over.onpointerup = over.onpointercancel = drag;
}
