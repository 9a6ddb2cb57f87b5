// `--since` and `--until`. They take a time in each of the forms in which the output shows one.

import { isDate } from "@mlog/format/render";

/** A stretch of time, as long as the last unit that was written: `10:30` lasts a minute. */
export interface Moment {
  /** What it counts from: 1970, the midnight before a record, or the start of the log. */
  base: "epoch" | "midnight" | "start";
  from: number;
  length: number;
}

const UNITS: Record<string, number> = { ms: 1, s: 1e3, m: 6e4, min: 6e4, h: 36e5, d: 864e5 };
const DATE = /^(\d{4})-(\d\d)-(\d\d)(?:[T ]([\d:.,]+) ?(Z|UTC|[+-]\d\d:?\d\d)?)?$/i;
const CLOCK = /^(\d{1,9}):([0-5]\d)(?::([0-5]\d)(?:[.,](\d{1,9}))?)?$/;
const EPOCH = /^\d{12,15}(?:\.(\d{1,3}))?$/;
const AMOUNT = /(\d{1,15}(?:\.\d{1,9})?) ?(ms|min|[smhd]) ?/gy;

export function parseMoment(given: string, utc: boolean, now: number): Moment {
  const text = given.trim();
  const moment = text[0] === "+" ? sinceStart(text.slice(1)) : byCalendar(text, utc, now);
  if (moment) return moment;
  throw new Error(
    `"${given}" is not a valid time; write 2026-03-01, "2026-03-01 14:30:05", 14:30, 10m (ago) or +90s (into the log)`,
  );
}

/** From one moment to another, ends included. */
export class TimeRange {
  /** Whether it runs past midnight, as from 23:00 until 01:00. */
  private readonly spansMidnight: boolean;
  /** The first date in the log. */
  private start: number | undefined;
  /** The zone's offset in the latest minute. `Date` costs more than all the rest of the test. */
  private minute = Number.NaN;
  private offset = 0;

  constructor(
    private readonly since: Moment | undefined,
    private readonly until: Moment | undefined,
    private readonly utc: boolean,
  ) {
    this.spansMidnight =
      since !== undefined && since.base === until?.base && timeLeft(until, since.from) <= 0;
    if (this.spansMidnight && since?.base !== "midnight")
      throw new Error("--since is later than --until, so no record can match");
  }

  /** Whether the next date that it is asked about will count as the start of the log. */
  get awaitsStart(): boolean {
    const isRelative = this.since?.base === "start" || this.until?.base === "start";
    return isRelative && this.start === undefined;
  }

  /** Gives `undefined` if the time's clock cannot say. */
  has(time: number | undefined, microseconds?: boolean): boolean | undefined {
    const { since, until } = this;
    if (time === undefined) return undefined;
    // A record without microseconds may be from anywhere in its millisecond.
    const from = !since || microseconds ? (since?.from ?? 0) : Math.floor(since.from);
    const after = since ? Math.round((this.reading(since, time) - from) * 1000) : 0;
    const left = until ? timeLeft(until, this.reading(until, time)) : 1;
    if (Number.isNaN(after + left)) return undefined;
    return this.spansMidnight ? after >= 0 || left > 0 : after >= 0 && left > 0;
  }

  /** Whether an end of the range, a midnight or a change of the zone's offset may lie between two times. */
  mayChangeWithin(first: number, last: number): boolean {
    return [this.since, this.until].some((moment) => {
      if (!moment) return false;
      const [from, to] = [this.reading(moment, first), this.reading(moment, last)];
      const runsEvenly = Math.abs(to - from - (last - first)) < 1;
      return !runsEvenly || (from <= moment.from + moment.length + 1 && to >= moment.from - 1);
    });
  }

  private reading({ base }: Moment, time: number): number {
    if (!isDate(time)) return base === "start" ? time : Number.NaN;
    this.start ??= time;
    if (base !== "midnight") return base === "start" ? time - this.start : time;
    if (!this.utc && Math.floor(time / UNITS.m) !== this.minute) {
      this.minute = Math.floor(time / UNITS.m);
      this.offset = new Date(time).getTimezoneOffset() * UNITS.m;
    }
    return (time - this.offset) % UNITS.d;
  }
}

/** Counts in whole microseconds, since fractions of a millisecond do not add up exactly. */
function timeLeft({ from, length }: Moment, time: number): number {
  return Math.round((from - time + length) * 1000);
}

function sinceStart(text: string): Moment | undefined {
  const span = parseClock(text) ?? parseDuration(text);
  return span && { base: "start", ...span };
}

function byCalendar(text: string, utc: boolean, now: number): Moment | undefined {
  const [count, fraction = ""] = EPOCH.exec(text)?.slice(0, 2) ?? [];
  if (count) return { base: "epoch", from: Number(count), length: 1 / 10 ** fraction.length };
  const clock = parseClock(text);
  if (clock) return clock.from < UNITS.d ? { base: "midnight", ...clock } : undefined;
  const ago = parseDuration(text.replace(/^-| ago$/g, ""));
  return ago ? { base: "epoch", from: now - ago.from, length: 1 } : parseDate(text, utc);
}

function parseDate(text: string, utc: boolean): Moment | undefined {
  const match = DATE.exec(text);
  const clock = match && parseClock(match[4] ?? "0:00");
  if (!match || !clock || clock.from >= UNITS.d) return undefined;
  const [year, month, day] = [Number(match[1]), Number(match[2]) - 1, Number(match[3])];
  // `Date` would take 30 February for a day in March.
  if (new Date(Date.UTC(year, month, day)).getUTCMonth() !== month) return undefined;
  const zone = match[5];
  const offset = zone && /\d/.test(zone) ? parseClock(`${zone.slice(1, 3)}:${zone.slice(-2)}`) : 0;
  if (offset === undefined) return undefined;
  const east = offset && (zone[0] === "-" ? -offset.from : offset.from);
  const at = (days: number, ms: number): number =>
    utc || zone
      ? Date.UTC(year, month, days, 0, 0, 0, ms) - east
      : new Date(year, month, days, 0, 0, 0, ms).getTime();
  const from = at(day, Math.floor(clock.from)) + (clock.from % 1);
  // A local day can have 23 or 25 hours.
  return { base: "epoch", from, length: match[4] ? clock.length : at(day + 1, 0) - from };
}

function parseClock(text: string): Omit<Moment, "base"> | undefined {
  const [, hours, minutes, seconds, fraction = ""] = CLOCK.exec(text) ?? [];
  if (hours === undefined) return undefined;
  const whole =
    Number(hours) * UNITS.h + Number(minutes) * UNITS.m + Number(seconds ?? 0) * UNITS.s;
  const digits = fraction.slice(0, 6);
  return {
    from: whole + Number(digits.padEnd(6, "0")) / 1000,
    length: seconds === undefined ? UNITS.m : UNITS.s / 10 ** digits.length,
  };
}

function parseDuration(text: string): Omit<Moment, "base"> | undefined {
  const amounts = [...text.matchAll(AMOUNT)];
  if (!text || amounts.map(([whole]) => whole).join("") !== text) return undefined;
  const ms = amounts.reduce((sum, [, count, unit]) => sum + Number(count) * UNITS[unit], 0);
  return { from: Math.round(ms), length: 1 };
}
