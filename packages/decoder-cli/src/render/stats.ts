import type { Site } from "@mlog/format";
import {
  escapeControls,
  jsonValue,
  namedLabels,
  plural,
  portableJson,
  siteLocation,
} from "@mlog/format/render";
import { loggerSiteText } from "../query/logger-sites.js";
import type { NumberStats, SiteStats } from "../query/stats.js";

const HEADINGS = ["COUNT", "%", "BYTES", "%", "LEVEL", "TAG", "SOURCE", "MESSAGE"];
const NUMERIC_COLUMNS = 4;

/** A line for each site, and below it one for each of its numbers. */
export function statsTable(ranked: readonly SiteStats[]): string[] {
  const records = ranked.reduce((sum, { count }) => sum + count, 0);
  const size = ranked.reduce((sum, { bytes }) => sum + bytes, 0);
  if (records === 0) return ["0 records"];
  const share = (part: number, whole: number): string => ((100 * part) / (whole || 1)).toFixed(1);
  const rows = ranked.flatMap(
    ({ example: { level, tag, site }, logger, count, bytes, numbers }) => [
      [
        ...[`${count}`, share(count, records), `${bytes}`, share(bytes, size)],
        ...[level.toUpperCase(), tag, logger ? "(logger)" : siteLocation(site)],
        logger ? loggerSiteText(logger) : siteText(site),
      ],
      ...inSiteOrder(numbers, site).map((each) => [
        ...HEADINGS.slice(1).fill(""),
        numberLine(each),
      ]),
    ],
  );
  const cells = [HEADINGS, ...rows].map((row) => row.map(escapeControls));
  const widths = HEADINGS.map((_, i) =>
    cells.reduce((most, row) => Math.max(most, row[i].length), 0),
  );
  const align = (cell: string, i: number): string =>
    i < NUMERIC_COLUMNS ? cell.padStart(widths[i]) : cell.padEnd(widths[i]);
  return [
    ...cells.map((row) => row.map(align).join("  ").trimEnd()),
    `${plural(records, "record")} from ${plural(ranked.length, "site")} in ${plural(size, "byte")}`,
  ];
}

export function statsJson({ example, logger, count, bytes, numbers }: SiteStats): string {
  const { id, level, tag, site } = example;
  const head = JSON.stringify({
    count,
    bytes,
    id: site ? id : null,
    level,
    tag,
    text: site?.text ?? logger?.message ?? null,
    file: site?.file ?? null,
    line: site?.line ?? null,
  });
  const fields = inSiteOrder(numbers, site).map(
    ({ field, count, min, sum, max }) =>
      `${JSON.stringify(field)}:{"count":${count},"min":${jsonValue(min)},"mean":${jsonValue(sum / count)},"max":${jsonValue(max)}}`,
  );
  return portableJson(`${head.slice(0, -1)},"fields":{${fields}}}`);
}

function siteText(site: Site | undefined): string {
  return site ? [site.text, ...namedLabels(site)].join(" ") : "(records without a site in the map)";
}

function inSiteOrder(numbers: SiteStats["numbers"], site: Site | undefined): NumberStats[] {
  const placeOf = ({ field }: NumberStats): number => (site?.fields.indexOf(field) ?? -1) >>> 0;
  return [...numbers.values()].sort((a, b) => placeOf(a) - placeOf(b));
}

function numberLine({ field, count, min, sum, max }: NumberStats): string {
  const mean = sum / count;
  const rounded = Math.abs(mean) < 1e5 ? Number(mean.toPrecision(6)) : Math.round(mean);
  return `  ${field}: min ${min}, mean ${rounded}, max ${max}`;
}
