// pino's paths of fields to redact, such as `req.headers["x-key"]` and `users[*].password`.

import { isGroup, Kind, REDACTED, type WireValue } from "../format/wire.js";
import { firstKey } from "./groups.js";

export type Path = string[];

const STEP = /^(?:\.?([^.[\]]+)|\.?\[\s*(?:(["'`])(.*?)\2|([^\]\s]+))\s*\])/;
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
          `mlog: "${String(text)}" is not a path to redact; write it as in "user.password" or "*.token"`,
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
  if (kind === Kind.Error) ERROR_HEAD.forEach(visit);
  for (let i = firstKey(value); i < items.length; i += 2) visit(items[i], i + 1);
}
