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
  return Array.from(site.numeric, ([name, place]) => ({
    key: `${site.key}/${name}`,
    name,
    site,
    place,
  }));
}

/** The field's number in this row, or NaN. */
export function numberAt(log: Log, row: number, { site, place }: NumericField): number {
  const { level, subject, firstNumber } = log.rows;
  const isOfSite = level[row] < Mark.Gap && log.sites[subject[row]] === site;
  const at = firstNumber[row] + place;
  return isOfSite && at < (firstNumber[row + 1] ?? log.numbers.length)
    ? log.numbers[at]
    : Number.NaN;
}
