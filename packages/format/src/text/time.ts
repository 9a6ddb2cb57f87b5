export const TIME_MODES = ["date", "clock", "relative", "delta", "none"] as const;

export type TimeMode = (typeof TIME_MODES)[number];

const YEAR_1990 = 631152000000;
const YEAR_10000 = 253402300800000;
export const MINUTE = 60000;
const TWO_DIGITS = Array.from({ length: 60 }, (_, number) => String(number).padStart(2, "0"));
const MILLISECONDS = Array.from({ length: 1000 }, (_, ms) => `.${String(ms).padStart(3, "0")}`);

/** A record does not say where its clock started. One that reads before 1990 started at boot. */
export function isDate(time: number | undefined): time is number {
  return time !== undefined && time >= YEAR_1990 && time < YEAR_10000;
}

/** The microseconds that a time has beyond its whole milliseconds, from 0 to 999. */
export function microsecondsOf(time: number): number {
  return Math.min(Math.round((Math.abs(time) % 1) * 1000), 999);
}

/** What follows a time's milliseconds: three more digits, if its clock kept `microseconds`. */
export function finerDigits(time: number, microseconds: boolean | undefined): string {
  return microseconds ? String(microsecondsOf(time)).padStart(3, "0") : "";
}

export function isoTime(time: number, microseconds?: boolean): string {
  return `${new Date(time).toISOString().slice(0, -1)}${finerDigits(time, microseconds)}Z`;
}

export type TimeFormatter = (time: number | undefined, microseconds?: boolean) => string;

/** The relative modes remember earlier times, so each output needs a formatter of its own. */
export function timeFormat(mode: TimeMode, utc: boolean): TimeFormatter {
  if (mode === "none") return () => "";
  if (mode === "relative" || mode === "delta") {
    let origin: number | undefined;
    return (time, microseconds) => {
      if (time === undefined) return "";
      const elapsed = time - (origin ?? time);
      if (mode === "delta" || origin === undefined) origin = time;
      // The difference of two fractions can fall just short of a whole millisecond.
      return duration(microseconds ? Math.round(elapsed * 1000) / 1000 : elapsed, microseconds);
    };
  }
  const minuteText = minuteFormat(mode, utc);
  return (time, microseconds) => {
    if (!isDate(time)) return time === undefined ? "" : duration(time, microseconds);
    const ms = Math.floor(time % MINUTE);
    const text = minuteText(time) + TWO_DIGITS[(ms / 1000) | 0] + MILLISECONDS[ms % 1000];
    return text + finerDigits(time, microseconds);
  };
}

/** A date's text up to its seconds. `Date` costs more than all the rest of a line, so it is spared. */
export function minuteFormat(mode: TimeMode, utc: boolean): (time: number) => string {
  let minute = Number.NaN;
  let text = "";
  let day = Number.NaN;
  let dayText = "";
  return (time) => {
    if (Math.floor(time / MINUTE) === minute) return text;
    minute = Math.floor(time / MINUTE);
    const local = minute - (utc ? 0 : new Date(time).getTimezoneOffset());
    if (mode === "date" && Math.floor(local / 1440) !== day) {
      day = Math.floor(local / 1440);
      dayText = `${new Date(local * MINUTE).toISOString().slice(0, -14)} `;
    }
    text = `${dayText}${TWO_DIGITS[Math.floor(local / 60) % 24]}:${TWO_DIGITS[local % 60]}:`;
    return text;
  };
}

function duration(ms: number, microseconds: boolean | undefined): string {
  const size = Math.floor(Math.abs(ms));
  const part = (value: number): string => String(Math.floor(value)).padStart(2, "0");
  const clock = `${part(size / 3600000)}:${part((size / 60000) % 60)}:${part((size / 1000) % 60)}`;
  return (ms < 0 ? "-" : "+") + clock + MILLISECONDS[size % 1000] + finerDigits(ms, microseconds);
}
