// Copies a record's values before the record is begun. Getters, proxies and `toJSON` run here, so
// they may log or throw. The copy goes level by level, so that the limits cut what is deepest.

import { group, Kind, type WireValue } from "../format/wire.js";
import { type Draft, type Loose, REDACTED, text, Zone } from "./draft.js";
import { outline } from "./outline.js";
import { CREDENTIAL } from "./platform.js";

enum Limit {
  Depth = 8,
  /** Of one array, object, map or set. */
  Entries = 100,
  /** Of one value, at all depths together. */
  Total = 1000,
  /** Beyond the total, for the properties of errors. */
  ForErrors = 100,
  /** Of records that are logged while another one's values are copied. */
  Nesting = 4,
}

/** The copying of one value. */
interface Walk {
  /** How many more entries may be read. */
  budget: number;
  /** The ends of the queue of drafts to fill. */
  first: Draft | undefined;
  last: Draft | undefined;
  isSecret: ((key: string) => boolean) | undefined;
}

const UNREADABLE = "[Unreadable]";
/** What an error keeps in properties that are not enumerable. */
const HIDDEN_KEYS = ["cause", "errors", "error", "suppressed", "response"];

let nesting = 0;

/** Replaces each of the values by its copy. */
export function snapshot(values: unknown[], isSecret: Walk["isSecret"]): WireValue[] {
  nesting++;
  try {
    for (let i = 0; i < values.length; i++) {
      const walk: Walk = { budget: Limit.Total, first: undefined, last: undefined, isSecret };
      values[i] = copy(walk, undefined, values[i]);
      for (let each = walk.first; each; each = each.next) fill(walk, each);
    }
  } finally {
    nesting--;
  }
  return values as WireValue[];
}

function copy(walk: Walk, parent: Draft | undefined, value: unknown, key?: unknown): WireValue {
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean")
    return value;
  return copyOther(walk, parent, value, key);
}

/** The copy of an object joins the queue, and is empty until its turn comes. */
function copyOther(walk: Walk, parent: Draft | undefined, value: unknown, key: unknown): WireValue {
  let above = parent;
  while (above && above.original !== value) above = above.parent;
  if (above) return text("[Circular]");
  const depth = parent ? parent.depth + 1 : 0;
  // These would never end: a `toJSON` that logs its own object, and errors as messages of errors.
  if (value && (nesting > Limit.Nesting || depth > Limit.Depth + 1)) return text(UNREADABLE);
  try {
    const made = outline(value) as Draft;
    if (!made?.source) return made;
    made.original = value;
    made.parent = parent;
    made.depth = depth;
    if (parent?.zone)
      made.zone = key === "headers" || key === "header" ? Zone.Headers : made.zone || Zone.Http;
    if (walk.last) walk.last.next = made;
    else walk.first = made;
    walk.last = made;
    return made;
  } catch {
    return text(UNREADABLE);
  }
}

function fill(walk: Walk, target: Draft): void {
  const { kind, items, source } = target;
  try {
    const budget = walk.budget + (kind === Kind.Error ? Limit.ForErrors : 0);
    const most = target.depth < Limit.Depth ? Math.min(budget, Limit.Entries) : 0;
    const missing =
      kind === Kind.Array
        ? addItems(walk, target, source, most)
        : target.entries
          ? addEntries(walk, target, target.entries, most)
          : addProperties(walk, target, source, most);
    target.size = items.length + missing;
  } catch {
    target.kind = Kind.Text;
    target.items = [UNREADABLE];
  }
}

// Each of the next three adds at most `most` entries, and returns how many items that leaves out.

function addItems(walk: Walk, target: Draft, source: Loose, most: number): number {
  const length = +(source.length as number);
  let i = 0;
  for (; i < length && i < most; i++) target.items.push(read(walk, target, source, i));
  walk.budget -= i;
  return length - i;
}

function addEntries(walk: Walk, target: Draft, entries: Iterator<unknown[]>, most: number): number {
  const { items, kind } = target;
  const size = target.source.size as number | undefined;
  let count = 0;
  let missing = 0;
  for (let next = entries.next(); !next.done; next = entries.next()) {
    if (count < most) {
      const [key] = next.value;
      count++;
      items.push(copy(walk, target, key));
      if (kind !== Kind.Set) items.push(read(walk, target, next.value as never, 1, key));
    } else if (size) {
      missing = size - count;
      break;
    } else missing++;
  }
  walk.budget -= count;
  return kind === Kind.Set ? missing : 2 * missing;
}

function addProperties(walk: Walk, target: Draft, source: Loose, most: number): number {
  const { items, error } = target;
  let count = 0;
  if (error) {
    addMessageAndStack(walk, target, error);
    for (const key of HIDDEN_KEYS) {
      if (key in source && !{}.propertyIsEnumerable.call(source, key) && count++ < most)
        items.push(key, read(walk, target, source, key));
    }
  }
  // V8 reads properties fastest in such a loop.
  for (const key in source) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: ES5 has no Object.hasOwn
    if (!Object.prototype.hasOwnProperty.call(source, key)) continue;
    if (error && (key === "name" || key === "message" || key === "stack")) continue;
    if (count++ < most) items.push(key, read(walk, target, source, key));
  }
  const added = Math.max(0, Math.min(count, most));
  walk.budget -= added;
  return 2 * (count - added);
}

/** Without the message in it, a stack is the same string each time that its error occurs. */
function addMessageAndStack(walk: Walk, target: Draft, error: Loose): void {
  const message = read(walk, target, error, "message");
  const stack = read(walk, target, error, "stack") as string;
  // A message that is redacted has to leave the stack as well.
  const inStack = walk.isSecret?.("message") ? error.message : message;
  const at = typeof stack === "string" && typeof inStack === "string" ? stack.indexOf(inStack) : -1;
  const around = at >= 0 && [stack.slice(0, at), stack.slice(at + (inStack as string).length)];
  target.items.push(message, around ? group(Kind.Stack, around) : stack);
}

/** The copy of `source[at]`, whose name is `key`. A secret is not even read. */
function read(
  walk: Walk,
  owner: Draft,
  source: Loose,
  at: string | number,
  key: unknown = at,
): WireValue {
  if (
    typeof key === "string" &&
    (walk.isSecret?.(key) || (owner.zone === Zone.Headers && CREDENTIAL.test(key)))
  )
    return text(REDACTED);
  try {
    return copy(walk, owner, source[at], key);
  } catch {
    return text(UNREADABLE);
  }
}
