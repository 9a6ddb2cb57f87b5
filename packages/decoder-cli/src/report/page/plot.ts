import { escapeControls } from "@mlog/format/render";
import { isRecord, type Log } from "../log/log.js";
import { Chart, type ChartActions, colour } from "./chart.js";
import { byId, element, fill } from "./dom.js";
import { type NumericField, numberAt, numericFields } from "./fields.js";
import { counted, numberText, siteText } from "./labels.js";
import { gatherPoints, type Points } from "./points.js";
import type { Scene } from "./scene.js";
import { verticalAxis } from "./vertical.js";
import type { Change } from "./view.js";

/** One numeric field over time, with a line for each writer. */
export class Plot {
  private readonly menu = byId<HTMLSelectElement>("field");
  readonly chart: Chart;
  private fields = new Map<string | undefined, NumericField>();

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

    const points = gatherPoints(scene, field);
    const { rows, lines } = points;
    const vertical = verticalAxis(points.min, points.max);
    const heights = lines.map(({ values }) =>
      values.map((value) => (typeof value === "number" ? vertical.height(value) : value)),
    );
    this.chart.draw(scene, {
      data: [rows.map((row) => log.x[row]), ...heights],
      series: lines.map((_, i) => ({
        stroke: colour(`line-${i}`),
        width: 1.25,
        points: { show: points.count <= 200, size: 5, fill: colour(`line-${i}`) },
      })),
      vertical,
      shape: "lines",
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
    byId("plot-summary").textContent = summary(points);
    const keys = lines.map(
      ({ writer }, i) =>
        writer !== undefined && element("span", `key line-${i}`, scene.writers[writer]),
    );
    fill(byId("plot-keys"), keys);
  }
}

function summary({ count, min, mean, max }: Points): string {
  if (count === 0) return "No value among the records shown";
  const text = min < max && numberText(min) === numberText(max) ? String : numberText;
  const figures = Object.entries({ min, mean, max }).map(([name, n]) => `${name} ${text(n)}`);
  return [counted(count, "value"), ...figures].join(" · ");
}
