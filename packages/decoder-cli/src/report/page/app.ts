import { escapeControls, isDate } from "@mlog/format/render";
import { isRecord, type Log } from "../log/log.js";
import { findRow, keyAt } from "../log/records.js";
import { select } from "../log/select.js";
import type { Sources } from "../log/sources.js";
import type { ChartActions } from "./chart.js";
import { drawDetails } from "./details.js";
import { byId } from "./dom.js";
import { Filters } from "./filters.js";
import { counted, countText, writerLabels } from "./labels.js";
import { List } from "./list.js";
import { Plot } from "./plot.js";
import { drawRemarks } from "./remarks.js";
import type { Scene } from "./scene.js";
import { drawSites, rankSites } from "./sites.js";
import { drawTabs, watchTabs } from "./tabs.js";
import { Axis, durationText } from "./time.js";
import { TimelineChart } from "./timeline.js";
import { type Change, filterKey, formatView, NO_FILTER, parseView, type View } from "./view.js";

/** Holds the view, and draws again those parts of the page that a change of it concerns. */
export class App {
  private readonly change: Change = (change) => this.navigate({ ...this.scene.view, ...change });
  private readonly actions: ChartActions = {
    zoom: (range) => this.change({ range }),
    goTo: (row) => this.goTo(row),
  };
  private readonly filters = new Filters(this.change);
  private readonly timeline = new TimelineChart(this.actions);
  private readonly plot = new Plot(this.actions, this.change);
  private readonly list = new List(this.change);
  private scene!: Scene;

  constructor(
    private sources: Sources,
    log: Log,
  ) {
    this.draw(log, parseView(location.hash));
    watchTabs(this.change);
    addEventListener("hashchange", () => this.draw(this.scene.log, parseView(location.hash)));
    addEventListener("keydown", (event) => this.press(event));
    byId("zone").onclick = () => this.change({ utc: !this.scene.view.utc });
    byId("problems").onclick = () => this.change({ tab: "remarks" });
    byId("close-details").onclick = () => this.closeDetails();
  }

  show(sources: Sources, log: Log): void {
    const { view, log: before } = this.scene;
    this.sources = sources;
    // A range means nothing on another scale.
    this.navigate(log.scale === before.scale ? view : { ...view, range: undefined }, log);
  }

  /** A canvas follows neither the theme nor the window by itself. */
  drawCharts(): void {
    this.timeline.draw(this.scene);
    this.plot.draw(this.scene);
  }

  private navigate(view: View, log = this.scene.log): void {
    // The browser's Back button undoes a zoom, or the choice of a context.
    const { range, context } = this.scene.view;
    const isStep = String(view.range) !== String(range) || view.context !== context;
    const opens = view.record !== undefined && this.scene.open < 0;
    this.draw(log, view);
    // In a narrow window the record opens below the list.
    if (opens) byId("details").scrollIntoView({ block: "nearest" });
    try {
      history[isStep ? "pushState" : "replaceState"](null, "", formatView(view));
    } catch {
      // A sandboxed preview forbids this, and Safari limits its rate. The page works without it.
    }
  }

  private draw(log: Log, view: View): void {
    const old = this.scene?.log === log ? this.scene : undefined;
    const sameFilter = old && filterKey(old.view) === filterKey(view);
    const sameZone = old?.view.utc === view.utc;
    const scene: Scene = {
      log,
      view,
      selection: sameFilter ? old.selection : select(log, view),
      axis: new Axis(log.scale, view.utc),
      range: view.range ?? log.extent,
      writers: old?.writers ?? writerLabels(log),
      open: old && old.view.record === view.record ? old.open : findRow(log, view.record ?? ""),
    };
    this.scene = scene;

    if (!old) this.plot.offer(log);
    if (!sameZone) {
      this.drawHeader();
      drawRemarks(scene, this.sources, (row) => this.showGap(row));
    }
    if (!sameFilter) this.drawSelection();
    if (view.tab === "sites" && !(sameFilter && old.view.tab === "sites"))
      drawSites(rankSites(scene), this.change);
    if (!sameFilter || !sameZone) this.drawCharts();
    else if (old.view.plot !== view.plot) this.plot.draw(scene);
    drawTabs(view, scene.selection.rows.length === 0);
    if (scene.open !== old?.open || !sameZone) drawDetails(scene, this.change);
    for (const { chart } of [this.timeline, this.plot]) chart.mark(log.x[scene.open]);
    this.list.draw(scene);
  }

  private drawHeader(): void {
    const { log, view } = this.scene;
    const title = escapeControls(this.sources.inputs.join(", ")) || "stdin";
    document.title = `${title} · MLOG report`;
    byId("title").textContent = title;
    const duration =
      log.scale === "place" ? "" : ` over ${durationText(log.extent[1] - log.extent[0])}`;
    byId("summary").textContent =
      `${counted(log.records, "record")} from ${counted(log.writers.length, "writer")}${duration}`;
    byId("zone").hidden = !log.rows.time.some(isDate);
    byId("zone").textContent = view.utc ? "UTC" : "Local time";
    byId("filters").hidden = byId("timeline-panel").hidden = log.records === 0;
    byId("no-records").hidden = log.records > 0;
    byId("no-match").hidden = log.records === 0;
  }

  private drawSelection(): void {
    const { log, selection } = this.scene;
    this.filters.draw(this.scene);
    const of = selection.records < log.records ? ` of ${countText(log.records)}` : "";
    byId("records-count").textContent = countText(selection.records) + of;
    byId("sites-count").textContent = countText(selection.sites);
  }

  private goTo(row: number): void {
    const { log } = this.scene;
    if (row < 0) return;
    this.change({ tab: "records", record: isRecord(log, row) ? keyAt(log, row) : undefined });
    this.list.goTo(row);
    byId("list").focus();
  }

  private showGap(row: number): void {
    this.change(NO_FILTER);
    this.goTo(row);
  }

  private closeDetails(): void {
    this.change({ record: undefined });
    byId("list").focus();
  }

  private press(event: KeyboardEvent): void {
    if (event.target instanceof HTMLInputElement || event.ctrlKey || event.metaKey) return;
    if (event.key === "Escape" && this.scene.open >= 0) this.closeDetails();
    if (event.key !== "/") return;
    event.preventDefault();
    byId<HTMLInputElement>("search").select();
    byId("search").focus();
  }
}
