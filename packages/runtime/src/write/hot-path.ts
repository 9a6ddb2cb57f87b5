// The steps of the hot path, which writers.ts puts together. Anything unusual falls back on `append`.

import { Op, Span } from "@mlog/format";
import { Offset, type Ring, Size } from "../ring/ring.js";
import { snapshot } from "../values/snapshot.js";
import { append } from "./append.js";
import { putNumbers } from "./encode.js";
import { putPrimitive } from "./primitive.js";
import { beginSlowly, commit } from "./record.js";

export type HotPath = [
  ring: Ring,
  begin: (id: number, level: number) => number,
  commit: (ring: Ring, end: number) => void,
  writeAny: (id: number, level: number, values: unknown[]) => void,
  put: (at: number, value: unknown) => number,
];

/**
 * A closure, because V8 folds a function's constants into optimised code, but reloads and checks
 * those at the top of a bundled module at every use. That is a third of a record's cost.
 */
export function createHotPath(ring: Ring): HotPath {
  const { siteGuess, sites, numbers } = ring;

  /** Reads the clock, writes the site, and returns where the values go. */
  function begin(id: number, level: number): number {
    ring.notes?.follow();
    const { clock } = ring;
    if (clock !== false) {
      const now = clock();
      ring.now = now;
      if (now !== ring.time) return beginSlowly(ring, id, level) | 0;
    }
    const { at } = ring;
    const site = siteGuess[id & (Size.Table - 1)];
    if (at >= ring.full || sites[site] !== id) return beginSlowly(ring, id, level) | 0;
    ring.view.setUint8(at, Op.KnownSite + site);
    return (at + 1) | 0;
  }

  /**
   * A double that is passed to a real call is allocated, and V8 inlines this only twice. So the
   * writers of three numbers or more store them all, and make one call.
   */
  function put(at: number, value: unknown): number {
    if (typeof value !== "number") return putPrimitive(ring, at, value) | 0;
    if ((value | 0) === value && value > 0) return putPositive(at, value | 0);
    if (at <= ring.last && Math.floor(value) !== value) {
      ring.view.setUint8(at, Op.Float);
      ring.view.setFloat64((at + 1) | 0, value, true);
      return (at + 9) | 0;
    }
    numbers[0] = value;
    return putNumbers(ring, at, 1) | 0;
  }

  function putPositive(at: number, value: number): number {
    if (at > ring.last) return Offset.Failed;
    const { view } = ring;
    if (value < Span.SmallInteger) {
      view.setUint8(at, Op.SmallInteger + value);
      return (at + 1) | 0;
    }
    const size = value < 65536 ? (value < 256 ? 1 : 2) : value < 16777216 ? 3 : 4;
    view.setUint8(at, Op.Positive + size);
    view.setInt32((at + 1) | 0, value, true);
    return (at + 1 + size) | 0;
  }

  /**
   * The general writer: for objects, a record that overruns its block, and one that a sink waits
   * for.
   */
  function writeAny(id: number, level: number, values: unknown[]): void {
    append(ring, id, level, snapshot(ring, values));
    ring.alert?.(level);
  }

  return [ring, begin, commit, writeAny, put];
}
