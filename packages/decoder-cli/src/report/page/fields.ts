// The numeric fields that can be plotted, and their values.
import { type Log, type LogSite, Mark } from "../log/log.js";

export interface NumericField {
  /** How the URL names it. */
  key: string;
  name: string;
  site: LogSite;
  place: number;
}

export function numericFields(site: LogSite): NumericField[] {
  return (site.site?.fields ?? []).flatMap((name, place) =>
    site.numeric.has(place) ? [{ key: `${site.id}/${name}`, name, site, place }] : [],
  );
}

/** The field's number in this row, or NaN. */
export function numberAt(log: Log, row: number, { site, place }: NumericField): number {
  const { level, subject, firstNumber } = log.rows;
  const isOfSite = level[row] < Mark.Gap && log.sites[subject[row]] === site;
  return isOfSite ? log.numbers[firstNumber[row] + place] : Number.NaN;
}
