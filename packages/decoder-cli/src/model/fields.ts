import { hintCount, namedKeys, type Site } from "@mlog/runtime/format";
import { fieldText } from "../values/inspect.js";
import { isSnapshot, type Value } from "../values/value.js";
import type { LogRecord } from "./entries.js";

export type Field = [name: string, value: Value];

/** Keys can be data, so statistics and plots follow only so many of one site's names. */
export const MAX_SPREAD_NAMES = 100;

export function namesOf({ names, site }: LogRecord): readonly string[] {
  return names ?? site?.fields ?? [];
}

/** A record's values with their names. Without a site, they are named by position. */
export function fieldsOf(record: LogRecord): Field[] {
  const names = namesOf(record);
  return record.values.map((value, i) => [names[i] ?? `value${i + 1}`, value]);
}

/** The named fields, which the message does not show, as `orderId=41 total=9.5`. */
export function namedFieldsText({ site, names, values }: LogRecord): string {
  const keys = names ?? (site?.named ? site.fields : undefined);
  if (!keys) return "";
  const pairs: string[] = [];
  for (let i = site ? hintCount(site) : 0; i < values.length; i++)
    pairs.push(`${fieldText(keys[i])}=${fieldText(values[i])}`);
  return pairs.join(" ");
}

/** What stands for a site's named fields where its text is shown without values. */
export function namedLabels(site: Site): string[] {
  const keys = namedKeys(site) ?? [];
  return keys === "spread" ? ["…"] : keys.map((key) => `${fieldText(key)}=…`);
}

/** The message as people read it, with the named fields after it. */
export function fullMessage(record: LogRecord): string {
  const named = namedFieldsText(record);
  return named ? `${record.msg} ${named}` : record.msg;
}

/**
 * For layouts that put fields beside their own keys. A field whose key is taken gets underscores
 * in front, so that a variable named `level` cannot pass for the record's level.
 */
export function besideKeys(fields: Field[], reserved: ReadonlySet<string>): Field[] {
  const keys = new Set<string>();
  return fields.map(([name, value]) => {
    let key = name;
    while (reserved.has(key) || keys.has(key)) key = `_${key}`;
    keys.add(key);
    return [key, value];
  });
}

/** Finds a value by its field's name, which may go on into the value: `user.roles.0`. */
export function findField(record: LogRecord, path: string): { value: Value } | undefined {
  const { values } = record;
  const names = namesOf(record);
  for (let i = 0; i < values.length; i++) {
    const name = names[i] ?? `value${i + 1}`;
    if (name === path) return { value: values[i] };
    if (!leadsInto(name, path)) continue;
    let found: { value: Value } | undefined = { value: values[i] };
    for (const key of path.slice(name.length + 1).split(".")) found &&= member(found.value, key);
    if (found) return found;
  }
  return undefined;
}

export function leadsInto(name: string, path: string): boolean {
  return path[name.length] === "." && path.startsWith(name);
}

function member(owner: Value, key: string): { value: Value } | undefined {
  if (!isSnapshot(owner)) return undefined;
  if (owner.kind === "error" && (key === "name" || key === "message" || key === "stack"))
    return { value: owner[key] };
  if ("items" in owner) {
    const isIndex = /^\d+$/.test(key) && Number(key) < owner.items.length;
    return isIndex ? { value: owner.items[Number(key)] } : undefined;
  }
  const entry = "entries" in owner ? owner.entries.find(([name]) => name === key) : undefined;
  return entry && { value: entry[1] };
}
