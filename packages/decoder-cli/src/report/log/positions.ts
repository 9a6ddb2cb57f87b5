import { isDate } from "@mlog/format/render";
import { Mark, type Positions, type Rows, type Scale } from "./log.js";

/** Says where each row lies on the timeline. */
export function positionsOf(rows: Rows): Positions {
  const scale = chooseScale(rows.time);
  const x = scale === "place" ? placesOf(rows) : timesOf(rows);
  let [from, to] = [Infinity, -Infinity];
  for (let row = 0; row < x.length; row++) {
    x[row] = Math.floor(x[row]);
    if (x[row] < from) from = x[row];
    if (x[row] > to) to = x[row];
  }
  // A writer with no clock at all stands at the start.
  for (let row = 0; row < x.length; row++) if (Number.isNaN(x[row])) x[row] = from;
  return { scale, x, extent: from <= to ? [from, to] : [0, 0] };
}

function chooseScale(times: Float64Array): Scale {
  const dates = times.some(isDate);
  const uptimes = times.some((time) => !Number.isNaN(time) && !isDate(time));
  if (dates === uptimes) return "place";
  return dates ? "date" : "boot";
}

/** Counts the records. A gap stands with the record after it, and a line with the one before. */
function placesOf({ level }: Rows): Float64Array {
  const x = new Float64Array(level.length);
  for (let row = 0, place = 0; row < x.length; row++) {
    if (level[row] < Mark.Gap) place++;
    x[row] = level[row] === Mark.Gap ? place + 1 : Math.max(place, 1);
  }
  return x;
}

/** Gives a row without a time that of its writer's row before it, or else after it. */
function timesOf({ time, writer }: Rows): Float64Array {
  const x = time.slice();
  const nearest: number[] = [];
  function fill(row: number): void {
    if (Number.isNaN(x[row])) x[row] = nearest[writer[row]] ?? Number.NaN;
    else nearest[writer[row]] = x[row];
  }
  for (let row = 0; row < x.length; row++) fill(row);
  for (let row = x.length - 1; row >= 0; row--) fill(row);
  return x;
}
