export const TIME_MODES = ["date", "clock", "relative", "delta", "none"] as const;

export type TimeMode = (typeof TIME_MODES)[number];

const YEAR_1990 = 631152000000;
const YEAR_10000 = 253402300800000;
const MILLISECONDS = Array.from({ length: 1000 }, (_, ms) => `.${String(ms).padStart(3, "0")}`);

/** A record does not say where its clock started. One that reads before 1990 started at boot. */
export function isDate(time: number | undefined): time is number {
  return time !== undefined && time >= YEAR_1990 && time < YEAR_10000;
}

/** The relative modes remember earlier times, so each output needs a formatter of its own. */
export function timeFormat(mode: TimeMode, utc: boolean): (time: number | undefined) => string {
  if (mode === "none") return () => "";
  if (mode === "relative" || mode === "delta") {
    let origin: number | undefined;
    return (time) => {
      if (time === undefined) return "";
      const elapsed = time - (origin ?? time);
      if (mode === "delta" || origin === undefined) origin = time;
      return duration(elapsed);
    };
  }
  // Asking `Date` costs more than all the rest of a line, so it happens once a second.
  let second = Number.NaN;
  let prefix = "";
  return (time) => {
    if (!isDate(time)) return time === undefined ? "" : duration(time);
    if (!(time >= second && time < second + 1000)) {
      second = Math.floor(time / 1000) * 1000;
      const offset = utc ? 0 : new Date(second).getTimezoneOffset() * 60000;
      const iso = new Date(second - offset).toISOString();
      const clock = iso.slice(-13, -5);
      prefix = mode === "clock" ? clock : `${iso.slice(0, -14)} ${clock}`;
    }
    return prefix + MILLISECONDS[(time - second) | 0];
  };
}

function duration(ms: number): string {
  const size = Math.floor(Math.abs(ms));
  const part = (value: number): string => String(Math.floor(value)).padStart(2, "0");
  const clock = `${part(size / 3600000)}:${part((size / 60000) % 60)}:${part((size / 1000) % 60)}`;
  return (ms < 0 ? "-" : "+") + clock + MILLISECONDS[size % 1000];
}
