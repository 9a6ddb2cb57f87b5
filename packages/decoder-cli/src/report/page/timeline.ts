import { LEVELS } from "@mlog/format";
import uPlot from "uplot";
import { Mark } from "../log/log.js";
import type { Range } from "../log/select.js";
import { Chart, type ChartActions, colour } from "./chart.js";
import { byId, element } from "./dom.js";
import { counted, countText } from "./labels.js";
import type { Scene } from "./scene.js";
import { durationText } from "./time.js";
import { verticalAxis } from "./vertical.js";

const MIN_BAR_WIDTH = 6;
const ERROR = LEVELS.indexOf("error");

/** For each key: by what share of its width the range's start and end move. */
const MOVES: Record<string, Range> = {
  ArrowLeft: [-0.25, -0.25],
  ArrowRight: [0.25, 0.25],
  "+": [0.25, -0.25],
  "=": [0.25, -0.25],
  "-": [-0.5, 0.5],
};

/** Bars of records by level. */
export class TimelineChart {
  private readonly box = byId("timeline");
  readonly chart: Chart;

  constructor(private readonly actions: ChartActions) {
    this.chart = new Chart(this.box, actions);
    byId("whole").onclick = () => {
      actions.zoom(undefined);
      this.box.focus();
    };
  }

  draw(scene: Scene): void {
    const { log, selection, axis } = scene;
    const [from, to] = scene.range;
    const step = axis.step(((to + 1 - from) * MIN_BAR_WIDTH) / Math.max(this.box.clientWidth, 300));
    const start = axis.floor(from, step);
    // An empty bar at each end stands for the margins.
    const length = Math.floor((to - start) / step) + 3;
    const counts = LEVELS.map(() => new Uint32Array(length));
    const firstRows = new Int32Array(length).fill(-1);
    const { x, rows } = log;
    for (let i = selection.rows.length - 1; i >= 0; i--) {
      const row = selection.rows[i];
      const level = rows.level[row];
      if (level >= Mark.Gap) continue;
      const bar = Math.floor((x[row] - start) / step) + 1;
      counts[level][bar]++;
      // A click leads to the bar's first error, or else to its first record.
      if (level >= ERROR || !(rows.level[firstRows[bar]] >= ERROR)) firstRows[bar] = row;
    }

    // Each level is drawn up to the sum of itself and all graver ones, which then cover its foot.
    const stacks = counts.map((_, level) =>
      Array.from({ length }, (_, bar) =>
        counts.slice(level).reduce((sum, each) => sum + each[bar], 0),
      ),
    );
    const vertical = verticalAxis(0, Math.max(...stacks[0], 1), 1);
    const heights = stacks.map((stack) => stack.map(vertical.height));
    this.chart.draw(scene, {
      data: [Array.from({ length }, (_, bar) => start + (bar - 0.5) * step), ...heights],
      series: LEVELS.map((level) => ({
        fill: colour(`${level}-bar`),
        width: 0,
        points: { show: false },
        paths: (plot, series) => ({ fill: barPath(plot, series, step) }),
      })),
      vertical,
      shape: "bars",
      decorate: (plot) => flagErrors(plot, counts),
      describe: (bar) => [
        element("div", "muted", axis.text(start + (bar - 1) * step)),
        ...LEVELS.flatMap((level, i) =>
          counts[i][bar]
            ? [element("div", `key ${level}`, `${countText(counts[i][bar])} ${level}`)]
            : [],
        ),
      ],
      rowAt: (bar) => firstRows[bar],
    });

    const bar = log.scale === "place" ? counted(step, "record") : durationText(step);
    byId("span").textContent = axis.rangeText(scene.range);
    byId("bar").textContent = `${bar} per bar${log.scale === "boot" ? ", time since boot" : ""}`;
    byId("whole").hidden = !scene.view.range;
    byId("drag-hint").hidden = !!scene.view.range;
    this.box.onkeydown = (event) => this.move(event, scene);
  }

  private move(event: KeyboardEvent, { range: [from, to], log: { extent } }: Scene): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "0") this.actions.zoom(undefined);
    const move = MOVES[event.key];
    if (!move) return;
    event.preventDefault();
    const [left, right] = move.map((share) => Math.round(share * Math.max(to - from, 2)));
    const width = Math.max(to + right - from - left, 0);
    const start = Math.max(Math.min(from + left, extent[1] - width), extent[0]);
    this.actions.zoom(width < extent[1] - extent[0] ? [start, start + width] : undefined);
  }
}

/** uPlot's own bars are not aligned to pixels, so the edges of one level show through the next. */
function barPath(plot: uPlot, series: number, step: number): Path2D {
  const path = new Path2D();
  const pixel = (value: number, scale: string): number =>
    Math.round(plot.valToPos(value, scale, true));
  const bottom = pixel(0, "y");
  for (let bar = 0; bar < plot.data[0].length; bar++) {
    const top = plot.data[series][bar];
    if (!top) continue;
    const [left, right] = [-0.5, 0.5].map((side) => pixel(plot.data[0][bar] + side * step, "x"));
    const height = Math.max(bottom - pixel(top, "y"), uPlot.pxRatio);
    path.rect(left, bottom - height, Math.max(right - left - 1, 1), height);
  }
  return path;
}

/** One error among thousands of records is less than a pixel of its bar, so it gets a dot above. */
function flagErrors(plot: uPlot, counts: Uint32Array[]): void {
  const { ctx, bbox } = plot;
  const radius = 2.5 * uPlot.pxRatio;
  ctx.save();
  for (let level = ERROR; level < LEVELS.length; level++) {
    ctx.fillStyle = colour(`${LEVELS[level]}-bar`);
    counts[level].forEach((count, bar) => {
      if (!count) return;
      ctx.beginPath();
      const x = Math.max(plot.valToPos(plot.data[0][bar], "x", true), bbox.left);
      ctx.arc(Math.min(x, bbox.left + bbox.width), bbox.top - 2.5 * radius, radius, 0, 2 * Math.PI);
      ctx.fill();
    });
  }
  ctx.restore();
}
