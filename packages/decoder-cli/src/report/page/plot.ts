import { escapeControls } from "../../render/escape.js";
import { isRecord, type Log, Mark } from "../log/log.js";
import { Chart, type ChartActions, colour } from "./chart.js";
import { byId, element, fill } from "./dom.js";
import { type Field, numberAt, numericFields } from "./fields.js";
import { counted, numberText, siteText } from "./labels.js";
import type { Scene } from "./scene.js";
import type { Change } from "./view.js";

/** The style sheet's colours for lines. More writers than this share one line. */
const LINES = 5;

/** One numeric field over time, with a line for each writer. */
export class Plot {
  private readonly menu = byId<HTMLSelectElement>("field");
  private readonly chart: Chart;
  private fields = new Map<string | undefined, Field>();

  constructor(actions: ChartActions, change: Change) {
    this.chart = new Chart(byId("plot"), actions);
    this.menu.onchange = () => change({ plot: this.menu.value || undefined });
    byId("close-plot").onclick = () => {
      change({ plot: undefined });
      this.menu.focus();
    };
  }

  offer(log: Log): void {
    const sites = log.sites.filter(({ numeric }) => numeric.size);
    this.fields = new Map(sites.flatMap(numericFields).map((field) => [field.key, field]));
    const groups = sites.map((site) => {
      const options = numericFields(site).map(
        ({ name, key }) => new Option(escapeControls(name), key),
      );
      const group = element("optgroup", "", ...options);
      group.label = siteText(site).replace(/(?<=^.{80}).+/u, "…");
      return group;
    });
    fill(this.menu, [
      new Option(sites.length ? "Plot a field" : "No numeric field", ""),
      ...groups,
    ]);
    this.menu.disabled = sites.length === 0;
  }

  draw(scene: Scene): void {
    const { log, view, axis } = scene;
    const field = this.fields.get(view.plot);
    this.menu.value = field?.key ?? "";
    byId("plot-panel").hidden = !field;
    if (!field) return;

    const rows = pointRows(scene, field);
    const points = rows.filter((row) => isRecord(log, row));
    const writers = [...new Set(points.map((row) => log.rows.writer[row]))].sort((a, b) => a - b);
    const lines = writers.length > 1 && writers.length <= LINES ? writers : [undefined];
    // uPlot draws a line across undefined, and breaks it at null.
    const valuesOf = (writer: number | undefined): (number | null | undefined)[] =>
      rows.map((row) => {
        if (writer !== undefined && log.rows.writer[row] !== writer) return undefined;
        return isRecord(log, row) ? numberAt(log, row, field) : null;
      });
    this.chart.draw(scene, {
      data: [rows.map((row) => log.x[row]), ...lines.map(valuesOf)],
      series: lines.map((_, i) => ({
        stroke: colour(`line-${i}`),
        width: 1.25,
        points: { show: points.length <= 200, size: 5, fill: colour(`line-${i}`) },
      })),
      counts: false,
      describe: (i) => [
        element("div", "muted", axis.text(log.x[rows[i]])),
        isRecord(log, rows[i])
          ? `${escapeControls(field.name)} = ${numberAt(log, rows[i], field)}`
          : "",
      ],
      rowAt: (i) => rows[i],
    });

    byId("plot-name").textContent = escapeControls(field.name);
    byId("plot-site").textContent = siteText(field.site);
    byId("plot-summary").textContent = summary(points.map((row) => numberAt(log, row, field)));
    const keys = lines.map(
      (writer, i) =>
        writer !== undefined && element("span", `key line-${i}`, scene.writers[writer]),
    );
    fill(byId("plot-keys"), keys);
  }
}

/** The rows that have a number for the field, and the gaps of their writers, from left to right. */
function pointRows({ log, selection }: Scene, field: Field): number[] {
  const rows: number[] = [];
  const started = new Set<number>();
  for (const row of selection.rows) {
    const writer = log.rows.writer[row];
    if (log.rows.level[row] === Mark.Gap) {
      if (started.has(writer)) rows.push(row);
    } else if (!Number.isNaN(numberAt(log, row, field))) {
      rows.push(row);
      started.add(writer);
    }
  }
  // A clock can step back.
  return rows.sort((a, b) => log.x[a] - log.x[b]);
}

function summary(values: number[]): string {
  if (values.length === 0) return "No value among the records shown";
  let [min, max, mean] = [Infinity, -Infinity, 0];
  for (const value of values) {
    min = Math.min(min, value);
    max = Math.max(max, value);
    mean += value / values.length;
  }
  const figures = Object.entries({ min, mean, max }).map(([name, n]) => `${name} ${numberText(n)}`);
  return [counted(values.length, "value"), ...figures].join(" · ");
}
