// Values in a number that the writers do not know: more than five, or fields with a spread.

import { Kind, Op } from "../format/wire.js";
import { extend, limit, prepare, putPrepared } from "./fit.js";
import { put, putToken } from "./ring.js";

interface List {
  /** Missing for a record's own values. */
  kind: Kind | undefined;
  items: unknown[];
}

/** The prototype of all lists. */
let prototype: object | undefined;

/** One value that stands for these. */
export function listOf(values: unknown[], kind?: Kind): List {
  if (!prototype) supportLists();
  const list: List = Object.create(prototype as object);
  list.kind = kind;
  list.items = values.map(prepare);
  return list;
}

function supportLists(): void {
  const prepareOther = prepare;
  const putOther = putPrepared;
  prototype = {};
  extend(
    (value) => (isList(value) ? value : prepareOther(value)),
    (at, value) => (typeof value === "object" ? putList(at, value as List) : putOther(at, value)),
  );
}

function isList(value: unknown): boolean {
  try {
    return typeof value === "object" && Object.getPrototypeOf(value) === prototype;
  } catch {
    // It is null, or a proxy that throws.
    return false;
  }
}

function putList(at: number, { kind, items }: List): number {
  if (kind) at = putToken(at, kind, 1);
  at = items.slice(0, limit).reduce(putPrepared, at);
  if (items.length > limit)
    at = putToken(put(putToken(at, Kind.Cut, 1), items.length - limit), Op.End, 1);
  return kind ? putToken(at, Op.End, 1) : at;
}
