// Work on values that have been copied. It runs no user code.

import { type Group, isGroup, Kind, REDACTED, type WireValue } from "@mlog/format";

export function isEqual(a: WireValue, b: WireValue): boolean {
  if (!isGroup(a) || !isGroup(b)) return a === b && (a !== 0 || 1 / a === 1 / (b as number));
  let i = a.items.length;
  if (a.kind !== b.kind || a.size !== b.size || i !== b.items.length) return false;
  // From the end, since contexts tend to start with the fields that all of them have.
  while (i-- > 0) if (!isEqual(a.items[i], b.items[i])) return false;
  return true;
}

/** Mixes a value into `hash`. Of a long string it takes only the end. */
export function hashOf(value: WireValue, hash: number): number {
  if (isGroup(value)) for (const item of value.items) hash = hashOf(item, hash);
  else if (typeof value === "number") hash = (hash * 31 + (value | 0)) | 0;
  else if (typeof value === "string") {
    for (let i = Math.max(0, value.length - 12); i < value.length; i++)
      hash = (hash * 31 + value.charCodeAt(i)) | 0;
  }
  return hash;
}

/** The place of a group's first key, after which values and keys take turns. Lists have none. */
export function firstKey({ kind, items }: Group): number {
  return kind === Kind.Map ? 0 : kind === Kind.Object ? 1 : kind === Kind.Error ? 3 : items.length;
}

/** Redacts the values of secret keys, at every depth. */
export function hideKeys(value: WireValue, isSecret: (key: string) => boolean): void {
  if (!isGroup(value)) return;
  const { items } = value;
  for (let i = firstKey(value); i + 1 < items.length; i += 2)
    if (typeof items[i] === "string" && isSecret(items[i] as string)) items[i + 1] = REDACTED;
  for (let i = 0; i < items.length; i++) if (isGroup(items[i])) hideKeys(items[i], isSecret);
}

/** Counts what an earlier cut left out into `size`, so that the count stays right after another. */
export function withoutMarks(list: Group): Group {
  for (const item of list.items) if (isGroup(item)) withoutMarks(item);
  const last = list.items[list.size - 1];
  if (isGroup(last) && last.kind === Kind.Cut && last.size === 1) {
    list.items.pop();
    list.size += (last.items[0] as number) - 1;
  }
  return list;
}

/** Returns the value as it would come back from JSON: arrays, plain objects and primitives. */
export function toPlain(value: WireValue): unknown {
  if (!isGroup(value)) return value;
  const { kind, items } = value;
  if (kind === Kind.Array || kind === Kind.Set) return items.map(toPlain);
  if (kind > Kind.Error) return toPlain(items[kind === Kind.Cut ? 1 : 0]);
  const plain: Record<string, unknown> = kind === Kind.Error ? { message: toPlain(items[1]) } : {};
  for (let i = firstKey(value); i < items.length; i += 2) {
    const property = {
      value: toPlain(items[i + 1]),
      enumerable: true,
      writable: true,
      configurable: true,
    };
    Object.defineProperty(plain, String(toPlain(items[i])), property);
  }
  return plain;
}
