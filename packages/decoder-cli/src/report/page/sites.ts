import { LEVELS } from "@mlog/format";
import { escapeControls } from "@mlog/format/render";
import { isRecord, type LogSite } from "../log/log.js";
import { button, byId, element, fill } from "./dom.js";
import { countText, siteText } from "./labels.js";
import type { Scene } from "./scene.js";
import type { Change } from "./view.js";

const FIRST_SITES = 200;

interface Usage {
  site: LogSite;
  records: number;
  bytes: number;
}

/** The sites of the selected records, the one with the most bytes first. */
export function rankSites({ log, selection }: Scene): Usage[] {
  const usages = log.sites.map((site) => ({ site, records: 0, bytes: 0 }));
  const { subject, size } = log.rows;
  for (let i = 0; i < selection.rows.length; i++) {
    const row = selection.rows[i];
    if (!isRecord(log, row)) continue;
    usages[subject[row]].records++;
    usages[subject[row]].bytes += size[row];
  }
  return usages.filter(({ records }) => records).sort((a, b) => b.bytes - a.bytes);
}

export function drawSites(usages: Usage[], change: Change, limit = FIRST_SITES): void {
  const total = usages.reduce((sum, { bytes }) => sum + bytes, 0);
  const rows = usages.slice(0, limit).map(({ site, records, bytes }) => {
    const bar = element("span", `fill ${LEVELS[site.level]}`);
    bar.style.width = `${(bytes / usages[0].bytes) * 100}%`;
    const link = button("link", siteText(site), () => {
      change({ site: site.key, tab: "records" });
      byId("list").focus();
    });
    const place = site.site?.file ? escapeControls(`${site.site.file}:${site.site.line}`) : "";
    link.title = `${siteText(site)}\n${place}`;
    return element(
      "tr",
      "",
      element(
        "td",
        "share",
        element("span", "meter", bar),
        `${((bytes / total) * 100).toFixed(1)}%`,
      ),
      element("td", "number", countText(bytes)),
      element("td", "number", countText(records)),
      element("td", "number extra", (bytes / records).toFixed(1)),
      element("td", `level minor ${LEVELS[site.level]}`, LEVELS[site.level]),
      element("td", "", link),
      element("td", "muted extra", place),
    );
  });
  fill(byId("site-rows"), rows);
  const more = byId("more-sites");
  more.hidden = usages.length <= limit;
  more.textContent = `Show all ${countText(usages.length)} sites`;
  more.onclick = () => drawSites(usages, change, Infinity);
}
