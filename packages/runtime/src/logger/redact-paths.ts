// pino's paths of fields to redact, such as `req.headers["x-key"]` and `users[*].password`.

import { isGroup, Kind, REDACTED, type WireValue } from "@mlog/format";
import type { Loose } from "../host/native.js";
import { firstKey } from "../values/groups.js";

export type Path = string[];

const STEP = /^(?:\.?([^.,[\]]+)|\.?\[\s*(?:(["'`])(.*?)\2|([^\],\s]+))\s*\])/;
const ERROR_HEAD = ["name", "message", "stack"];

/** Throws for one that it cannot read, which would otherwise hide nothing. */
export function parsePaths(redact: readonly string[] | { paths: readonly string[] }): Path[] {
  const paths: unknown = "paths" in Object(redact) ? (redact as { paths: unknown }).paths : redact;
  if (!Array.isArray(paths))
    throw new TypeError('mlog: redact is a list of paths, such as ["req.headers.cookie"]');
  return paths.map((text: unknown) => {
    const path: Path = [];
    let rest = typeof text === "string" ? text : "";
    do {
      const step = STEP.exec(rest);
      if (!step) {
        throw new RangeError(
          `mlog: "${String(text)}" is not a path to redact; write each by itself, as in "user.password" or "*.token"`,
        );
      }
      path.push(step[1] ?? step[3] ?? step[4]);
      rest = rest.slice(step[0].length);
    } while (rest);
    return path;
  });
}

/** Redacts what the paths lead to in a value that has been copied. */
export function hidePaths(value: WireValue, paths: Path[]): void {
  for (const path of paths) hide(value, path, 0);
}

function hide(value: WireValue, path: Path, depth: number): void {
  if (!isGroup(value)) return;
  const { kind, items } = value;

  function visit(key: WireValue, at: number): void {
    if (path[depth] !== "*" && path[depth] !== String(key)) return;
    if (depth + 1 < path.length) hide(items[at], path, depth + 1);
    else items[at] = REDACTED;
  }

  if (kind === Kind.Array || kind === Kind.Set) for (let i = 0; i < items.length; i++) visit(i, i);
  if (kind === Kind.Error) {
    ERROR_HEAD.forEach(visit);
    // That is what pino calls an error's name.
    visit("type", 0);
  }
  for (let i = firstKey(value); i < items.length; i += 2) {
    visit(items[i], i + 1);
    if (kind !== Kind.Error) continue;
    // pino has another name for the one, and makes the other a part of the message and the stack.
    if (items[i] === "errors") visit("aggregateErrors", i + 1);
    if (items[i] === "cause") hide(items[i + 1], path, depth);
  }
}

/** pino shows only the message and the stack of a cause, so nobody has written paths for the rest. */
export function trimCauses(value: WireValue, isCause?: boolean): void {
  if (!isGroup(value)) return;
  const { kind, items } = value;
  if (kind !== Kind.Error) {
    for (const item of items) trimCauses(item);
    return;
  }
  for (let i = items.length - 2; i >= 3; i -= 2) {
    const item = items[i + 1];
    const isError = isGroup(item) && item.kind === Kind.Error;
    if (items[i] === "cause" ? !isError : isCause) value.size -= items.splice(i, 2).length;
    else trimCauses(item, items[i] === "cause");
  }
}

/**
 * pino redacts an object before its `toJSON` runs, which may move or rename the secret. So this gives
 * such an object a copy that is redacted already. The original is never changed.
 */
export function hideFromToJson(value: unknown, path: Path, depth = 0, isShown = false): unknown {
  if (typeof value !== "object" || !value) return value;
  const source = value as Loose;
  const isHidden = isShown || typeof source.toJSON === "function";
  const isLast = depth + 1 === path.length;
  if (isLast && !isHidden) return value;
  let copy = source;
  for (const key of path[depth] === "*" ? Object.keys(source) : [path[depth]]) {
    if (!(key in source)) continue;
    const own = source[key];
    const item = isLast ? REDACTED : hideFromToJson(own, path, depth + 1, isHidden);
    if (item === own || (typeof item === "number" && !isLast)) continue;
    if (copy === source) copy = shallowCopy(source);
    Object.defineProperty(copy, key, { value: item, enumerable: true, configurable: true });
  }
  return copy;
}

function shallowCopy(source: Loose): Loose {
  const copy = Array.isArray(source) ? [] : Object.create(Object.getPrototypeOf(source));
  for (const key of Object.getOwnPropertyNames(source)) {
    if (key === "length" && Array.isArray(source)) continue;
    const enumerable = Object.getOwnPropertyDescriptor(source, key)?.enumerable;
    Object.defineProperty(copy, key, { value: source[key], enumerable, configurable: true });
  }
  return copy;
}
