// The hot path. There is one writer for each small number of values, so that an engine can inline
// a whole record and builds no array. Anything unusual falls back on `append`.

import { Header, Op, Span } from "../format/wire.js";
import { Offset, type Ring, Size } from "../ring/ring.js";
import { snapshot } from "../values/snapshot.js";
import { append } from "./append.js";
import { putNumbers } from "./encode.js";
import { putPrimitive } from "./primitive.js";
import { beginSlowly } from "./record.js";

type LogFunction = (id: number, level: number, ...values: unknown[]) => void;

/**
 * A closure, because V8 folds a function's constants into optimised code, but reloads and checks
 * those at the top of a bundled module at every use. That is a third of a record's cost.
 */
export function createLogFunctions(
  ring: Ring,
): Record<`$${0 | 1 | 2 | 3 | 4 | 5 | "n"}`, LogFunction> {
  const { siteGuess, sites, numbers } = ring;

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
    const size = value < 2 ** 16 ? (value < 2 ** 8 ? 1 : 2) : value < 2 ** 24 ? 3 : 4;
    view.setUint8(at, Op.Positive + size);
    view.setInt32((at + 1) | 0, value, true);
    return (at + 1 + size) | 0;
  }

  /** As `commit` in record.ts, for an attempt that has not failed. */
  function commit(end: number): void {
    const { start, words } = ring;
    const count = (ring.count + 1) | 0;
    const word = (count << 16) | (end - start);
    if (words !== undefined) words[(start + Header.Length) >> 2] = word;
    else ring.view.setInt32(start + Header.Length, word, true);
    ring.count = count;
    ring.at = end;
  }

  /** For objects, for a record that overruns its block, and for one that a sink waits for. */
  function writeAny(id: number, level: number, values: unknown[]): void {
    append(ring, id, level, snapshot(values, ring.isSecret));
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
      let end = begin(id, level);
      if (typeof a === "number" && typeof b === "number" && typeof c === "number") {
        numbers[0] = a;
        numbers[1] = b;
        numbers[2] = c;
        end = putNumbers(ring, end, 3) | 0;
      } else end = put(put(put(end, a), b), c);
      if (end !== Offset.Failed) commit(end);
      else writeAny(id, level, [a, b, c]);
    },
    $4(id, level, a, b, c, d): void {
      let end = begin(id, level);
      if (
        typeof a === "number" &&
        typeof b === "number" &&
        typeof c === "number" &&
        typeof d === "number"
      ) {
        numbers[0] = a;
        numbers[1] = b;
        numbers[2] = c;
        numbers[3] = d;
        end = putNumbers(ring, end, 4) | 0;
      } else end = put(put(put(put(end, a), b), c), d);
      if (end !== Offset.Failed) commit(end);
      else writeAny(id, level, [a, b, c, d]);
    },
    $5(id, level, a, b, c, d, e): void {
      let end = begin(id, level);
      if (
        typeof a === "number" &&
        typeof b === "number" &&
        typeof c === "number" &&
        typeof d === "number" &&
        typeof e === "number"
      ) {
        numbers[0] = a;
        numbers[1] = b;
        numbers[2] = c;
        numbers[3] = d;
        numbers[4] = e;
        end = putNumbers(ring, end, 5) | 0;
      } else end = put(put(put(put(put(end, a), b), c), d), e);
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
