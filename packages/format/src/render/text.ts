import type { Site } from "../map/map.js";
import { fullMessage } from "../records/fields.js";
import type { LogRecord, Writer } from "../records/record.js";
import { escapeControls } from "../text/escape.js";
import { timeFormat } from "../text/time.js";
import { DEFAULT_TAG } from "../wire/tag.js";
import { paintLevel, paintLines } from "./color.js";
import { siteLocation } from "./site-location.js";
import { stackLines } from "./stack.js";
import type { Columns, Formatter, Style } from "./style.js";

/** One very long tag should not push every message to the right. */
const MAX_TAG_WIDTH = 24;

/** What all of a site's lines have in common. */
interface SiteText {
  head: string;
  source: string;
  /** Whether its static text needs no escaping. */
  isPlain: boolean;
  /** The width of the tag's column in `head`. */
  tagWidth: number;
}

export function tagWidth(sites: readonly Site[]): number {
  const longest = sites.reduce((most, { tag }) => Math.max(most, tag.length), DEFAULT_TAG.length);
  return Math.min(longest, MAX_TAG_WIDTH);
}

/** No map has the tag of a logger object, so the column grows when one turns up. */
export function makeRoomForTag(columns: Columns, { site, tag }: LogRecord): void {
  if (!site) columns.tagWidth = Math.max(columns.tagWidth, Math.min(tag.length, MAX_TAG_WIDTH));
}

/** The default output: time, level, tag and message in columns, and stacks below. */
export function textFormat(style: Style, columns: Columns): Formatter {
  const { color, showSource } = style;
  const timeText = timeFormat(style.time, style.utc);
  const bySite = new WeakMap<Site, SiteText>();
  let lastTime: number | undefined;
  let hadMicroseconds: boolean | undefined;
  let stamp = "";

  function describe(record: LogRecord): SiteText {
    const { site } = record;
    const known = site && bySite.get(site);
    if (known?.tagWidth === columns.tagWidth) return known;
    makeRoomForTag(columns, record);
    const text = {
      head: lineHead(style, columns, record),
      source: showSource && site?.file ? `  (${escapeControls(origin(site))})` : "",
      isPlain: site !== undefined && !site.named && escapeControls(site.text) === site.text,
      tagWidth: columns.tagWidth,
    };
    if (site) bySite.set(site, text);
    return text;
  }

  return (record) => {
    const { time, microseconds, values } = record;
    const msg = fullMessage(record);
    const { head, source, isPlain } = describe(record);
    if (time !== lastTime || microseconds !== hadMicroseconds || style.time === "delta") {
      lastTime = time;
      hadMicroseconds = microseconds;
      stamp = timeText(time, microseconds);
      if (stamp) stamp += " ";
    }
    let line = stamp + writerColumn(style, columns, record.writer);
    // Numbers cannot hold anything to escape, and not looking saves copying the message.
    let isSafe = isPlain && !record.context;
    for (let i = 0; isSafe && i < values.length; i++) isSafe = typeof values[i] === "number";
    line += isSafe ? head + msg + source : head + escapeControls(msg) + source + stackLines(values);
    return paintLines(color, record.level, line);
  };
}

export function lineHead(
  { color }: Style,
  { tagWidth }: Columns,
  { level, tag }: Pick<Site, "level" | "tag">,
): string {
  const name = paintLevel(color, level, level.toUpperCase().padEnd(6));
  return `${name} ${escapeControls(tag).padEnd(tagWidth)} `;
}

export function writerColumn({ showWriter }: Style, { writers }: Columns, writer: Writer): string {
  return showWriter || writers.several
    ? `[${writers.label(writer)}] `.padEnd(writers.width + 3)
    : "";
}

function origin(site: Site): string {
  return site.function ? `${siteLocation(site)} ${site.function}` : siteLocation(site);
}
