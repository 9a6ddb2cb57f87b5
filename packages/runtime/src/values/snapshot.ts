import { BlockFormat, group, Kind, type WireValue } from "../format/wire.js";

enum Limit {
  Depth = 8,
  /** Of one array, object, map or set. */
  Entries = 100,
  /** Of one value, at all depths together. */
  Total = 1000,
}

type Loose = Record<string | number, unknown>;

/**
 * Copies a value, within the limits. Getters, proxies and `toString` run here, before the record
 * is begun, so they may log or throw.
 */
export function snapshot(root: unknown): WireValue {
  const ancestors: unknown[] = [];
  let budget: number = Limit.Total;

  function read(owner: unknown, key: string | number): WireValue {
    const depth = ancestors.length;
    budget--;
    try {
      return copy((owner as Loose)[key]);
    } catch {
      return text("[Unreadable]");
    } finally {
      ancestors.length = depth;
    }
  }

  function copy(value: unknown): WireValue {
    const type = typeof value;
    if (type === "bigint") return group(Kind.BigInt, [String(value)]);
    if (type === "symbol") return text(String(value));
    if (type === "function") return text(`[Function ${(value as Loose).name || "anonymous"}]`);
    if (!value || type !== "object") return value as WireValue;
    if (ancestors.indexOf(value) >= 0) return text("[Circular]");
    ancestors.push(value);

    // Unlike `instanceof`, this also knows the objects of other realms.
    const brand = Object.prototype.toString.call(value).slice(8, -1);
    if (brand === "Date") return group(Kind.Date, [+value]);
    if (/^(Uint8Array|DataView|.*ArrayBuffer)$/.test(brand)) return copyBytes(value as Uint8Array);
    if (/Array$/.test(brand)) return list(Kind.Array, value, (value as unknown[]).length);
    if (brand === "Map" || brand === "Set") {
      const isMap = brand === "Map";
      const items: unknown[] = [];
      const entries = (value as Map<unknown, unknown>).entries();
      for (
        let i = 0, next = entries.next();
        i++ < Limit.Entries && !next.done;
        next = entries.next()
      ) {
        items.push(next.value[0]);
        if (isMap) items.push(next.value[1]);
      }
      const { size } = value as Set<unknown>;
      return isMap ? list(Kind.Map, items, 2 * size, items.length) : list(Kind.Set, items, size);
    }
    if (brand === "Error" || value instanceof Error) {
      // Of the hidden properties, only the standard ones: some engines add the stack's first frame.
      const keys = Object.getOwnPropertyNames(value).filter(
        (key) =>
          /^(cause|errors?|suppressed)$/.test(key) ||
          (!/^(name|message|stack)$/.test(key) && {}.propertyIsEnumerable.call(value, key)),
      );
      const head = [read(value, "name"), read(value, "message"), read(value, "stack")];
      return properties(Kind.Error, value, keys, head);
    }
    // An object that describes itself, such as a URL or a RegExp, is taken at its word.
    const described = typeof value.toString === "function" && String(value);
    if (described && !/^\[object /.test(described)) return text(described);
    const name = value.constructor?.name;
    const head = [typeof name === "string" && name !== "Object" ? name : ""];
    return properties(Kind.Object, value, Object.keys(value), head);
  }

  function hasRoom(): boolean {
    return budget > 0 && ancestors.length <= Limit.Depth;
  }

  function list(
    kind: Kind,
    source: unknown,
    size: number,
    most: number = Limit.Entries,
  ): WireValue {
    const items: WireValue[] = [];
    for (let i = 0; i < size && i < most && hasRoom(); i++) items.push(read(source, i));
    return group(kind, items, +size);
  }

  function properties(kind: Kind, source: unknown, keys: string[], items: WireValue[]): WireValue {
    const size = items.length + 2 * keys.length;
    for (let i = 0; i < keys.length && i < Limit.Entries && hasRoom(); i++) {
      items.push(keys[i], read(source, keys[i]));
    }
    return group(kind, items, size);
  }

  return read([root], 0);
}

function text(description: string): WireValue {
  return group(Kind.Text, [description]);
}

function copyBytes(source: Uint8Array): WireValue {
  const { byteLength } = source;
  const size = Math.min(byteLength, BlockFormat.MaxSize);
  const kept = new Uint8Array(
    new Uint8Array(source.buffer || source, source.byteOffset || 0, size),
  );
  return size < byteLength ? group(Kind.Cut, [byteLength - size, kept]) : kept;
}
