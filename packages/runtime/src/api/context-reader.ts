// The option `context` of `init`. Its function may give a new object each time, or change the one
// that it gave before. So an object's copy is used again only while its properties are the same.

import { type Context, createContext } from "../format/wire.js";
import type { Loose } from "../host/native.js";
import { THROWING } from "../values/leaves.js";
import { copyFields } from "./context.js";

interface Seen {
  source: unknown;
  context: Context;
  /** Keys and values in turn. Missing if they are too many to compare, or a getter throws. */
  entries: unknown[] | undefined;
}

const MAX_ENTRIES = 200;

export function contextReader(source: () => unknown): () => Context | undefined {
  const earlier = typeof WeakMap === "function" ? new WeakMap<object, Seen>() : undefined;
  let last: Seen | undefined;
  const guard = { isReading: false };

  function lookUp(fields: unknown): Seen {
    const isObject = typeof fields === "object";
    const seen = (isObject && earlier?.get(fields as object)) || last;
    if (seen && isUnchanged(seen, fields)) return seen;
    const entries = isObject ? entriesOf(fields as Loose) : undefined;
    const made = { source: fields, context: createContext(copyFields(fields, "context")), entries };
    if (isObject) earlier?.set(fields as object, made);
    return made;
  }

  return () => {
    // The function or a getter has logged.
    if (guard.isReading) return undefined;
    guard.isReading = true;
    let context: Context | undefined;
    try {
      const fields = source();
      if (fields !== undefined && fields !== null) {
        if (last === undefined || last.source !== fields || !isUnchanged(last, fields))
          last = lookUp(fields);
        context = last.context;
      }
    } catch {
      // First, since the stack may have no room for more.
      guard.isReading = false;
      context = createContext(copyFields(THROWING, "context"));
    }
    guard.isReading = false;
    return context;
  };
}

function entriesOf(fields: Loose): unknown[] | undefined {
  const entries: unknown[] = [];
  try {
    for (const key in fields) if (entries.push(key, fields[key]) > MAX_ENTRIES) return undefined;
    return entries;
  } catch {
    return undefined;
  }
}

function isUnchanged({ source, entries }: Seen, fields: unknown): boolean {
  if (!entries) return source === fields;
  // Without properties to go by, as with a `Map`, only a new copy can tell.
  if (!entries.length || typeof fields !== "object") return false;
  let i = 0;
  for (const key in fields) {
    if (entries[i] !== key || entries[i + 1] !== (fields as Loose)[key]) return false;
    i += 2;
  }
  return i === entries.length;
}
