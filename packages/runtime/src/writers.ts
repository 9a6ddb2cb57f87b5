// The hot path. There is one writer for each small number of values, so that an engine can inline
// a whole record and builds no array. Anything unusual falls back on the general code in ring/.

import { Header, Op, Span } from "./format/wire.js";
import { append } from "./ring/append.js";
import { putNumber } from "./ring/encode.js";
import { putPrimitive } from "./ring/primitive.js";
import { beginSlowly } from "./ring/record.js";
import { Offset, type Ring, Size } from "./ring/ring.js";
import { snapshot } from "./snapshot.js";

type Writer = (id: number, level: number, ...values: unknown[]) => void;

/**
 * A closure, because V8 folds a function's constants into optimised code, but reloads and checks
 * those at the top of a bundled module at every use. That is a third of a record's cost.
 */
export function createWriters(ring: Ring): Record<`$${0 | 1 | 2 | 3 | 4 | 5 | "n"}`, Writer> {
  const { siteGuess, sites, number } = ring;

  /** Reads the clock, writes the site, and returns where the values go. */
  function begin(id: number, level: number): number {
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

  /** Small enough to be inlined five times, so that a double is never passed to a real call. */
  function put(at: number, value: unknown): number {
    if (typeof value !== "number") return putPrimitive(ring, at, value) | 0;
    if ((value | 0) === value && value > 0) return putPositive(at, value | 0);
    number[0] = value;
    return putNumber(ring, at) | 0;
  }

  function putPositive(at: number, value: number): number {
    if (at > ring.last) return Offset.Failed;
    const { view } = ring;
    if (value < Span.SmallInteger) {
      view.setUint8(at, Op.SmallInteger + value);
      return (at + 1) | 0;
    }
    const size = value < 2 ** 16 ? (value < 2 ** 8 ? 1 : 2) : value < 2 ** 24 ? 3 : 4;
    view.setUint8(at, Op.Positive + size);
    view.setInt32((at + 1) | 0, value, true);
    return (at + 1 + size) | 0;
  }

  /** As `commit` in ring/record.ts, for an attempt that has not failed. */
  function commit(end: number): void {
    const { start } = ring;
    const count = (ring.count + 1) | 0;
    ring.view.setInt32((start + Header.Length) | 0, (count << 16) | (end - start), true);
    ring.count = count;
    ring.at = end;
  }

  /** For objects, for a record that overruns its block, and for one that a sink waits for. */
  function writeAny(id: number, level: number, values: unknown[]): void {
    append(ring, id, level, values.map(snapshot));
    ring.alert?.(level);
  }

  return {
    $0(id, level): void {
      const end = begin(id, level);
      if (end !== Offset.Failed) commit(end);
      else writeAny(id, level, []);
    },
    $1(id, level, a): void {
      const end = put(begin(id, level), a);
      if (end !== Offset.Failed) commit(end);
      else writeAny(id, level, [a]);
    },
    $2(id, level, a, b): void {
      const end = put(put(begin(id, level), a), b);
      if (end !== Offset.Failed) commit(end);
      else writeAny(id, level, [a, b]);
    },
    $3(id, level, a, b, c): void {
      const end = put(put(put(begin(id, level), a), b), c);
      if (end !== Offset.Failed) commit(end);
      else writeAny(id, level, [a, b, c]);
    },
    $4(id, level, a, b, c, d): void {
      const end = put(put(put(put(begin(id, level), a), b), c), d);
      if (end !== Offset.Failed) commit(end);
      else writeAny(id, level, [a, b, c, d]);
    },
    $5(id, level, a, b, c, d, e): void {
      const end = put(put(put(put(put(begin(id, level), a), b), c), d), e);
      if (end !== Offset.Failed) commit(end);
      else writeAny(id, level, [a, b, c, d, e]);
    },
    $n(id, level, ...values): void {
      let end = begin(id, level);
      for (let i = 0; i < values.length; i++) end = put(end, values[i]);
      if (end !== Offset.Failed) commit(end);
      else {
        // Copied by index: as long as `values` is passed to no one, an engine need not create it.
        const copy: unknown[] = [];
        for (let i = 0; i < values.length; i++) copy.push(values[i]);
        writeAny(id, level, copy);
      }
    },
  };
}
