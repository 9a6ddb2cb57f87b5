import { ByteBuffer } from "./byte-buffer.js";

export const TIME_MODES = ["date", "clock", "relative", "delta", "none"] as const;

export type TimeMode = (typeof TIME_MODES)[number];

const YEAR_1990 = 631152000000;
const YEAR_10000 = 253402300800000;
const SECOND = 1000;
const MINUTE = 60000;
const HOUR = 3600000;
const DAY = 86400000;
const AFTER_HOURS = ":00:00.000";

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

/** Adds a time, with three more digits if its clock kept `microseconds`. */
export type TimeWriter = (out: ByteBuffer, time: number, microseconds: boolean | undefined) => void;

export type TimeFormatter = (time: number | undefined, microseconds?: boolean) => string;

/** The relative modes remember earlier times, so each output needs a writer of its own. */
export function timeWriter(mode: TimeMode, utc: boolean): TimeWriter {
  if (mode === "none") return () => undefined;
  if (mode === "date" || mode === "clock") return dateWriter(mode === "date", utc);
  let origin: number | undefined;
  return (out, time, microseconds) => {
    const elapsed = time - (origin ?? time);
    if (mode === "delta" || origin === undefined) origin = time;
    // The difference of two fractions can fall just short of a whole millisecond.
    addDuration(out, microseconds ? Math.round(elapsed * 1000) / 1000 : elapsed, microseconds);
  };
}

/** Like `timeWriter`, but it gives strings. */
export function timeFormat(mode: TimeMode, utc: boolean): TimeFormatter {
  const write = timeWriter(mode, utc);
  const buffer = new ByteBuffer();
  return (time, microseconds) => {
    if (time !== undefined) write(buffer, time, microseconds);
    return buffer.takeText();
  };
}

/** `Date` costs more than all the rest of a line, so it is asked only when the minute changes. */
function dateWriter(showsDay: boolean, utc: boolean): TimeWriter {
  // The latest minute: where it starts, its day, and its place in that day.
  const latest = { start: Number.NaN, day: Number.NaN, hour: 0, minute: 0 };
  let midnight = ByteBuffer.encode(`00${AFTER_HOURS}`);

  function enterMinute(time: number): void {
    latest.start = Math.floor(time / MINUTE) * MINUTE;
    const local = latest.start - (utc ? 0 : new Date(time).getTimezoneOffset() * MINUTE);
    const day = Math.floor(local / DAY);
    if (showsDay && day !== latest.day) {
      const [date] = new Date(local).toISOString().split("T");
      midnight = ByteBuffer.encode(`${date} 00${AFTER_HOURS}`);
    }
    latest.day = day;
    const minutes = Math.floor((local - day * DAY) / MINUTE);
    latest.hour = Math.floor(minutes / 60);
    latest.minute = minutes % 60;
  }

  return (out, time, microseconds) => {
    if (!isDate(time)) {
      addDuration(out, time, microseconds);
      return;
    }
    if (!(time >= latest.start && time < latest.start + MINUTE)) enterMinute(time);
    out.add(midnight);
    out.setDigits(out.size - AFTER_HOURS.length - 2, 2, latest.hour);
    setAfterHours(out, latest.minute, time - latest.start);
    if (microseconds) out.addDigits(microsecondsOf(time), 3);
  };
}

function addDuration(out: ByteBuffer, ms: number, microseconds: boolean | undefined): void {
  const size = Math.floor(Math.abs(ms));
  const hours = Math.floor(size / HOUR);
  out.addCharacter(ms < 0 ? "-" : "+");
  if (hours < 10) out.addCharacter("0");
  out.addNumber(hours);
  out.addText(AFTER_HOURS);
  setAfterHours(out, Math.floor(size / MINUTE) % 60, size % MINUTE);
  if (microseconds) out.addDigits(microsecondsOf(ms), 3);
}

/** Fills in the `AFTER_HOURS` that the buffer ends with. `ms` counts from the start of the minute. */
function setAfterHours(out: ByteBuffer, minutes: number, ms: number): void {
  const start = out.size - AFTER_HOURS.length;
  out.setDigits(start + 1, 2, minutes);
  out.setDigits(start + 4, 2, ms / SECOND);
  out.setDigits(start + 7, 3, ms);
}
