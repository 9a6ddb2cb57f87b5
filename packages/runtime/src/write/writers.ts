// There is one writer for each small number of values, so that an engine can inline a whole record
// and builds no array. Each is made by itself, so that a bundle has only those that it calls.

import { Offset } from "../ring/ring.js";
import { putNumbers } from "./encode.js";
import type { HotPath } from "./hot-path.js";

export type Writer = (id: number, level: number, ...values: unknown[]) => void;

export function writerOf0([ring, begin, commit, writeAny]: HotPath): Writer {
  return (id, level) => {
    const end = begin(id, level);
    if (end !== Offset.Failed) commit(ring, end);
    else writeAny(id, level, []);
  };
}

export function writerOf1([ring, begin, commit, writeAny, put]: HotPath): Writer {
  return (id, level, a) => {
    const end = put(begin(id, level), a);
    if (end !== Offset.Failed) commit(ring, end);
    else writeAny(id, level, [a]);
  };
}

export function writerOf2([ring, begin, commit, writeAny, put]: HotPath): Writer {
  return (id, level, a, b) => {
    const end = put(put(begin(id, level), a), b);
    if (end !== Offset.Failed) commit(ring, end);
    else writeAny(id, level, [a, b]);
  };
}

export function writerOf3([ring, begin, commit, writeAny, put]: HotPath): Writer {
  const { numbers } = ring;
  return (id, level, a, b, c) => {
    let end = begin(id, level);
    if (typeof a === "number" && typeof b === "number" && typeof c === "number") {
      numbers[0] = a;
      numbers[1] = b;
      numbers[2] = c;
      end = putNumbers(ring, end, 3) | 0;
    } else end = put(put(put(end, a), b), c);
    if (end !== Offset.Failed) commit(ring, end);
    else writeAny(id, level, [a, b, c]);
  };
}

export function writerOf4([ring, begin, commit, writeAny, put]: HotPath): Writer {
  const { numbers } = ring;
  return (id, level, a, b, c, d) => {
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
    if (end !== Offset.Failed) commit(ring, end);
    else writeAny(id, level, [a, b, c, d]);
  };
}

export function writerOf5([ring, begin, commit, writeAny, put]: HotPath): Writer {
  const { numbers } = ring;
  return (id, level, a, b, c, d, e) => {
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
    if (end !== Offset.Failed) commit(ring, end);
    else writeAny(id, level, [a, b, c, d, e]);
  };
}

export function writerOfAny([ring, begin, commit, writeAny, put]: HotPath): Writer {
  return (id, level, ...values) => {
    let end = begin(id, level);
    for (let i = 0; i < values.length; i++) end = put(end, values[i]);
    if (end !== Offset.Failed) commit(ring, end);
    else {
      // Copied by index: as long as `values` is passed to no one, an engine need not create it.
      const copy: unknown[] = [];
      for (let i = 0; i < values.length; i++) copy.push(values[i]);
      writeAny(id, level, copy);
    }
  };
}
