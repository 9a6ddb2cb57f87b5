import { isDate } from "@mlog/format/render";
import { isRecord, Mark, type Merged, type Scale, type Unmerged } from "./log.js";

/** Merges the writers by time. Each writer's rows keep their order, whatever its clock did. */
export function merge(log: Unmerged): Merged {
  const { time, writer } = log.rows;
  const scale = chooseScale(time);
  const x = fillTimes(log);

  const order = new Uint32Array(x.length).map((_, row) => row);
  if (log.writers.length > 1) {
    const reached = new Float64Array(x.length);
    for (let row = 0; row < x.length; row++) {
      // After a restart, time since boot begins again, but the run still came later.
      const follows =
        row > 0 &&
        (writer[row] === writer[row - 1] || (scale !== "date" && log.restarts.has(writer[row])));
      const own = Number.isNaN(x[row]) ? -Number.MAX_VALUE : x[row];
      reached[row] = follows ? Math.max(reached[row - 1], own) : own;
    }
    // A plain array's sort makes use of the runs that are in order already.
    order.set(Array.from(order).sort((a, b) => reached[a] - reached[b]));
  }

  if (scale === "place") {
    let place = 0;
    for (const row of order) {
      x[row] = log.rows.level[row] === Mark.Gap ? place + 1 : Math.max(place, 1);
      if (isRecord(log, row)) x[row] = ++place;
    }
  }
  let [from, to] = [Infinity, -Infinity];
  for (let row = 0; row < x.length; row++) {
    x[row] = Math.floor(x[row]);
    if (x[row] < from) from = x[row];
    if (x[row] > to) to = x[row];
  }
  // A writer with no clock at all stands at the start.
  for (let row = 0; row < x.length; row++) if (Number.isNaN(x[row])) x[row] = from;
  return { order, scale, x, extent: from <= to ? [from, to] : [0, 0] };
}

function chooseScale(times: Float64Array): Scale {
  const dates = times.some(isDate);
  const uptimes = times.some((time) => !Number.isNaN(time) && !isDate(time));
  if (dates === uptimes) return "place";
  return dates ? "date" : "boot";
}

/** Gives a row without a time that of its writer's row before it, or else after it. */
function fillTimes({ rows: { time, writer } }: Unmerged): Float64Array {
  const x = time.slice();
  for (let row = 1; row < x.length; row++)
    if (Number.isNaN(x[row]) && writer[row] === writer[row - 1]) x[row] = x[row - 1];
  for (let row = x.length - 2; row >= 0; row--)
    if (Number.isNaN(x[row]) && writer[row] === writer[row + 1]) x[row] = x[row + 1];
  return x;
}
