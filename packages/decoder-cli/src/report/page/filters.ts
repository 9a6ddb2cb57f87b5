import { LEVELS } from "@mlog/runtime/format";
import { escapeControls } from "../../render/escape.js";
import { button, byId, element, fill } from "./dom.js";
import { countText, siteText } from "./labels.js";
import type { Scene } from "./scene.js";
import { type Change, filterKey, NO_FILTER } from "./view.js";

/** The controls for level, tag, writer, site and text. */
export class Filters {
  private readonly search = byId<HTMLInputElement>("search");
  private readonly levels: HTMLButtonElement[];
  private hidden = 0;

  constructor(private readonly change: Change) {
    this.levels = LEVELS.map((level, i) => {
      const toggle = button(`key ${level}`, level, () =>
        change({ hidden: this.hidden ^ (1 << i) }),
      );
      toggle.append(" ", element("span", "count"));
      return toggle;
    });
    fill(byId("levels"), this.levels);
    this.search.oninput = () => change({ text: this.search.value });
    this.search.onkeydown = (event) => {
      if (event.key === "Enter" && !event.isComposing) byId("list").focus();
    };
    const clears = { clear: NO_FILTER, "clear-empty": NO_FILTER, site: { site: undefined } };
    for (const [id, cleared] of Object.entries(clears)) {
      byId(id).onclick = () => {
        change(cleared);
        // The button has just gone.
        byId("list").focus();
      };
    }
  }

  draw({ log, view, selection, writers }: Scene): void {
    this.hidden = view.hidden;
    if (this.search.value !== view.text) this.search.value = view.text;
    const present = new Set(log.sites.map(({ level }) => level));
    this.levels.forEach((toggle, level) => {
      toggle.hidden = !present.has(level);
      toggle.setAttribute("aria-pressed", String(!(view.hidden & (1 << level))));
      (toggle.lastChild as Node).textContent = countText(selection.byLevel[level]);
    });

    const tags = [...new Set(log.sites.map(({ tag }) => tag))].sort();
    this.drawMenu("tag", view.tag, new Map(tags.map((tag) => [tag, escapeControls(tag)])));
    this.drawMenu(
      "writer",
      view.writer,
      new Map(log.writers.map(({ key }, i) => [key, writers[i]])),
    );

    const site = log.sites.find(({ id }) => id === view.site);
    byId("site").hidden = view.site === undefined;
    byId("site-name").textContent = site ? siteText(site) : `ID ${view.site}`;
    byId("clear").hidden = filterKey(view) === filterKey(NO_FILTER);
  }

  private drawMenu(
    name: "tag" | "writer",
    chosen: string | undefined,
    labels: Map<string, string>,
  ): void {
    const menu = byId<HTMLSelectElement>(name);
    // A link can name what only a dump that was added to the page had.
    if (chosen !== undefined && !labels.has(chosen)) labels.set(chosen, escapeControls(chosen));
    const values = [undefined, ...labels.keys()];
    const options = [`All ${name}s`, ...labels.values()].map((label) => new Option(label));
    fill(menu, options);
    menu.selectedIndex = values.indexOf(chosen);
    menu.onchange = () => this.change({ [name]: values[menu.selectedIndex] });
  }
}
