import { distinctName } from "../map/map.js";
import { cutMark } from "../text/plural.js";
import { dateText, hex, plainText } from "./inspect.js";
import { isSnapshot, type Pair, type Snapshot, type Value } from "./value.js";

/**
 * A value as JSON text. What a JSON number would change or cannot hold becomes a string: bigints,
 * NaN and the infinities. It is written by hand because `JSON.stringify` also loses -0.
 */
export function jsonValue(value: Value): string {
  if (typeof value === "number") {
    if (!Number.isFinite(value)) return `"${value}"`;
    return Object.is(value, -0) ? "-0" : String(value);
  }
  if (typeof value === "bigint") return `"${value}"`;
  if (value instanceof Uint8Array) return `"${hex(value, "")}"`;
  if (value instanceof Date) return `"${dateText(value)}"`;
  return isSnapshot(value) ? jsonSnapshot(value) : JSON.stringify(value ?? null);
}

function jsonSnapshot(value: Snapshot): string {
  switch (value.kind) {
    case "array":
    case "set":
      return jsonList(value.items.map(jsonValue), value.missing);
    case "map":
      return jsonList(
        value.entries.map((pair) => `[${pair.map(jsonValue)}]`),
        value.missing,
      );
    case "object":
      return jsonObject(value.entries, value.missing);
    case "error": {
      const { name, message, stack, entries, missing } = value;
      return jsonObject(
        [["name", name], ["message", message], ["stack", stack], ...entries],
        missing,
      );
    }
    default:
      if (value.kind === "cut" && value.kept instanceof Uint8Array) {
        return JSON.stringify(hex(value.kept, "") + cutMark(value.missing, "byte"));
      }
      return JSON.stringify(plainText(value));
  }
}

function jsonList(items: string[], missing: number): string {
  return `[${missing ? [...items, JSON.stringify(cutMark(missing, "item"))] : items}]`;
}

function jsonObject(entries: readonly Pair[], missing: number): string {
  const all = missing ? [...entries, ["…", cutMark(missing, "item")]] : entries;
  const keys = distinctKeys(all.map(([key]) => key));
  let members = "";
  for (let i = 0; i < all.length; i++)
    members += `${i ? "," : ""}${JSON.stringify(keys[i])}:${jsonValue(all[i][1])}`;
  return `{${members}}`;
}

/** Only cutting can make two keys alike. Readers would drop one of them, or refuse the line. */
export function distinctKeys(keys: readonly Value[]): readonly string[] {
  if (keys.every((key): key is string => typeof key === "string" && key !== "…")) return keys;
  const taken = new Set<string>();
  return keys.map((key) => distinctName(plainText(key), taken));
}
