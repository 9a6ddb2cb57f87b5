import { readContext, type Skim, type SkimmedContext } from "../format/skim.js";
import { type Context, isGroup, Kind, REDACTED, type WireValue } from "../format/wire.js";

/** The keys that name a request, best first. Several requests can share a trace. */
const ID_KEYS = [
  /^(x-)?req(uest)?[_.-]?id$/i,
  /^(x-)?job[_.-]?id$/i,
  /^(x-)?correlation[_.-]?id$/i,
  /^(x-)?trace[_.-]?id$/i,
];

/**
 * The same text for all contexts of one request, and "" for none. A request is named by its ID, or
 * else by its outermost `withContext` call, or else by all its fields.
 */
export function requestOf(block: Skim, context: SkimmedContext | undefined): string {
  if (!context) return "";
  context.request ??= nameOf(readContext(block, context));
  return context.request;
}

function nameOf({ fields: { items }, scope }: Context): string {
  for (let kind = 0; kind < ID_KEYS.length; kind++) {
    for (let i = 1; i < items.length; i += 2) {
      const key = items[i];
      const value = items[i + 1];
      // pino-http binds the whole request, with its ID inside.
      const id =
        key === "req" && !kind
          ? idOf(member(value, "id"))
          : typeof key === "string" && ID_KEYS[kind].test(key) && idOf(value);
      if (id) return `${kind}${id}`;
    }
  }
  if (scope !== undefined) return `#${scope}`;
  return items.length > 1 ? JSON.stringify(items) : "";
}

function member(value: WireValue, key: string): WireValue {
  const items = isGroup(value) && value.kind === Kind.Object ? value.items : [];
  return items.filter((_, i) => i % 2 === 0 && items[i - 1] === key)[0];
}

/** Empty for a value that cannot tell requests apart. An object counts by the text that it shows. */
function idOf(value: WireValue): string {
  if (isGroup(value))
    return value.kind === Kind.BigInt || value.kind === Kind.Text ? idOf(value.items[0]) : "";
  if (typeof value === "number") return String(value);
  return typeof value === "string" && value !== REDACTED && value !== "[Unreadable]" ? value : "";
}
